package io.pivotry.internal.engine;

import io.pivotry.api.internal.keys.Scratch;
import io.pivotry.api.spi.Keys;

/**
 * Sorts a range that ascends but for a few keys: sets those aside, sorts them, and merges them back
 * (Cook and Kim). Of two keys out of order, both go unless their neighbours tell which is wrong.
 */
final class Outliers {
  static final int MIN_SIZE = 256;

  /** Keeps the scratch for numeric keys within a fixed bound. */
  private static final int MAX_NUMERIC_OUTLIERS = 1 << 16;

  /** Outliers tolerated at the very start of a long range; random keys use them up in a dozen. */
  private static final int HEAD_START = 8;

  private static final int PROBES = 8;

  /** From this size on, a vain attempt costs next to nothing. */
  private static final int MAX_PROBED_SIZE = 1 << 14;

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
    int size = to - from;
    boolean probed = keys.numeric() && size < MAX_PROBED_SIZE;
    boolean promising = size >= MIN_SIZE && (!probed || mostlyRises(from, to));
    int ascendingEnd = promising ? moveOutliersToEnd(from, to) : from;
    driver.sort(ascendingEnd, to, ascendingEnd, to);
    merger.merge(from, ascendingEnd, to);
  }

  /** Spares random keys the mispredicted branches of an attempt, and copies of a few keys too. */
  private boolean mostlyRises(int from, int to) {
    int stride = (to - from) / PROBES;
    int rises = 0;
    for (int i = 1, at = from + stride / 2; i < PROBES; i++, at += stride) {
      rises += keys.lessBit(keys.get(at), keys.get(at + stride));
    }
    return rises >= PROBES - 3;
  }

  /** Returns the end of the ascending keys, or {@code from} on giving up. */
  @Outlined
  private int moveOutliersToEnd(int from, int to) {
    int capacity = Math.min((to - from) / 4, keys.numeric() ? MAX_NUMERIC_OUTLIERS : to);
    // Numeric keys are sorted so fast that setting more of them aside does not pay.
    int keysPerOutlier = keys.numeric() ? 32 : 4;
    int headStart = keys.numeric() ? Math.min(HEAD_START, 2 + (to - from) / 512) : HEAD_START;
    Keys aside = scratch.keys(capacity);
    int count = 0;
    int i = from;
    while ((i = keepAscending(i, to, count, from)) < to) {
      if (count + 2 > Math.min(capacity, headStart + (i - from) / keysPerOutlier)) {
        break;
      }
      int last = i - count - 1;
      long high = keys.get(last);
      long low = keys.get(i);
      boolean lowFits = last > from && !keys.less(low, keys.get(last - 1));
      if (lowFits || (i + 1 < to && keys.less(keys.get(i + 1), high))) {
        aside.set(count++, high);
      }
      if (!lowFits) {
        aside.set(count++, low);
        i++;
      }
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
