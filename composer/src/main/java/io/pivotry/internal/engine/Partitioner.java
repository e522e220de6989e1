package io.pivotry.internal.engine;

import io.pivotry.api.internal.keys.ReusableStep;
import io.pivotry.api.internal.keys.Scratch;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Rearranger;
import io.pivotry.api.spi.Sampler;
import io.pivotry.internal.engine.DriverFrames.Does;
import io.pivotry.internal.engine.DriverFrames.Work;
import io.pivotry.internal.plan.Plan;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs one partitioning step of a stage. A subclass tells the classifier what to go by: pivots, a
 * sample or the bounds of the keys. This class then has the keys classified and rearranged.
 */
abstract sealed class Partitioner permits PivotPartitioner, SamplePartitioner, RangePartitioner {
  final Keys keys;
  final int k;
  final ReusableStep step;
  final Split split;
  int wantFrom;
  int wantTo;

  private final Classifier classifier;
  private final Rearranger rearranger;

  /** The most groups that the classifier chooses; 0 if it takes those of the step. */
  private final int maxGroups;

  Partitioner(StageParts parts, int k, Keys keys, Scratch scratch) {
    this.keys = keys;
    this.k = k;
    classifier = parts.classifier();
    rearranger = parts.rearranger();
    maxGroups = classifier.maxGroups();
    step = new ReusableStep(keys, scratch, parts.sampler() == null ? 0 : k);
    split = new Split(Math.max(k + 1, maxGroups));
    // A step with pivots costs about its comparisons per key.
    split.cost = parts.sampler() == null ? 1 : Integer.SIZE - Integer.numberOfLeadingZeros(k);
  }

  /** Returns the partitioner that fits a stage's parts. */
  static Partitioner of(Plan.Stage stage, Keys keys, Scratch scratch, Bounds bounds, Driver below) {
    StageParts parts = StageParts.of(stage);
    Sampler sampler = parts.sampler();
    if (sampler == null) {
      return new RangePartitioner(parts, stage.pivots(), keys, scratch, bounds);
    }
    return parts.classifier().maxGroups() == 0
        ? new PivotPartitioner(parts, sampler, stage.pivots(), keys, scratch, below)
        : new SamplePartitioner(parts, sampler, stage.pivots(), keys, scratch, below);
  }

  /** Says which indexes of the next range to split need their sorted keys. */
  final void want(int from, int to) {
    wantFrom = from;
    wantTo = to;
  }

  /** Returns the size of the smallest range that can be split. */
  abstract int minSize();

  /**
   * Splits a range, and leaves the result in {@link #split}.
   *
   * @param afterPivot whether the key before the range is a lower bound that no thread is moving
   * @param stripes spreads the passes over threads; null to run them here
   */
  abstract void split(int from, int to, boolean afterPivot, @Nullable ParallelPartitioner stripes);

  /** Runs the step that the paper analyzes: the sampling is free, and no pivot is placed. */
  abstract void partitionOnce(int from, int to);

  /** Puts the groups of a range in order. The step has all but its range by now. */
  final void rearrange(int from, int to, @Nullable ParallelPartitioner stripes) {
    step.setRange(from, to);
    if (stripes == null || !rearrangeInStripes(stripes)) {
      rearrangeHere();
    }
    if (maxGroups > 0) {
      split.markFinished(classifier);
    }
  }

  /** Returns false, having moved no key, if one thread must run the step. */
  private boolean rearrangeInStripes(ParallelPartitioner stripes) {
    if (!(this instanceof PivotPartitioner) && !classifier.agreesAcrossStripes()) {
      return false;
    }
    split.groups = maxGroups == 0 ? step.groups() : prepareClassifier();
    if (split.groups > ParallelPartitioner.MAX_GROUPS) {
      return false;
    }
    stripes.rearrange(step, split.groups, split.ends);
    return true;
  }

  /** Rearranges a stripe of another thread's step, and returns the ends of its groups. */
  @Does(Work.STEP)
  final int[] rearrangeStripe(ReusableStep whole, int groups, int from, int to) {
    step.splitLike(whole);
    step.setStripe(from, to);
    rearrangeHere();
    // A comparator that contradicts itself can make the stripes choose different numbers of groups.
    int[] ends = Arrays.copyOf(split.ends, groups);
    Arrays.fill(ends, Math.min(groups, split.groups) - 1, groups, to);
    return ends;
  }

  private void rearrangeHere() {
    int offered = step.groups();
    split.groups = prepareClassifier();
    step.setGroups(split.groups);
    rearranger.rearrange(step, classifier, split.ends);
    step.setGroups(offered);
  }

  /** Prepares the classifier for the step, and returns the number of groups. */
  private int prepareClassifier() {
    classifier.prepare(step);
    if (maxGroups == 0) {
      return step.groups();
    }
    int chosen = classifier.chosenGroups();
    if (chosen < 2 || chosen > maxGroups) {
      throw new IllegalStateException(
          classifier.getClass().getName()
              + " chose "
              + chosen
              + " groups, expected 2 to "
              + maxGroups);
    }
    return chosen;
  }

  /**
   * Makes sure that a step without placed pivots has achieved something. If one unfinished group
   * has all keys, this splits them into those less than, equal to and greater than {@code pivot}.
   */
  final void ensureProgress(int from, int to, long pivot) {
    int group = 0;
    while (split.ends[group] == from) {
      group++;
    }
    if (split.ends[group] == to && !split.isFinished(group)) {
      int less = EqualKeys.gather(keys, from, to, pivot, false);
      int notGreater = EqualKeys.gather(keys, less, to, pivot, true);
      split.reset(from);
      split.add(less, false);
      split.add(notGreater, true);
      split.add(to, false);
    }
  }
}
