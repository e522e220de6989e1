package io.pivotry;

import static io.pivotry.testing.Overloads.call;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.pivotry.api.Sorter;
import io.pivotry.internal.config.Catalog;
import io.pivotry.internal.ops.ColdAuto;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.testing.ChildJvm;
import io.pivotry.testing.Compositions;
import io.pivotry.testing.Input;
import io.pivotry.testing.Input.Values;
import io.pivotry.testing.Operation;
import io.pivotry.testing.Primitive;
import io.pivotry.testing.Sorters;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What sorts allocate and hold on to, and what they leave when memory runs out. */
class MemoryTest {
  private static final long MAX_SCRATCH = 4_000_000;

  /** So many that a byte per key would be more than the scratch. */
  private static final int LARGE = 5_000_000;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** A first call allocates all of its scratch, and its specialized classes too. */
  @Tag("vector")
  @ParameterizedTest
  @EnumSource(names = {"INT", "DOUBLE", "SHORT"})
  void autoTakesAtMostFourMegabytes(Primitive type) {
    call(ColdAuto.create(), "sort", type.array(new long[200_000]));
    long[] keys = Input.shuffled(type, Values.ANY_BITS, LARGE).keys();
    for (Sorter auto : List.of(ColdAuto.create(), Sorters.warmAuto())) {
      assertThat(allocatedToSort(auto, type.array(keys))).isLessThanOrEqualTo(MAX_SCRATCH);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pivots=1, rearranger=simd",
        "pivots=7, rearranger=simd",
        "block-samplesort",
        "branchless-3"
      })
  void scratchOfBoundedSizeIsKeptBetweenSorts(String spec) {
    Sorter sorter = Pivotry.sorter(spec);
    // No vector instruction reaches shorts, so no cold kernel allocates.
    long[] keys = Input.shuffled(Primitive.SHORT, Values.ANY_BITS, 200_000).keys();
    allocatedToSort(sorter, Primitive.SHORT.array(keys));
    assertThat(allocatedToSort(sorter, Primitive.SHORT.array(keys))).isLessThan(50_000);
  }

