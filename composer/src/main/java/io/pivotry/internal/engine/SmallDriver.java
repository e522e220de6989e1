package io.pivotry.internal.engine;

import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.SmallSorter;
import io.pivotry.internal.small.HeapSorter;

/** The end of a composition: hands ranges to a small sorter. */
final class SmallDriver implements Driver {
  private final Keys keys;
  private final SmallSorter sorter;
  private final int maxSize;

  SmallDriver(Keys keys, SmallSorter sorter) {
    this.keys = keys;
    this.sorter = sorter;
    this.maxSize = sorter.maxSize();
  }

  /** Returns whether adjacent groups may be passed as one range. */
  boolean takesManyGroups() {
    return sorter.adaptive() && maxSize == Integer.MAX_VALUE;
  }

  @Override
  public void sort(int from, int to, int wantFrom, int wantTo, int budget) {
    if (to - from <= maxSize) {
      sorter.sort(keys, from, to);
    } else {
      // Too large for the small sorter, yet too small for the sampler above.
      new HeapSorter().sort(keys, from, to);
    }
  }
}
