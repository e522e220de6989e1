package io.pivotry.samplers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.pivotry.api.SettingException;
import io.pivotry.api.Settings;
import io.pivotry.api.internal.CostMeter;
import io.pivotry.api.internal.Parts;
import io.pivotry.api.internal.keys.ComparedKeys;
import io.pivotry.api.internal.keys.CountingKeys;
import io.pivotry.api.internal.keys.LongKeys;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Sampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks which pivots each sampler picks; the contract tests check that they are pivots at all. */
class SamplersTest {
  @Test
  void aSampleVectorPicksItsRanksOfThePrefix() {
    Sampler sampler = sampler(TVectorSampler.class, 2, "t", "[1, 0, 2]", "from", "prefix");
    long[] input = {50, 10, 40, 20, 30, 1, 2, 3};
    assertThat(pivots(sampler, input)).containsExactly(20, 30);
  }

  @Test
  void aSpreadSampleCoversTheWholeRange() {
    Sampler sampler = sampler(FirstSampler.class, 4, "from", "spread");
    assertThat(pivots(sampler, ascending(800))).containsExactly(100, 300, 500, 700);
    assertThat(pivots(sampler, ascending(7))).containsExactly(0, 2, 4, 6);
  }

  @Test
  void aRandomSampleIsUniformAndDependsOnlyOnSeedAndRange() {
    int[] hits = new int[10];
    for (int seed = 0; seed < 2000; seed++) {
      Sampler sampler = sampler(FirstSampler.class, 2, "from", "random", "seed", "" + seed);
      long[] pivots = pivots(sampler, ascending(10));
      assertThat(pivots(sampler, ascending(10))).isEqualTo(pivots);
      Arrays.stream(pivots).forEach(pivot -> hits[(int) pivot]++);
    }
    assertThat(Arrays.stream(hits)).allSatisfy(count -> assertThat(count).isBetween(330, 470));
  }

  @ParameterizedTest
  @ValueSource(strings = {"prefix", "spread", "random"})
  void indexesDoNotOverflow(String source) {
    int to = Integer.MAX_VALUE;
    for (Class<? extends Sampler> type :
        List.of(MedianOfSampler.class, NintherSampler.class, TauSampler.class)) {
      for (int from : new int[] {0, to / 2 + 1, to - 9}) {
        Keys keys = new SparseKeys(from, to, new HashMap<>());
        sampler(type, 1, "from", source).choosePivots(keys, from, to, SamplersTest::sort);
        assertThat(keys.get(from)).isBetween((long) from, to - 1L);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"prefix", "spread"})
  void nintherIsTheMedianOfMediansInTwelveComparisons(String source) {
    Sampler sampler = sampler(NintherSampler.class, 1, "from", source);
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      long[] input = random.longs(9, -6, 6).toArray();
      long[] medians = new long[3];
      Arrays.setAll(medians, i -> median(Arrays.copyOfRange(input, 3 * i, 3 * i + 3)));
      long[] work = input.clone();
      assertThat(cost(sampler, work).comparisons()).isEqualTo(12);
      assertThat(work[0]).as(Arrays.toString(input)).isEqualTo(median(medians));
    }
  }

  @Test
  void tauSamplesTheSquareRoot() {
    Sampler sampler = sampler(TauSampler.class, 2, "tau", "[1, 2, 4]", "from", "prefix");
    assertThat(pivots(sampler, ascending(10_000))).containsExactly(14, 43);
  }

  @Test
  void namedSharesAreThoseOfTheTheorems() {
    double q = Math.sqrt(2) - 1;
    assertThat(sampler(TauSampler.class, 2, "tau", "min-scanned").groupShares())
        .containsExactly(new double[] {q * q, q, q}, within(1e-12));
    Sampler fewest = sampler(TauSampler.class, 3, "tau", "min-comparisons", "tree", "[1, 2, 3]");
    assertThat(fewest.groupShares())
        .containsExactly(new double[] {0.5, 0.25, 0.125, 0.125}, within(1e-12));
    double x = 0.661529377;
    double[] total = IntStream.of(6, 5, 3, 3, 5, 6).mapToDouble(e -> Math.pow(x, e)).toArray();
    assertThat(sampler(TauSampler.class, 5, "tau", "min-total").groupShares())
        .containsExactly(total, within(1e-8));
  }

