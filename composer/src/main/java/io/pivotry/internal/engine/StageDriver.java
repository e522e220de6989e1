package io.pivotry.internal.engine;

import io.pivotry.api.internal.keys.CountingKeys;
import io.pivotry.api.internal.keys.Scratch;
import io.pivotry.api.spi.ElementarySorts;
import io.pivotry.api.spi.Keys;
import io.pivotry.internal.engine.DriverFrames.Does;
import io.pivotry.internal.engine.DriverFrames.Work;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.Plan;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Quicksort's recursion for one stage, on an explicit stack.
 *
 * <p>Each range carries a <i>budget</i>, from which every step above it has taken its cost. A range
 * whose budget is spent goes to heapsort. That bounds the time by O(n log n) and the stack by O(k
 * log n), whatever the parts do.
 */
final class StageDriver implements Driver {
  private static final int FRAME = 3;

  private final Keys keys;
  private final Bounds bounds;
  private final ShortcutRunner[] shortcuts;
  private final Partitioner partitioner;
  private final int cutoff;
  private final Driver below;
  private final boolean belowTakesManyGroups;

  /** The ranges that wait for a step: for each its start, its end and its budget. */
  private int[] stack = new int[64 * FRAME];

  private int top;

  /** The shortcuts are those that are asked about every range. */
  StageDriver(
      Plan.Stage stage,
      ShortcutRunner[] shortcuts,
      Keys keys,
      Scratch scratch,
      Bounds bounds,
      Driver below) {
    this.keys = keys;
    this.bounds = bounds;
    this.shortcuts = shortcuts;
    this.partitioner = Partitioner.of(stage, keys, scratch, bounds, below);
    this.cutoff = Math.max(stage.belowSize(), partitioner.minSize() - 1);
    this.below = below;
    this.belowTakesManyGroups = below.takesManyGroups();
  }

  /** Returns the budget for a range: three times what perfect pivots would spend. */
  static int budget(int size) {
    return 3 * (Integer.SIZE - Integer.numberOfLeadingZeros(size));
  }

  Partitioner partitioner() {
    return partitioner;
  }

  @Override
  @Does(Work.STAGE)
  public void sort(int from, int to, int wantFrom, int wantTo, int inherited) {
    int base = top; // The stack is not empty if a shortcut of this stage is calling.
    schedule(from, to, Math.min(inherited, budget(to - from)), wantFrom, wantTo);
    while (top > base) {
      top -= FRAME;
      int start = stack[top];
      int end = stack[top + 1];
      int budget = stack[top + 2];
      if (budget <= 0) {
        ElementarySorts.heapsort(keys, start, end);
        continue;
      }
      boolean selecting = start < wantFrom || end > wantTo;
      Split split = split(start, end, start > from, wantFrom, wantTo, budget, null);
      budget -= split.cost;
      if (belowTakesManyGroups && split.gap == 0 && !split.anyFinished && !selecting) {
        scheduleInBulk(split, budget, wantFrom, wantTo);
      } else {
        scheduleEach(split, budget, wantFrom, wantTo);
      }
    }
  }

  /** Asks the shortcuts about a range, and partitions it if none of them takes it. */
  @Does(Work.STEP)
  Split split(
      int from,
      int to,
      boolean afterPivot,
      int wantFrom,
      int wantTo,
      int budget,
      @Nullable ParallelPartitioner stripes) {
    bounds.reset(from, to, stripes);
    for (ShortcutRunner shortcut : shortcuts) {
      if (shortcut.run(from, to, wantFrom, wantTo, budget, this)) {
        return shortcut.later;
      }
    }
    partitioner.want(Math.max(from, wantFrom), Math.min(to, wantTo));
    partitioner.split(from, to, afterPivot, stripes);
    Split split = partitioner.split;
    if (keys instanceof CountingKeys counted) {
      counted.meter().split(split.start, split.ends, split.groups, split.gap);
    }
    return split;
  }

  /** Runs one step alone; see {@link Engine#partitionOnce}. */
  void partitionOnce(int from, int to) {
    if (to - from < partitioner.minSize()) {
      throw new IllegalArgumentException(
          "one step needs at least " + partitioner.minSize() + " keys");
    }
    bounds.reset(from, to, null);
    partitioner.partitionOnce(from, to);
  }

  private void scheduleEach(Split split, int budget, int wantFrom, int wantTo) {
    int[] ends = split.ends;
    int start = split.start;
    for (int group = 0; group < split.groups; group++) {
      if (!split.isFinished(group)) {
        schedule(start, ends[group], budget, wantFrom, wantTo);
      }
      start = ends[group] + split.gap;
    }
  }

  /**
   * Hands each stretch of small groups to the small sorter as one range. With about as many groups
   * as keys, a call per group would cost more than sorting it.
   */
  private void scheduleInBulk(Split split, int budget, int wantFrom, int wantTo) {
    int[] ends = split.ends;
    int groups = split.groups;
    int start = split.start;
    for (int group = 0; group < groups; group++) {
      group = nextLarge(ends, group, groups, start);
      int smallEnd = group == 0 ? start : ends[group - 1];
      if (smallEnd - start > 1) {
        below.sort(start, smallEnd, wantFrom, wantTo, budget);
      }
      if (group < groups) {
        start = ends[group];
        schedule(smallEnd, start, budget, wantFrom, wantTo);
      }
    }
  }

  private int nextLarge(int[] ends, int group, int groups, int start) {
    for (; group < groups && ends[group] - start <= cutoff; group++) {
      start = ends[group];
    }
    return group;
  }

  private void schedule(int from, int to, int budget, int wantFrom, int wantTo) {
    if (to - from < 2 || from >= wantTo || to <= wantFrom) {
      return;
    }
    if (to - from <= cutoff) {
      below.sort(from, to, wantFrom, wantTo, budget);
      return;
    }
    if (top == stack.length) {
      stack = Arrays.copyOf(stack, 2 * top);
    }
    stack[top] = from;
    stack[top + 1] = to;
    stack[top + 2] = budget;
    top += FRAME;
  }
}
