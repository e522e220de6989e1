package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.pivotry.api.IntComparator;
import io.pivotry.api.LongComparator;
import io.pivotry.api.Sorter;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.testing.Primitive;
import io.pivotry.testing.Sorters;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** McIlroy's "A Killer Adversary for Quicksort" gets at most 6 n log2 n comparisons. */
class AdversaryTest {
  /** Around the cutoffs of the presets, where two stages each spend a depth budget. */
  private static final int[] SIZES = {
    30, 64, 130, 260, 520, 600, 1030, 2100, 2600, 4200, 5000, 8200
  };

  /** Run detection alone defeats the adversary, so {@code auto} must also stand without it. */
  static Stream<Named<Sorter>> sorters() {
    String plain = "use=auto, patterns=false";
    return Stream.concat(Sorters.presets(), Stream.of(Named.of(plain, Pivotry.sorter(plain))));
  }

  @ParameterizedTest
  @MethodSource("sorters")
  void sortingIsLinearithmic(Sorter sorter) {
    for (int n : SIZES) {
      for (int sign : new int[] {1, -1}) {
        Adversary adversary = new Adversary(n, sign);
        int[] a = IntStream.range(0, n).toArray();
        sorter.sort(a, adversary);
        assertWithinBound(adversary.comparisons, n, "ints, sign " + sign);
        assertThat(IntStream.of(a).mapToLong(i -> adversary.values[i]).toArray()).isSorted();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("sorters")
  void sortingObjectsIsLinearithmicInParallelToo(Sorter sorter) {
    int n = 17_000;
    Integer[] items = IntStream.range(0, n).boxed().toArray(Integer[]::new);
    Adversary sequential = new Adversary(n, 1);
    sorter.sort(items.clone(), sequential::compare);
    assertWithinBound(sequential.comparisons, n, "objects");
    Adversary parallel = new Adversary(n, 1);
    sorter.parallelSort(items, parallel::compareAlone);
    assertWithinBound(parallel.comparisons, n, "objects in parallel");
  }

  @ParameterizedTest
  @MethodSource("sorters")
  void selectionIsLinearithmic(Sorter sorter) {
    int n = 5000;
    Adversary adversary = new Adversary(n, 1);
    LongComparator order = (a, b) -> adversary.compare((int) a, (int) b);
    Sorters.engine(sorter, KeyType.COMPARED)
        .sort(LongStream.range(0, n).toArray(), order, 0, n, n - 1, n);
    assertWithinBound(adversary.comparisons, n, "select");
  }

  /** A depth limit taken from the array's length, not the range's, would fail on the slice. */
  @ParameterizedTest
  @MethodSource("sorters")
  void theRecordedInputIsNoWorseAsASlice(Sorter sorter) {
    int n = 1030;
    Adversary adversary = new Adversary(n, 1);
    sorter.sort(IntStream.range(0, n).toArray(), adversary);
    assertWithinBound(Sorters.cost(sorter, adversary.values).comparisons(), n, "replayed");

    long[] large = new long[1 << 22];
    int to = large.length;
    System.arraycopy(adversary.values, 0, large, to - n, n);
    long comparisons = Sorters.cost(sorter, large, to - n, to, to - n, to).comparisons();
    assertWithinBound(comparisons, n, "replayed as a slice");
    assertArrayEquals(
        Primitive.LONG.sorted(adversary.values), Arrays.copyOfRange(large, to - n, to));
  }

  private static void assertWithinBound(long comparisons, int n, String what) {
    assertThat(comparisons / (n * Math.log(n) / Math.log(2)))
        .as("comparisons over n log2 n, n = %s, %s", n, what)
        .isLessThanOrEqualTo(6);
  }

  /** Fixes a value only when it must, and then so that the likely pivot is an extreme one. */
  private static final class Adversary implements IntComparator {
    final long[] values;
    long comparisons;
    private final int sign;
    private final long undecided;
    private int decided;
    private int candidate;

    /** With the sign 1 the pivots are the smallest keys, and with -1 the largest. */
    Adversary(int n, int sign) {
      this.sign = sign;
      undecided = (long) sign * n;
      values = new long[n];
      Arrays.fill(values, undecided);
    }

    @Override
    public int compare(int a, int b) {
      comparisons++;
      if (values[a] == undecided && values[b] == undecided) {
        values[a == candidate ? a : b] = (long) sign * decided++;
      }
      if (values[a] == undecided) {
        candidate = a;
      } else if (values[b] == undecided) {
        candidate = b;
      }
      return Long.compare(values[a], values[b]);
    }

    synchronized int compareAlone(int a, int b) {
      return compare(a, b);
    }
  }
}
