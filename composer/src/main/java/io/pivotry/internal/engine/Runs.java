package io.pivotry.internal.engine;

import io.pivotry.api.internal.keys.Scratch;
import io.pivotry.api.spi.Keys;

/** Finds long ascending and descending runs, sorts what lies between them, and merges. */
final class Runs {
  /** Shorter ranges are no work for any driver. */
  private static final int MIN_SIZE = 16;

  /** In shorter ranges, looking past the first run would slow random input down measurably. */
  private static final int MIN_PROBED_SIZE = 1024;

  private final Keys keys;
  private final Merger merger;
  private final Outliers outliers;

  /** A run is long if it is this fraction of the range; merging pays less for numeric keys. */
  private final int maxRuns;

  private final int[] borders;

  Runs(Keys keys, Scratch scratch) {
    this.keys = keys;
    this.merger = new Merger(keys, scratch);
    this.outliers = new Outliers(keys, scratch, merger);
    this.maxRuns = keys.numeric() ? 4 : 64;
    this.borders = new int[2 * maxRuns + 2];
  }

  void sort(int from, int to, Driver driver) {
    if (to - from < MIN_SIZE) {
      driver.sort(from, to, from, to);
      return;
    }
    int minRun = Math.max(MIN_SIZE, (to - from - 1) / maxRuns + 1);
    int pieces = 0;
    borders[0] = from;
    for (int start = from; to - start >= minRun; ) {
      int end = ascendingEnd(start, to);
      boolean descending =
          end < to && (end == start + 1 || !keys.less(keys.get(start), keys.get(end - 1)));
      if (descending) {
        end = descendingEnd(end, to);
      }
      if (end - start >= minRun) {
        if (descending) {
          reverse(keys, start, end);
        }
        pieces = sortGap(pieces, start, driver);
        borders[++pieces] = end;
        start = end;
      } else if (to - from >= MIN_PROBED_SIZE) {
        start += minRun;
      } else {
        break;
      }
    }
    merge(0, sortGap(pieces, to, driver));
  }

  /** Sorts the keys from the last piece up to {@code end}, if any, and makes them a piece. */
  private int sortGap(int pieces, int end, Driver driver) {
    if (borders[pieces] == end) {
      return pieces;
    }
    outliers.sort(borders[pieces], end, driver);
    borders[pieces + 1] = end;
    return pieces + 1;
  }

  private void merge(int first, int last) {
    if (last - first > 1) {
      int middle = (first + last) / 2;
      merge(first, middle);
      merge(middle, last);
      merger.merge(borders[first], borders[middle], borders[last]);
    }
  }

  private int ascendingEnd(int start, int to) {
    long previous = keys.get(start);
    int end = start + 1;
    for (; end < to; end++) {
      long key = keys.get(end);
      if (keys.less(key, previous)) {
        break;
      }
      previous = key;
    }
    keys.countScanned(end - start);
    return end;
  }

  private int descendingEnd(int start, int to) {
    long previous = keys.get(start);
    int end = start + 1;
    for (; end < to; end++) {
      long key = keys.get(end);
      if (keys.less(previous, key)) {
        break;
      }
      previous = key;
    }
    keys.countScanned(end - start);
    return end;
  }

  static void reverse(Keys keys, int from, int to) {
    for (int i = 0, half = (to - from) / 2; i < half; i++) {
      keys.swap(from + i, to - 1 - i);
    }
    keys.countScanned(to - from);
  }
}