  @Tag("vector")
  @Test
  void patternsOtherThanLongRunsTakeNoMore() {
    Sorter auto = Sorters.warmAuto();
    int n = LARGE / 2;
    Map<String, IntToLongFunction> patterns =
        Map.of(
            "few", i -> (i * 0x9E3779B9) >>> 28,
            "mostly zero", i -> i % 20 == 0 ? i * 0x9E3779B9 : 0,
            "descending", i -> -i,
            "some outliers", i -> i % 100 == 0 ? i * 0x9E3779B9 : i,
            "many outliers", i -> i % 12 == 0 ? i * 0x9E3779B9 : i,
            "short runs", i -> i % 100_000 * 1000L + i / 100_000);
    patterns.forEach(
        (name, key) -> {
          long[] keys = new long[n];
          Arrays.setAll(keys, key);
          assertThat(allocatedToSort(auto, keys)).as(name).isLessThanOrEqualTo(MAX_SCRATCH);
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 50, 70})
  void mergingTwoRunsTakesAtMostHalfTheKeys(int percentInFirstRun) {
    int first = LARGE / 100 * percentInFirstRun;
    long[] keys = new long[LARGE];
    Arrays.setAll(
        keys,
        i -> i < first ? (long) i * LARGE / first : (long) (i - first) * LARGE / (LARGE - first));
    assertThat(allocatedToSort(Sorters.warmAuto(), keys))
        .isLessThanOrEqualTo(MAX_SCRATCH + (long) LARGE / 2 * Long.BYTES);
  }

  @Test
  void blockSamplesortWorksInPlace() {
    Sorter sorter = Pivotry.sorter("block-samplesort");
    sorter.sort(new long[2]);
    long[] keys = new Random(1).longs(1_000_000).toArray();
    assertThat(allocatedToSort(sorter, keys)).isLessThan(keys.length);
  }

  @Tag("vector")
  @ParameterizedTest
  @EnumSource
  void upTo64KeysAreSortedWithoutAllocating(Primitive type) {
    SplittableRandom random = new SplittableRandom(1);
    List<long[]> inputs =
        IntStream.range(0, 4 * 65).mapToObj(i -> Input.random(type, i / 4, random).keys()).toList();
    for (Sorter auto : List.of(ColdAuto.create(), Sorters.warmAuto())) {
      // The first round makes the workspace, and the JIT may allocate in any one of the others.
      long least = Long.MAX_VALUE;
      for (int round = 0; round < 10 && least > 0; round++) {
        Object[] arrays = inputs.stream().map(type::array).toArray();
        least = Math.min(least, allocatedToSort(auto, arrays));
      }
      assertThat(least).isZero();
    }
  }

  @Test
  void aSorterLetsGoOfTheCallersData() {
    List<Reference<?>> references = new ArrayList<>();
    Sorters.presets().forEach(sorter -> references.addAll(sortAndDrop(sorter.getPayload())));
    System.gc();
    assertThat(references).allMatch(reference -> reference.refersTo(null));
  }

  @Test
  void runningOutOfMemoryLosesNoKey() throws Exception {
    assertThat(
            ChildJvm.run(
                Starved.class,
                "-Xmx24m",
                "-Xmn1m",
                "-XX:+UseSerialGC",
                "-XX:-UseTLAB",
                "-XX:TieredStopAtLevel=1"))
        .containsPattern("failed: .*auto.*samplesort");
  }

  @Tag("slow")
  @Test
  void aThousandCompositionsFitIn128MegabytesOfMetaspace() throws Exception {
    assertThat(
            ChildJvm.run(
                Thousand.class,
                "-XX:MaxMetaspaceSize=128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1"))
        .contains("1000 compositions");
  }

  /** Sorts with little free heap, and prints which presets ran out of it. */
  static final class Starved {
    private static final int N = 150_000;
    private static final byte[][] BALLAST = new byte[1024][];

    public static void main(String[] args) {
      List<String> names = Catalog.builtIn().sorterNames();
      Sorter[] sorters = names.stream().map(Pivotry::sorter).toArray(Sorter[]::new);
      long[] input = new Random(1).longs(N).toArray();
      long[] runs = Primitive.LONG.sorted(Primitive.LONG.sorted(input, 0, N / 2), N / 2, N);
      long[] keys = new long[N];
      long[] values = new long[N];
      long checksum = checksum(input);
      boolean[] failed = new boolean[sorters.length];
      boolean[] broken = new boolean[sorters.length];
      for (Sorter sorter : sorters) {
        sorter.sortPairs(Arrays.copyOf(input, 100), new long[100]);
      }
      // In blocks of 32 KB: less than any scratch, then past each allocation of a pair sort.
      int held = fillHeap();
      int freed = 0;
      for (int free : new int[] {6, 16, 48, 100, 125, 150, 175}) {
        for (; freed < free; freed++) {
          BALLAST[--held] = null;
        }
        for (int s = 0; s < sorters.length; s++) {
          // Pairs take the same memory with every preset, and only auto merges runs.
          for (int way = 0; way < (s == 0 ? 3 : free <= 16 ? 1 : 0); way++) {
            System.arraycopy(way == 1 ? runs : input, 0, keys, 0, N);
            System.arraycopy(keys, 0, values, 0, N);
            try {
              if (way == 2) {
                sorters[s].sortPairs(keys, values);
              } else {
                sorters[s].sort(keys);
              }
            } catch (OutOfMemoryError e) {
              failed[s] = true;
            }
            broken[s] |= checksum(keys) != checksum || (way == 2 && !Arrays.equals(keys, values));
          }
        }
      }
      Arrays.fill(BALLAST, null);
      for (int s = 0; s < sorters.length; s++) {
        assertThat(broken[s]).as("%s loses a key", names.get(s)).isFalse();
        Operation.SORT.check(sorters[s], Input.shuffled(Primitive.LONG, Values.DENSE, 5000));
      }
      System.out.println(
          "failed: "
              + IntStream.range(0, failed.length)
                  .filter(s -> failed[s])
                  .mapToObj(names::get)
                  .toList());
    }

    private static int fillHeap() {
      int held = 0;
      try {
        while (true) {
          BALLAST[held] = new byte[32 << 10];
          held++;
        }
      } catch (OutOfMemoryError e) {
        return held;
      }
    }

    /** The keys are random, so a lost or doubled one changes their sum. */
    private static long checksum(long[] keys) {
      long sum = 0;
      for (long key : keys) {
        sum += key;
      }
      return sum;
    }
  }

  /**
   * Builds, uses and drops distinct compositions, none of which may fall back to shared classes.
   */
  static final class Thousand {
    public static void main(String[] args) {
      Set<String> specs = new HashSet<>();
      for (int i = 0; i < 1000; i++) {
        String spec =
            "sampler=first, pivots=" + (1 + i % 25) + Compositions.below(1 + i / 25, "heap");
        ComposedSorter sorter = (ComposedSorter) Pivotry.sorter(spec);
        Operation.SORT.check(sorter, Input.shuffled(Primitive.INT, Values.DENSE, 60));
        assertThat(Sorters.engine(sorter, KeyType.INT).getClass().getClassLoader())
            .isNotSameAs(Pivotry.class.getClassLoader());
        specs.add(spec);
      }
      System.out.println(specs.size() + " compositions");
    }
  }

  private static List<Reference<?>> sortAndDrop(Sorter sorter) {
    int[] ints = new Random(1).ints(5000).toArray();
    Integer[] boxes = IntStream.of(ints).boxed().toArray(Integer[]::new);
    Comparator<Integer> order = Comparator.comparing(x -> x % ints.length);
    sorter.sort(ints);
    sorter.sort(boxes, order);
    return Stream.concat(Stream.of(ints, boxes, order), Stream.of(boxes))
        .<Reference<?>>map(WeakReference::new)
        .toList();
  }

  /** Calls the overloads directly, because reflection allocates. */
  private static long allocatedToSort(Sorter sorter, Object... arrays) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    for (Object array : arrays) {
      if (array instanceof int[] a) {
        sorter.sort(a);
      } else if (array instanceof long[] a) {
        sorter.sort(a);
      } else if (array instanceof float[] a) {
        sorter.sort(a);
      } else if (array instanceof double[] a) {
        sorter.sort(a);
      } else if (array instanceof short[] a) {
        sorter.sort(a);
      } else if (array instanceof char[] a) {
        sorter.sort(a);
      } else {
        sorter.sort((byte[]) array);
      }
    }
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }
}
