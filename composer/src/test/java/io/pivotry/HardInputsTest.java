package io.pivotry;

import static io.pivotry.testing.Overloads.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.pivotry.api.Sorter;
import io.pivotry.testing.Input;
import io.pivotry.testing.Input.Values;
import io.pivotry.testing.Operation;
import io.pivotry.testing.Primitive;
import io.pivotry.testing.Sorters;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Kinds of input that have broken well-known sorting libraries, on every preset. */
@Tag("vector")
class HardInputsTest {
  private static final List<Operation> IN_PLACE =
      List.of(Operation.SORT, Operation.DESCENDING, Operation.SELECT, Operation.PARTIAL_SORT);

  /** Covers padding that leaks from a vector or network, and subtractions that overflow. */
  @ParameterizedTest
  @MethodSource(Sorters.ALL)
  void theEndsOfATypeSurviveInShortArrays(Sorter sorter) {
    for (Primitive type : Primitive.values()) {
      for (int length = 1; length <= 70; length++) {
        Operation.SORT.check(sorter, Input.shuffled(type, Values.EXTREMES, length));
        Operation.RANGE.check(sorter, Input.shuffled(type, Values.SOME_EXTREMES, length));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Sorters.ALL)
  void nansZerosAndInfinitiesSurviveEveryOperation(Sorter sorter) {
    for (Primitive type : Primitive.WIDE) {
      for (Operation operation : Operation.on(type)) {
        operation.check(sorter, Input.shuffled(type, Values.EXTREMES, 20));
        operation.check(sorter, Input.shuffled(type, Values.CLUSTERS, 200));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Sorters.ALL)
  void negativeZeroComesFirstAndNegativeNanLast(Sorter sorter) {
    long nan = 0xfff8000000000001L;
    double[] a = {0.0, Double.longBitsToDouble(nan), -1, 1, -0.0};
    sorter.sort(a);
    assertArrayEquals(new double[] {-1, -0.0, 0.0, 1, Double.NaN}, a);
    assertThat(Double.doubleToRawLongBits(a[4])).isEqualTo(nan);
  }

  @ParameterizedTest
  @MethodSource(Sorters.ALL)
  void aRangeDoesNotLeak(Sorter sorter) {
    for (Primitive type : Primitive.values()) {
      Object a = type.array(LongStream.of(4, 2, 3, 1).map(type::whole).toArray());
      call(sorter, "sort", a, 1, 4);
      assertArrayEquals(LongStream.of(4, 1, 2, 3).map(type::whole).toArray(), type.bits(a));
    }
  }

  @ParameterizedTest
  @MethodSource(Sorters.ALL)
  void runsKeepTheirTail(Sorter sorter) {
    for (int length : new int[] {300, 1200}) {
      for (int runs = 1; runs <= 4; runs++) {
        for (int tail : new int[] {-1, 7, length}) {
          int run = (length - 2) / runs + 1;
          for (Primitive type : Primitive.WIDE) {
            long[] keys = new long[length];
            Arrays.setAll(keys, i -> type.whole(i < length - 2 ? i % run : tail));
            String origin = "%s keys in runs of %s, then twice %s".formatted(length, run, tail);
            Operation.SORT.check(sorter, type, keys, 0, origin);
          }
        }
      }
    }
  }

  /** Turning a run around must not exchange equal objects, wherever the first tie is. */
  @ParameterizedTest
  @MethodSource(Sorters.AUTO)
  void descendingObjectsStayStable(Sorter sorter) {
    for (int length : new int[] {2, 3, 31, 32, 33, 255, 256, 257, 1023, 1024, 1025, 5001}) {
      for (int tie : new int[] {1, 2, length / 64, length / 2, length - 1, length}) {
        Comparator<Integer> byKey = Comparator.comparingInt(i -> i < tie ? -i : 1 - i);
        Integer[] actual = IntStream.rangeClosed(-1, length).boxed().toArray(Integer[]::new);
        Integer[] expected = actual.clone();
        Arrays.sort(expected, 1, length + 1, byKey);
        sorter.sort(actual, 1, length + 1, byKey);
        assertArrayEquals(expected, actual, length + " objects, a tie at " + tie);
      }
    }
  }

  /** A scan may skip copies by comparing memory, and must then stop at the right key. */
  @ParameterizedTest
  @MethodSource(Sorters.AUTO)
  void oneOtherKeyAmongCopiesIsFoundAnywhere(Sorter sorter) {
    for (Primitive type : Primitive.WIDE) {
      for (int length : new int[] {65, 300, 5000}) {
        for (int at = 0; at < length; at += at < 40 || at > length - 40 ? 1 : 1 + length / 150) {
          for (int other : new int[] {-1, 1}) {
            long[] keys = new long[length];
            keys[at] = type.whole(other);
            String origin = "%s zeros, but %s at %s".formatted(length, other, at);
            Operation.SORT.check(sorter, type, keys, 0, origin);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Sorters.ALL)
  void sortedInputNeedsNoDeepStack(Sorter sorter) throws Exception {
    int n = 100_000;
    int[] ints = IntStream.rangeClosed(1, n).toArray();
    Integer[] boxes = IntStream.of(ints).boxed().toArray(Integer[]::new);
    FutureTask<Void> sorts =
        new FutureTask<>(
            () -> {
              sorter.sort(ints, (a, b) -> Integer.compare(b, a));
              sorter.sort(boxes, 0, n / 5, Comparator.reverseOrder());
            },
            null);
    new Thread(null, sorts, "small-stack", 256 << 10).start();
    sorts.get();
    assertArrayEquals(IntStream.range(0, n).map(i -> n - i).toArray(), ints);
    assertThat(Arrays.copyOf(boxes, n / 5)).isSortedAccordingTo(Comparator.reverseOrder());
  }

  /** The test bed of Bentley and McIlroy, "Engineering a Sort Function". */
  @ParameterizedTest
  @MethodSource(Sorters.ALL)
  void bentleyAndMcIlroysGrid(Sorter sorter) {
    SplittableRandom random = new SplittableRandom(1);
    for (int n : new int[] {100, 1025}) {
      for (int m = 1; m < 2 * n; m *= 2) {
        for (var family : families(n, m, random).entrySet()) {
          for (var variant : variants(family.getValue()).entrySet()) {
            Primitive type = Primitive.WIDE.get(random.nextInt(Primitive.WIDE.size()));
            long[] keys = LongStream.of(variant.getValue()).map(type::whole).toArray();
            List<?> origin = List.of(family.getKey(), variant.getKey(), "n=" + n, "m=" + m);
            Operation.SORT.check(sorter, type, keys, m, origin);
            if (n == 100) {
              IN_PLACE.get(random.nextInt(1, 4)).check(sorter, type, keys, m, origin);
            }
          }
        }
      }
    }
  }

  private static Map<String, long[]> families(int n, int m, SplittableRandom random) {
    long[] shuffle = new long[n];
    long[] next = {0, 1};
    Arrays.setAll(shuffle, i -> next[random.nextInt(m) == 0 ? 1 : 0] += 2);
    Map<String, long[]> families = new LinkedHashMap<>();
    families.put("sawtooth", LongStream.range(0, n).map(i -> i % m).toArray());
    families.put("random", random.longs(n, 0, m).toArray());
    families.put("stagger", LongStream.range(0, n).map(i -> (i * m + i) % n).toArray());
    families.put("plateau", LongStream.range(0, n).map(i -> Math.min(i, m)).toArray());
    families.put("shuffle", shuffle);
    return families;
  }

  private static Map<String, long[]> variants(long[] keys) {
    int n = keys.length;
    Map<String, long[]> variants = new LinkedHashMap<>();
    variants.put("plain", keys);
    variants.put("reversed", Input.reversed(keys, 0, n));
    variants.put("front reversed", Input.reversed(keys, 0, n / 2));
    variants.put("back reversed", Input.reversed(keys, n / 2, n));
    variants.put("sorted", Primitive.LONG.sorted(keys));
    variants.put("dithered", IntStream.range(0, n).mapToLong(i -> keys[i] + i % 5).toArray());
    return variants;
  }
}
