package io.pivotry.bench.internal.count;

import io.pivotry.api.internal.CostMeter;
import io.pivotry.bench.internal.inputs.Distribution;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Recipe;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;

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
    return measure(recipe, inputOfTrial, trials, oneStep, CostMeter::new, meter -> {});
  }

  /** Like the other form, with a new meter for each trial that is handed back when it is over. */
  static <M extends CostMeter> Costs measure(
      Recipe recipe,
      LongFunction<long[]> inputOfTrial,
      int trials,
      boolean oneStep,
      Supplier<M> meters,
      Consumer<M> afterTrial) {
    Engine engine = ComposedSorter.of(recipe).engine(KeyType.COUNTED);
    RunningMean comparisons = new RunningMean();
    RunningMean scanned = new RunningMean();
    RunningMean writes = new RunningMean();
    RunningMean assignments = new RunningMean();
    RunningMean rotations = new RunningMean();
    for (int trial = 0; trial < trials; trial++) {
      long[] keys = inputOfTrial.apply(trial);
      M meter = meters.get();
      if (oneStep) {
        engine.partitionOnce(keys, meter, 0, keys.length);
      } else {
        engine.sort(keys, meter, 0, keys.length, 0, keys.length);
      }
      afterTrial.accept(meter);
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

  /** Returns seeded inputs. The seed is scrambled, so that seeds 1 and 2 share no trial. */
  public static LongFunction<long[]> inputs(Distribution distribution, int n, long seed) {
    long first = new SplittableRandom(seed).nextLong();
    return trial -> distribution.longs(n, first + trial);
  }
}
