package io.pivotry.internal.engine;

import io.pivotry.internal.plan.Engine;

/** Sorts ranges of one workspace's keys. */
interface Driver {
  /**
   * Sorts at least the indexes from {@code wantFrom} to {@code wantTo}; see {@link Engine#sort}.
   */
  void sort(int from, int to, int wantFrom, int wantTo);
}
