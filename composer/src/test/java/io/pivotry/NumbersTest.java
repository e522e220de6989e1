package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.api.Sorter;
import io.pivotry.internal.ops.ColdAuto;
import io.pivotry.testing.Input;
import io.pivotry.testing.Input.Values;
import io.pivotry.testing.Operation;
import io.pivotry.testing.Overloads;
import io.pivotry.testing.Primitive;
import io.pivotry.testing.Sorters;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The parts with which {@code auto} sorts and selects numbers take linear work, on skewed keys too.
 */
class NumbersTest {
  private static final Map<String, ToLongFunction<SplittableRandom>> KEYS =
      Map.of(
          "uniform",
          SplittableRandom::nextLong,
          "every magnitude",
          random -> random.nextLong() >>> random.nextInt(64),
          "every magnitude and sign",
          random -> random.nextLong() >> random.nextInt(64),
          "nested clusters",
          random -> random.nextLong() & 0x8001000100010007L,
          "close pairs",
          random -> random.nextInt(500) == 0 ? 1L << 20 : random.nextInt(4),
          "one outlier",
          random -> random.nextInt(999) == 0 ? Long.MIN_VALUE : random.nextInt(1 << 20),
          "both limits",
          random -> random.nextInt(9) == 0 ? Long.MAX_VALUE : Long.MIN_VALUE + random.nextInt(9999),
          "few",
          random -> random.nextInt(3));

  private static long[] keys(String kind, int n) {
    SplittableRandom random = new SplittableRandom(n);
    return LongStream.generate(() -> KEYS.get(kind).applyAsLong(random)).limit(n).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lsd", "{ type = lsd, extra-bits = 0, one-pass-size = 0 }"})
  void lsdIsLinear(String part) {
    Sorter sorter = Pivotry.sorter("use = " + part);
    for (String kind : KEYS.keySet()) {
      for (int n : new int[] {25, 100, 2048, 2049, 150_000}) {
        long[] keys = keys(kind, n);
        long[] expected = Arrays.stream(keys).sorted().toArray();
        assertThat(Sorters.cost(sorter, keys, 0, n, 0, n).accesses())
            .as("%s, n and seed %s", kind, n)
            .isLessThan(60L * n);
        assertThat(keys).as("%s, n and seed %s", kind, n).isEqualTo(expected);
      }
    }
  }

  /** Floyd and Rivest's bound is n + min(rank, n - rank) + o(n) comparisons. */
  @ParameterizedTest
  @CsvSource({"1, 0.5, 1.85", "1, 0.1, 1.4", "1, 0.999, 1.3", "2, 0.5, 1.85"})
  void floydRivestSelectsInFewComparisons(int pivots, double share, double comparisonsPerKey) {
    int n = 500_000;
    int rank = (int) (share * n);
    long[] keys = keys("uniform", n);
    long expected = Arrays.stream(keys).sorted().toArray()[rank];
    Sorter sorter =
        Pivotry.sorter(
            "sampler = floyd-rivest, pivots = "
                + pivots
                + ", below { size = 100, use = kushagra }");
    assertThat((double) Sorters.cost(sorter, keys, 0, n, rank, rank + 1).comparisons())
        .isLessThan(comparisonsPerKey * n);
    assertThat(keys[rank]).isEqualTo(expected);
  }

  @Test
  void aFewSmallestTakeOneScan() {
    int n = 200_000;
    Sorter sorter = Pivotry.sorter("use = branchless-3, before = smallest");
    assertThat(Sorters.cost(sorter, keys("uniform", n), 0, n, 0, 100).accesses())
        .isLessThan(3L * n / 2);
  }

  @Test
  void autoSelectsOnSkewedAndOrderedKeys() {
    Sorter auto = Sorters.warmAuto();
    int n = 20_000;
    for (String kind : KEYS.keySet()) {
      long[] sorted = Arrays.stream(keys(kind, n)).sorted().toArray();
      long[] reversed = IntStream.range(0, n).mapToLong(i -> sorted[n - 1 - i]).toArray();
      for (long[] input : List.of(keys(kind, n), sorted, reversed)) {
        for (int rank : new int[] {0, 99, n / 17, n / 2, n - 1}) {
          long[] keys = input.clone();
          assertThat(auto.select(keys, rank)).as("%s, rank %s", kind, rank).isEqualTo(sorted[rank]);
          keys = input.clone();
          auto.partialSort(keys, rank);
          assertThat(Arrays.mismatch(keys, 0, rank, sorted, 0, rank))
              .as("%s, count %s", kind, rank)
              .isEqualTo(-1);
        }
      }
    }
  }

  /**
   * The JDK's share is sorted in three pieces from 44 to 64 keys, and its NaNs are put in our
   * order.
   */
  @ParameterizedTest
  @EnumSource
  void theFirstKeysComeOutAsLaterOnesDo(Primitive type) {
    for (int n = 2; n <= 70; n++) {
      long[] keys = Input.shuffled(type, Values.SOME_EXTREMES, n).keys();
      Object cold = type.array(keys);
      Object ours = type.array(keys);
      Overloads.call(ColdAuto.create(), "sort", cold);
      Overloads.call(Pivotry.sorter("classic"), "sort", ours);
      assertThat(type.bits(cold)).as("n = %s", n).isEqualTo(type.bits(ours));
    }
  }

  @Test
  void blocksMoveBetweenABufferAndItsScratch() {
    Primitive.WIDE.forEach(
        type ->
            Operation.DIRECT_BUFFER.check(
                Sorters.warmAuto(), Input.shuffled(type, Values.ANY_BITS, 400_000)));
  }
}
