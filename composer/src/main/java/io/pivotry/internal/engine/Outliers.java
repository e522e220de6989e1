package io.pivotry.internal.engine;

import io.pivotry.api.internal.keys.Scratch;
import io.pivotry.api.spi.Keys;

/**
 * Sorts a range that ascends but for a few keys: sets those aside, sorts them, and merges them back
 * (Cook and Kim). Of two keys out of order either may be the outlier, so both go.
 */
final class Outliers {
  private static final int MIN_SIZE = 256;

  /** Keeps the scratch for numeric keys within a fixed bound. */
  private static final int MAX_NUMERIC_OUTLIERS = 1 << 16;

  /** Outliers tolerated at the very start; random keys use this up within a dozen keys. */
  private static final int HEAD_START = 8;

  private final Keys keys;
  private final Scratch scratch;
  private final Merger merger;

  Outliers(Keys keys, Scratch scratch, Merger merger) {
    this.keys = keys;
    this.scratch = scratch;
    this.merger = merger;
  }

  /** Sorts the range, all of it by {@code driver} if there are too many outliers. */
  void sort(int from, int to, Driver driver) {
    int ascendingEnd = to - from < MIN_SIZE ? from : moveOutliersToEnd(from, to);
    driver.sort(ascendingEnd, to, ascendingEnd, to);
    merger.merge(from, ascendingEnd, to);
  }

  /** Returns the end of the ascending keys, or {@code from} on giving up. */
  private int moveOutliersToEnd(int from, int to) {
    int capacity = Math.min((to - from) / 4, keys.numeric() ? MAX_NUMERIC_OUTLIERS : to);
    // Numeric keys are sorted so fast that setting more of them aside does not pay.
    int keysPerOutlier = keys.numeric() ? 16 : 4;
    Keys aside = scratch.keys(capacity);
    int count = 0;
    int i = from;
    while ((i = keepAscending(i, to, count, from)) < to) {
      if (count + 2 > Math.min(capacity, HEAD_START + (i - from) / keysPerOutlier)) {
        break;
      }
      aside.set(count, keys.get(i - count - 1));
      aside.set(count + 1, keys.get(i++));
      count += 2;
    }
    aside.copy(0, keys, i - count, count);
    keys.countScanned(2L * (i - from));
    return i == to ? to - count : from;
  }

  /** Moves keys left by {@code shift} while they continue the ascent; returns where it stops. */
  private int keepAscending(int i, int to, int shift, int from) {
    if (i == to) {
      return i;
    }
    if (i - shift == from) {
      keys.set(from, keys.get(i++));
    }
    for (long previous = keys.get(i - shift - 1); i < to; i++) {
      long key = keys.get(i);
      if (keys.less(key, previous)) {
        break;
      }
      keys.set(i - shift, key);
      previous = key;
    }
    return i;
  }
}
