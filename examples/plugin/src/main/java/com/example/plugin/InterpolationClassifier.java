package com.example.plugin;

import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.Trait;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Step;

/**
 * Computes where a key lies between the outer pivots, and searches only the pivots near that place.
 *
 * <p>The span of the pivots is cut into equal cells. On evenly spread keys most cells hold no
 * pivot, and their keys need no comparison at all. On any keys it is at worst a binary search.
 */
@Part(
    name = "interpolation",
    description = "finds the group by interpolating between the outer pivots",
    traits = Trait.NUMERIC_KEYS,
    maxPivots = 4095,
    options =
        @Option(name = "cells", defaultValue = "16", description = "cells per group: 1 to 64"))
public final class InterpolationClassifier implements Classifier {
  private final long[] pivots;
  private final int cells;

  /** The number of pivots in the cells before each cell. */
  private final int[] pivotsBefore;

  private long low;
  private long high;
  private int shift;

  public InterpolationClassifier(Settings settings) {
    pivots = new long[settings.pivots()];
    cells = settings.integer("cells", 1, 64) * (pivots.length + 1);
    pivotsBefore = new int[cells + 1];
  }

  @Override
  public void prepare(Step step) {
    for (int i = 0; i < pivots.length; i++) {
      pivots[i] = step.pivot(i);
    }
    low = pivots[0];
    high = pivots[pivots.length - 1];
    // The span can exceed Long.MAX_VALUE, so it is unsigned.
    shift = 0;
    while (Long.compareUnsigned((high - low) >>> shift, cells) >= 0) {
      shift++;
    }
    int cell = 0;
    for (int i = 0; i < pivots.length; i++) {
      for (int last = cellOf(pivots[i]); cell <= last; cell++) {
        pivotsBefore[cell] = i;
      }
    }
    pivotsBefore[cell] = pivots.length;
  }

  @Override
  public int classify(Keys keys, long key) {
    int cell = cellOf(key);
    int first = pivotsBefore[cell];
    int last = pivotsBefore[cell + 1];
    while (first < last) {
      int middle = (first + last) >>> 1;
      // Comparing through keys lets the cost meter count.
      if (keys.less(key, pivots[middle])) {
        last = middle;
      } else {
        first = middle + 1;
      }
    }
    return first;
  }

  private int cellOf(long key) {
    return (int) ((Math.max(low, Math.min(key, high)) - low) >>> shift);
  }
}
