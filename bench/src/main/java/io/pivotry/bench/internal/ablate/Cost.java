package io.pivotry.bench.internal.ablate;

import io.pivotry.api.internal.keys.ArrayViews;
import io.pivotry.bench.internal.count.Costs;
import io.pivotry.bench.internal.count.Counter;
import io.pivotry.bench.internal.count.Estimate;
import io.pivotry.bench.internal.inputs.Distribution;
import io.pivotry.bench.internal.model.CostModel;
import io.pivotry.bench.internal.model.Measure;
import io.pivotry.bench.internal.model.OptimalClassification;
import io.pivotry.bench.internal.model.Prediction;
import io.pivotry.bench.internal.model.Quantity;
import io.pivotry.bench.internal.timing.Workload;
import io.pivotry.internal.plan.Recipe;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The paper's cost measures, as an experiment reports them. */
enum Cost {
  COMPARISONS(Costs::comparisons),
  SCANNED(Costs::scanned),
  WRITES(Costs::writes),
  ASSIGNMENTS(Costs::assignments);

  private static final Set<Distribution> RANDOM =
      Set.of(Distribution.PERMUTATION, Distribution.UNIFORM, Distribution.GAUSSIAN);

  /** Enough for three digits where the model has to estimate. */
  private static final int SAMPLES = 20_000;

  @SuppressWarnings("ImmutableEnumChecker") // An accessor has no state.
  private final Function<Costs, Estimate> counted;

  Cost(Function<Costs, Estimate> counted) {
    this.counted = counted;
  }

  /** Returns the mean of each measure on a workload of numbers. */
  static List<Double> count(Recipe recipe, Workload workload, int trials) {
    Costs costs =
        Counter.measure(
            recipe, trial -> longs(workload.arrays(1, (int) trial).get(0)), trials, false);
    return Arrays.stream(values()).map(cost -> cost.counted.apply(costs).mean()).toList();
  }

  /** Returns this measure's mean in a row that has been counted. */
  @SuppressWarnings("EnumOrdinal") // The order of count().
  double of(Row row) {
    return row.costs.get(ordinal());
  }

  /** Returns the count divided by n ln n; NaN if there is none. */
  double coefficient(Row row) {
    double n = row.workload.size();
    return row.costs.isEmpty() ? Double.NaN : of(row) / (n * Math.log(n));
  }

  /** Returns what theory gives for {@link #coefficient}; NaN if it gives nothing. */
  double predicted(Row row) {
    return row.predicted.getOrDefault(this, Double.NaN);
  }

  /**
   * Returns whether the theory, which is of distinct keys in random order, holds for a workload.
   */
  static boolean predictable(Workload workload) {
    return workload instanceof Workload.Generated generated
        && RANDOM.contains(generated.distribution());
  }

  /** Returns the coefficients of n ln n that a formula covers. */
  static Map<Cost, Double> predict(Recipe recipe) {
    Prediction prediction = new CostModel(new OptimalClassification(SAMPLES, 1)).predict(recipe);
    Map<Cost, Double> coefficients = new EnumMap<>(Cost.class);
    for (Cost cost : values()) {
      Quantity coefficient = prediction.coefficient(Measure.valueOf(cost.name()));
      if (coefficient != null) {
        coefficients.put(cost, coefficient.value());
      }
    }
    return coefficients;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the keys as the parts see them. */
  private static long[] longs(Object keys) {
    return ArrayViews.read(ArrayViews.of(keys), 0, Array.getLength(keys));
  }
}
