package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pivotry.api.Sorter;
import io.pivotry.testing.ChildJvm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Objects are sorted in the heap that {@code List.sort} needs, plus one copy of the references. */
class TightHeapTest {
  private static final int N = 600_000;

  private record Row(long key) {}

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseG1GC", "-XX:+UseSerialGC"})
  void everyWayGivesPlaceBeforeTheHeapIsFull(String collector) throws Exception {
    assertThat(
            ChildJvm.run(
                Squeezed.class,
                collector,
                "-Xms48m",
                "-Xmx48m",
                "-Xmn4m",
                "-XX:+ExitOnOutOfMemoryError"))
        .contains("all sorted");
  }

  /** The heap has room for the keys and indexes here, but not for what the extractor makes. */
  @Test
  void extractedObjectsMayFillTheHeap() throws Exception {
    assertThat(ChildJvm.run(LargeKeys.class, "-Xmx48m", "-XX:+UseSerialGC")).contains("all sorted");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseG1GC", "-XX:+UseSerialGC"})
  void garbageIsNoReasonToExtractTwice(String collector) throws Exception {
    assertThat(ChildJvm.run(Repeated.class, collector, "-Xmx40m"))
        .contains("extractions: " + 10 * Repeated.SIZE + ".");
  }

  /** The comparator stands in for a heap that runs out once under each way before the last. */
  @ParameterizedTest
  @CsvSource({"jdk, 1", "auto, 1", "samplesort, 2"})
  void theLastWayIsStable(String name, int shortages) {
    Sorter sorter = Pivotry.sorter(name);
    for (int size : new int[] {20_000, 20_001}) {
      Row[] array = new Row[size];
      fill(array);
      List<Row> list = new ArrayList<>(List.of(array));
      Row[] expected = array.clone();
      Arrays.sort(expected, runningOut(size, 0));
      Row[] padded = Arrays.copyOf(array, size + 1);

      sorter.sort(list, runningOut(size, shortages));
      sorter.sort(padded, 0, size, runningOut(size, shortages));

      assertThat(list.toArray()).as("size %d", size).isEqualTo(expected);
      assertThat(padded).as("size %d", size).isEqualTo(Arrays.copyOf(expected, size + 1));
    }
  }

  @Test
  void aFailureOfTheLastWayLeavesTheInput() {
    Row[] array = new Row[20_000];
    fill(array);
    Row[] before = array.clone();

    assertThatThrownBy(() -> Pivotry.sorter("jdk").sort(array, runningOut(array.length, 2)))
        .isInstanceOf(OutOfMemoryError.class);

    assertThat(array).isEqualTo(before);
  }

  /** Returns an order with many ties that fails so many times, each time well into a sort. */
  private static Comparator<Row> runningOut(int size, int shortages) {
    int[] calls = {0};
    return (a, b) -> {
      if (++calls[0] % (3 * size) == 0 && calls[0] <= 3 * size * shortages) {
        throw new OutOfMemoryError("Java heap space");
      }
      return Long.compare(a.key() % 500, b.key() % 500);
    };
  }

  static final class Repeated {
    static final int SIZE = N / 2;

    public static void main(String[] args) {
      Row[] array = new Row[SIZE];
      long[] calls = {0};
      for (int round = 0; round < 10; round++) {
        fill(array);
        Pivotry.sortByLong(
            array,
            row -> {
              calls[0]++;
              return row.key();
            });
      }
      System.out.println("extractions: " + calls[0] + ".");
    }
  }

  static final class Squeezed {
    public static void main(String[] args) {
      Row[] array = new Row[N];
      List<Row> list = Arrays.asList(array);
      Comparator<Row> keyed = Comparator.comparingLong(Row::key);
      Comparator<Row> opaque = (a, b) -> Long.compare(a.key(), b.key());
      Sorter samplesort = Pivotry.sorter("samplesort");
      List<Runnable> ways =
          List.of(
              () -> Pivotry.sort(list, keyed),
              () -> Pivotry.sort(array, opaque),
              () -> Pivotry.sort(list, Comparator.comparing(Row::key)),
              () -> Pivotry.parallelSort(array, keyed),
              () -> Pivotry.sortByLong(list, Row::key),
              () -> Pivotry.sortByLong(array, Row::key),
              () -> samplesort.sort(list, opaque));
      fill(array);
      // What stays free is 6 bytes a row for List.sort and the copy, and 10 MB: G1 rounds each
      // large array up to whole regions, and needs free ones itself. A sort by keys takes 24 bytes
      // a row.
      System.gc();
      Runtime runtime = Runtime.getRuntime();
      long spare =
          runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory() - 6L * N - (10 << 20);
      byte[][] ballast = new byte[(int) (spare >> 14)][1 << 14];
      for (int way = 0; way < ways.size(); way++) {
        Collections.shuffle(list, new Random(way));
        ways.get(way).run();
        requireSorted(array, way);
      }
      System.out.println("all sorted beside " + ballast.length + " blocks");
    }
  }

  static final class LargeKeys {
    public static void main(String[] args) {
      Row[] array = new Row[N / 10];
      fill(array);
      Pivotry.sort(
          array,
          Comparator.comparing(
              row -> Arrays.copyOf(new long[] {row.key()}, 128),
              (a, b) -> Long.compare(a[0], b[0])));
      requireSorted(array, 0);
      System.out.println("all sorted");
    }
  }

  private static void fill(Row[] array) {
    SplittableRandom random = new SplittableRandom(1);
    Arrays.setAll(array, i -> new Row(random.nextLong()));
  }

  /** The keys are distinct, so none can be lost or doubled if they strictly ascend. */
  private static void requireSorted(Row[] array, int way) {
    for (int i = 1; i < array.length; i++) {
      if (array[i - 1].key() >= array[i].key()) {
        throw new AssertionError("way " + way + " fails at " + i);
      }
    }
  }
}
