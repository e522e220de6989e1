package io.pivotry.bench.internal.count;

import io.pivotry.api.CostMeter;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Recipe;
import java.util.function.LongFunction;

/** Runs a composition on keys that report to a {@link CostMeter}. */
public final class Counter {
  private Counter() {}

  /**
   * Returns the mean costs of some trials.
   *
   * @param inputOfTrial returns the keys of trial 0, 1 and so on; the array is sorted in place
   * @param oneStep whether to run the first partitioning step alone, with free pivots
   * @throws IllegalArgumentException if one step is asked of a small sorter or of too few keys
   */
  public static Costs measure(
      Recipe recipe, LongFunction<long[]> inputOfTrial, int trials, boolean oneStep) {
    Tally comparisons = new Tally();
    Tally scanned = new Tally();
    Tally writes = new Tally();
    Tally assignments = new Tally();
    Tally rotations = new Tally();
    for (int trial = 0; trial < trials; trial++) {
      CostMeter meter = new CostMeter();
      run(recipe, inputOfTrial.apply(trial), meter, oneStep);
      comparisons.add((double) meter.comparisons());
      scanned.add((double) meter.scanned());
      writes.add((double) meter.writes());
      assignments.add((double) meter.assignments());
      rotations.add((double) meter.rotations());
    }
    return new Costs(
        comparisons.estimate(),
        scanned.estimate(),
        writes.estimate(),
        assignments.estimate(),
        rotations.estimate());
  }

  /** Runs one trial. */
  public static void run(Recipe recipe, long[] keys, CostMeter meter, boolean oneStep) {
    Engine engine = ComposedSorter.of(recipe).engine(KeyType.COUNTED);
    if (oneStep) {
      engine.partitionOnce(keys, meter, 0, keys.length);
    } else {
      engine.sort(keys, meter, 0, keys.length, 0, keys.length);
    }
  }
}