  @Test
  void exactRanksAreFreeAndLeaveTheOtherKeysInPlace() {
    List<Long> shuffled = new ArrayList<>(LongStream.range(0, 1003).boxed().toList());
    Collections.shuffle(shuffled, new Random(2));
    long[] input = shuffled.stream().mapToLong(key -> key).toArray();
    CostMeter meter = cost(sampler(ExactRanksSampler.class, 3, "tau", "[1, 4, 3, 2]"), input);
    assertThat(input).startsWith(100, 501, 802);
    assertThat(meter.comparisons() + meter.assignments()).isZero();
    assertThat(IntStream.range(0, input.length).filter(i -> input[i] != shuffled.get(i)).count())
        .isLessThanOrEqualTo(6);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1})
  void exactRanksIsNotQuadraticWhenEveryComparisonGivesOneAnswer(int answer) {
    int n = 1 << 13;
    long[] calls = {0};
    Keys keys =
        new ComparedKeys(
            ascending(n),
            (a, b) -> {
              calls[0]++;
              return answer;
            });
    sampler(ExactRanksSampler.class, 3).choosePivots(keys, 0, n, SamplersTest::sort);
    assertThat(calls[0]).isLessThan(6L * n * 13);
  }

  @Test
  void badOptionsAreRefusedByName() {
    assertRefused(TVectorSampler.class, "t", "[1, 2, 3]");
    assertRefused(TVectorSampler.class, "t", "[1, -2]");
    assertRefused(TVectorSampler.class, "t", "[2147483647, 2147483647]");
    assertRefused(EquidistantSampler.class, "gap", "1000000");
    assertRefused(MedianOfSampler.class, "size", "4");
    assertRefused(FirstSampler.class, "from", "suffix");
    assertRefused(TauSampler.class, "tau", "[1, 0]");
    assertRefused(TauSampler.class, "tree", "balanced");
    assertRefused(ExactRanksSampler.class, "tau", "[1, 1, 1]");
  }

  private static void assertRefused(Class<? extends Sampler> type, String option, String value) {
    assertThatThrownBy(() -> sampler(type, 1, option, value))
        .isInstanceOfSatisfying(
            SettingException.class, e -> assertThat(e.option()).isEqualTo(option));
  }

  private static Sampler sampler(Class<? extends Sampler> type, int k, String... namesAndValues) {
    Map<String, String> options = new HashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      options.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return Parts.create(type, Settings.of(k, Parts.withDefaults(type, options)));
  }

  private static long[] pivots(Sampler sampler, long[] input) {
    sampler.choosePivots(new LongKeys(input), 0, input.length, SamplersTest::sort);
    return Arrays.copyOf(input, sampler.groupShares().length - 1);
  }

  private static CostMeter cost(Sampler sampler, long[] input) {
    CostMeter meter = new CostMeter();
    CountingKeys keys = new CountingKeys();
    keys.bind(input, meter);
    sampler.choosePivots(keys, 0, input.length, SamplersTest::sort);
    return meter;
  }

  private static void sort(Keys keys, int from, int to) {
    long[] sorted = IntStream.range(from, to).mapToLong(keys::get).sorted().toArray();
    for (int i = 0; i < sorted.length; i++) {
      keys.set(from + i, sorted[i]);
    }
  }

  private static long median(long[] three) {
    return Arrays.stream(three).sorted().toArray()[1];
  }

  private static long[] ascending(int n) {
    return LongStream.range(0, n).toArray();
  }

  /** A range of any length in which each key starts as its index. */
  private record SparseKeys(int from, int to, Map<Integer, Long> moved) implements Keys {
    @Override
    public long get(int index) {
      if (index < from || index >= to) {
        throw new IndexOutOfBoundsException(index);
      }
      return moved.getOrDefault(index, (long) index);
    }

    @Override
    public void set(int index, long key) {
      moved.put(index, key);
    }

    @Override
    public boolean less(long a, long b) {
      return a < b;
    }

    @Override
    public int lessBit(long a, long b) {
      return a < b ? 1 : 0;
    }

    @Override
    public boolean numeric() {
      return true;
    }

    @Override
    public Keys allocate(int length) {
      return new LongKeys(new long[length]);
    }
  }
}
