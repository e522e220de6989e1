package io.pivotry.internal.engine;

import io.pivotry.api.spi.Keys;
import io.pivotry.internal.small.HeapSorter;
import java.util.Arrays;

/**
 * Quicksort's recursion for one stage, on an explicit stack.
 *
 * <p>Each range carries a budget that every step above it has drawn on. A range whose budget is
 * spent goes to heapsort, which bounds the time by O(n log n) and the stack by O(k log n).
 */
final class StageDriver implements Driver {
  private static final int FRAME = 3;

  private final Keys keys;
  private final Partitioner partitioner;
  private final int cutoff;
  private final Driver below;
  private final boolean belowTakesManyGroups;
  private int[] stack = new int[64 * FRAME];
  private int top;

  StageDriver(Keys keys, Partitioner partitioner, int belowSize, Driver below) {
    this.keys = keys;
    this.partitioner = partitioner;
    this.cutoff = Math.max(belowSize, partitioner.minSize() - 1);
    this.below = below;
    this.belowTakesManyGroups = below instanceof SmallDriver small && small.takesManyGroups();
  }

  /** Returns the budget for a range: three times what perfect pivots would spend. */
  static int budget(int size) {
    return 3 * (Integer.SIZE - Integer.numberOfLeadingZeros(size));
  }

  Partitioner partitioner() {
    return partitioner;
  }

  @Override
  public void sort(int from, int to, int wantFrom, int wantTo, int inherited) {
    schedule(from, to, Math.min(inherited, budget(to - from)), wantFrom, wantTo);
    while (top > 0) {
      top -= FRAME;
      int start = stack[top];
      int end = stack[top + 1];
      int budget = stack[top + 2];
      if (budget <= 0) {
        new HeapSorter().sort(keys, start, end);
        continue;
      }
      partitioner.split(start, end, start > from, null);
      budget -= partitioner.stepCost();
      if (belowTakesManyGroups && partitioner.gap() == 0 && wantFrom <= start && end <= wantTo) {
        scheduleInBulk(budget, wantFrom, wantTo);
      } else {
        scheduleEach(budget, wantFrom, wantTo);
      }
    }
  }

  private void scheduleEach(int budget, int wantFrom, int wantTo) {
    int[] ends = partitioner.ends();
    int start = partitioner.start();
    for (int group = 0; group < partitioner.groups(); group++) {
      schedule(start, ends[group], budget, wantFrom, wantTo);
      start = ends[group] + partitioner.gap();
    }
  }

  /** With about as many groups as keys, a call per group would cost more than sorting it. */
  private void scheduleInBulk(int budget, int wantFrom, int wantTo) {
    int[] ends = partitioner.ends();
    int groups = partitioner.groups();
    int start = partitioner.start();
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
