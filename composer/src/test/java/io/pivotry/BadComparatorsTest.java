package io.pivotry;

import static io.pivotry.testing.Overloads.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.pivotry.api.IntComparator;
import io.pivotry.api.Sorter;
import io.pivotry.testing.Overloads;
import io.pivotry.testing.Sorters;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A comparator that throws or contradicts itself causes no hang and loses no element. */
@Tag("jdk")
class BadComparatorsTest {
  private static final ForkJoinPool POOL = new ForkJoinPool(4);
  private static final int PARALLEL_SIZE = 9000;

  /** The ways to sort by a comparator. Each leaves in the array what is left in its input. */
  private enum Way {
    INTS,
    OBJECTS,
    LIST,
    PARALLEL;

    void sort(Sorter sorter, int[] a, IntComparator c) {
      if (this == INTS) {
        sorter.sort(a, c);
        return;
      }
      Integer[] boxes = IntStream.of(a).boxed().toArray(Integer[]::new);
      try {
        switch (this) {
          case OBJECTS -> sorter.sort(boxes, c::compare);
          case LIST -> sorter.sort(Arrays.asList(boxes), c::compare);
          default -> sorter.parallelSort(boxes, c::compare, POOL);
        }
      } finally {
        Arrays.setAll(a, i -> boxes[i]);
      }
    }

    int[] sizes() {
      return switch (this) {
        case INTS -> new int[] {2, 3, 17, 40, 300, 1100, 4500};
        case OBJECTS -> new int[] {3, 40, 1100};
        case LIST -> new int[] {40};
        case PARALLEL -> new int[] {PARALLEL_SIZE};
      };
    }
  }

  @AfterAll
  static void stopPool() {
    POOL.shutdown();
  }

  @ParameterizedTest
  @MethodSource(Sorters.ALL)
  void contradictionsLoseNoElement(Sorter sorter) {
    for (Way way : Way.values()) {
      for (int n : way.sizes()) {
        Random random = new Random(n);
        Map<String, IntComparator> liars = new LinkedHashMap<>();
        liars.put("<= for <", (a, b) -> a / 16 <= b / 16 ? -1 : 1);
        liars.put("random answers", (a, b) -> random.nextInt(3) - 1);
        liars.put("always less", (a, b) -> -1);
        if (way != Way.PARALLEL) {
          liars.put("always greater", (a, b) -> 1);
          liars.put("a rare lie", (a, b) -> random.nextInt(50) == 0 ? b - a : a - b);
          liars.put("overflow", (a, b) -> a * 0x9E3779B9 - b * 0x9E3779B9);
        }
        liars.forEach(
            (name, liar) -> {
              int[] a = permutation(n);
              way.sort(sorter, a, liar);
              Arrays.sort(a);
              assertArrayEquals(IntStream.range(0, n).toArray(), a, way + ", " + name + ", " + n);
            });
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Sorters.PRESETS)
  void whatAComparatorThrowsArrivesUnchangedAndLeavesTheInput(Sorter sorter) {
    List<Throwable> failures =
        List.of(new IllegalStateException(), new IOException(), new OutOfMemoryError());
    for (Way way : Way.values()) {
      for (int n : way.sizes()) {
        int[] input = permutation(n);
        // Every sort of a random permutation needs more comparisons than this.
        int least = n < 40 ? n - 1 : 3 * n;
        for (int call : new int[] {1, least / 3 + 1, least}) {
          Throwable failure = failures.get(call % failures.size());
          AtomicInteger calls = new AtomicInteger();
          IntComparator failing =
              (a, b) -> {
                if (calls.incrementAndGet() == call) {
                  throw Overloads.<RuntimeException>rethrow(failure);
                }
                return a - b;
              };
          String what = "%s, %s keys, call %s".formatted(way, n, call);
          int[] a = input.clone();
          Throwable thrown = null;
          try {
            way.sort(sorter, a, failing);
          } catch (Throwable e) {
            thrown = e;
          }
          assertThat(thrown).as(what).isSameAs(failure);
          assertArrayEquals(input, a, what);
        }
        way.sort(sorter, input, Integer::compare);
        assertArrayEquals(IntStream.range(0, n).toArray(), input, "after the failures");
      }
    }
  }

  /** The short range goes to the JDK's sort, whose moves must be taken back. */
  @ParameterizedTest
  @MethodSource(Sorters.AUTO)
  void aFailureInARangeLeavesTheWholeArray(Sorter sorter) {
    for (int n : new int[] {40, 1100}) {
      Integer[] input = IntStream.of(permutation(n)).boxed().toArray(Integer[]::new);
      Integer[] a = input.clone();
      AtomicInteger calls = new AtomicInteger();
      Comparator<Integer> failing =
          (x, y) -> {
            if (calls.incrementAndGet() == n) {
              throw new ArithmeticException();
            }
            return x.compareTo(y);
          };
      assertThatThrownBy(() -> sorter.sort(a, 7, n - 3, failing))
          .isInstanceOf(ArithmeticException.class);
      assertArrayEquals(input, a, n + " objects");
    }
  }

  @ParameterizedTest
  @MethodSource(Sorters.ALL)
  void whatAKeyExtractorThrowsArrivesUnchangedAndLeavesTheInput(Sorter sorter) {
    RuntimeException failure = new IllegalStateException();
    Integer[] a = {3, 2, 1, 0};
    ToLongFunction<Integer> key =
        x -> {
          if (x == 0) {
            throw failure;
          }
          return x;
        };
    assertThatThrownBy(() -> sorter.sortByLong(a, key)).isSameAs(failure);
    assertThat(a).containsExactly(3, 2, 1, 0);
  }

  @ParameterizedTest
  @MethodSource(Sorters.PRESETS)
  void aComparatorMayUseTheSorterThatCallsIt(Sorter sorter) {
    int[] a = permutation(100);
    sorter.sort(
        a,
        (x, y) -> {
          int[] both = {x, y, x};
          sorter.sort(both, Integer::compare);
          return x == y ? 0 : both[0] == x ? -1 : 1;
        });
    assertArrayEquals(IntStream.range(0, 100).toArray(), a);
  }

  private static int[] permutation(int n) {
    List<Integer> keys = Arrays.asList(IntStream.range(0, n).boxed().toArray(Integer[]::new));
    Collections.shuffle(keys, new Random(n));
    return keys.stream().mapToInt(Integer::intValue).toArray();
  }
}
