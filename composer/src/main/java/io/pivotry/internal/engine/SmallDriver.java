package io.pivotry.internal.engine;

import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.SmallSorter;
import io.pivotry.internal.engine.DriverFrames.Does;
import io.pivotry.internal.engine.DriverFrames.Work;

/** The end of a composition: hands ranges to a small sorter. */
final class SmallDriver implements Driver {
  private final Keys keys;
  private final SmallSorter sorter;
  private final Bounds bounds;
  private final boolean usesBounds;

  SmallDriver(Keys keys, SmallSorter sorter, Bounds bounds) {
    this.bounds = bounds;
    usesBounds = sorter.usesBounds() && keys.numeric();
    this.keys = keys;
    this.sorter = sorter;
  }

  @Override
  public boolean takesAnySize() {
    return usesBounds && sorter.maxSize() == Integer.MAX_VALUE; // A radix sort is linear.
  }

  @Override
  public boolean takesManyGroups() {
    return sorter.adaptive() && sorter.maxSize() == Integer.MAX_VALUE;
  }

  @Override
  @Does(Work.SMALL_SORTER)
  public void sort(int from, int to, int wantFrom, int wantTo, int budget) {
    if (usesBounds) {
      bounds.reset(from, to, null);
    }
    sortPassedOn(from, to, wantFrom, wantTo, budget);
  }

  @Override
  @Does(Work.SMALL_SORTER)
  public void sortPassedOn(int from, int to, int wantFrom, int wantTo, int budget) {
    if (usesBounds) {
      sorter.sort(keys, from, to, bounds.min(), bounds.max());
    } else {
      sorter.sort(keys, from, to);
    }
  }
}
