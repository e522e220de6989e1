package io.pivotry.classifiers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pivotry.api.ComparisonTree;
import io.pivotry.api.SettingException;
import io.pivotry.api.Settings;
import io.pivotry.api.internal.CostMeter;
import io.pivotry.api.internal.Parts;
import io.pivotry.api.internal.keys.CountingKeys;
import io.pivotry.api.internal.keys.ReusableStep;
import io.pivotry.api.internal.keys.Scratch;
import io.pivotry.api.spi.Classifier;
import io.pivotry.classifiers.internal.trees.Candidates;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each strategy to its definition in the paper. Pivot i is i, so a key is its own group. */
class StrategiesTest {
  private static final int K = 4;
  private static final List<ComparisonTree> ALL = Candidates.allTrees(K);

  private final CostMeter meter = new CostMeter();
  private final CountingKeys keys = new CountingKeys();

  @ParameterizedTest
  @ValueSource(strings = {"auto", "knuth", "garsia-wachs"})
  void oracleFollowsAnOptimalTreeForTheKeysToCome(String method) {
    long[] input = skewed(200);
    Classifier oracle = prepared(OracleClassifier.class, Map.of("method", method), input);
    for (int i = 0; i < input.length; i++) {
      assertOptimalFor(sizes(input, i, input.length), oracle, input[i]);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "knuth", "garsia-wachs"})
  void countingFollowsAnOptimalTreeForTheKeysSeen(String method) {
    long[] input = skewed(200);
    Classifier counting = prepared(CountingClassifier.class, Map.of("method", method), input);
    for (int i = 0; i < input.length; i++) {
      assertOptimalFor(sizes(input, 0, i), counting, input[i]);
    }
  }

  @Test
  void knownSizesCostsTheMinimumAndItsPrePassNothing() {
    long[] input = skewed(500);
    Classifier known = prepared(KnownSizesClassifier.class, Map.of(), input);
    double[] sizes = sizes(input, 0, input.length);
    assertThat(meter.comparisons()).isZero();
    assertThat((double) comparisons(known, input)).isEqualTo(cheapest(sizes).cost(sizes));
  }

  @ParameterizedTest
  @CsvSource({"0.75, 64", "0.5, 16", "0, 1"})
  void samplingChoosesItsTreeOnceAfterTheSample(String exponent, int sampled) {
    long[] input = new long[256];
    Classifier sampling = prepared(SamplingClassifier.class, Map.of("exponent", exponent), input);
    for (int i = 0; i < sampled; i++) {
      assertThat(comparisons(sampling, 0)).isGreaterThan(1);
    }
    assertThat(comparisons(sampling, 0)).isOne();
    long[] largest = LongStream.generate(() -> K).limit(100).toArray();
    assertThat(comparisons(sampling, largest)).isEqualTo(300);
  }

  @Test
  void aRestrictedStrategyUsesOnlyItsTrees() {
    long[] input = new long[100];
    Map<String, String> options = Map.of("trees", "[larger-first, [3, 2, 1, 4]]");
    Classifier known = prepared(KnownSizesClassifier.class, options, input);
    assertThat(comparisons(known, input)).isEqualTo(300);
  }

  @Test
  void optimalTreeTakesItsWeightsOrTheSamplers() {
    Class<OptimalTreeClassifier> type = OptimalTreeClassifier.class;
    double[] shares = {0.05, 0.05, 0.1, 0.25, 0.55};
    Settings sampled = settings(type, Map.of()).withGroupShares(shares);
    Settings given = settings(type, Map.of("weights", "[16, 8, 4, 1, 0]")).withGroupShares(shares);
    assertThat(Parts.create(type, sampled).fixedTree()).isEqualTo(ComparisonTree.largerFirst(K));
    assertThat(Parts.create(type, given).fixedTree()).isEqualTo(ComparisonTree.smallerFirst(K));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "trees|[]",
        "trees|[1, 2, 3, 4]",
        "trees|balanced",
        "trees|[[2, 3, 1, 4]]",
        "trees|[[1, 2]]",
        "trees|[balanced, round]",
        "method|guess",
        "weights|[1, 2]",
        "weights|[0, 0, 0, 0, 0]",
        "weights|[1, 1, -1, 1, 1]"
      })
  void badOptionsAreRefusedByName(String option, String value) {
    Settings settings = settings(OptimalTreeClassifier.class, Map.of(option, value));
    assertThatThrownBy(() -> new OptimalTreeClassifier(settings))
        .isInstanceOfSatisfying(
            SettingException.class, e -> assertThat(e.option()).isEqualTo(option));
  }

  private void assertOptimalFor(double[] sizes, Classifier classifier, long key) {
    double least = cheapest(sizes).cost(sizes);
    List<Integer> depths =
        ALL.stream().filter(t -> t.cost(sizes) == least).map(t -> t.depth((int) key)).toList();
    assertThat(comparisons(classifier, key))
        .as("group %d at sizes %s", key, Arrays.toString(sizes))
        .isIn(depths);
  }

  private static ComparisonTree cheapest(double[] sizes) {
    return ALL.stream().min(Comparator.comparingDouble(tree -> tree.cost(sizes))).orElseThrow();
  }

  private int comparisons(Classifier classifier, long... input) {
    long before = meter.comparisons();
    for (long key : input) {
      assertThat((long) classifier.classify(keys, key)).isEqualTo(key);
    }
    return (int) (meter.comparisons() - before);
  }

  private Classifier prepared(
      Class<? extends Classifier> type, Map<String, String> options, long[] input) {
    keys.bind(input, meter);
    ReusableStep step = new ReusableStep(keys, new Scratch(keys), K);
    step.setRange(0, input.length);
    for (int i = 0; i < K; i++) {
      step.setPivot(i, i + 1);
    }
    Classifier classifier = Parts.create(type, settings(type, options));
    classifier.prepare(step);
    return classifier;
  }

  private static Settings settings(Class<?> type, Map<String, String> options) {
    return Settings.of(K, Parts.withDefaults(type, options));
  }

  /** Mostly small groups first and large ones later, so that the best tree changes on the way. */
  private static long[] skewed(int n) {
    SplittableRandom random = new SplittableRandom(n);
    return LongStream.range(0, n)
        .map(i -> random.nextInt(3) == 0 ? random.nextInt(K + 1) : 3 * i < n ? 0 : K)
        .toArray();
  }

  private static double[] sizes(long[] input, int from, int to) {
    double[] sizes = new double[K + 1];
    Arrays.stream(input, from, to).forEach(key -> sizes[(int) key]++);
    return sizes;
  }
}
