package io.pivotry.internal.engine;

import io.pivotry.api.internal.keys.Scratch;
import io.pivotry.api.spi.Keys;

/** Finds long ascending and descending runs, sorts what lies between them, and merges. */
final class Runs {
  /**
   * In shorter ranges, looking past the first run would slow random input down measurably, and
   * numeric keys repay a merge only if that run is half of them.
   */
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

  /** Sorts a range. Its first run ends at {@code ascendingEnd}, unless that is {@code from}. */
  void sort(int from, int ascendingEnd, int to, Driver driver) {
    if (to - from < RunFinder.MIN_RUN) {
      driver.sort(from, to, from, to);
      return;
    }
    boolean probed = to - from >= MIN_PROBED_SIZE;
    int share = probed || !keys.numeric() ? (to - from - 1) / maxRuns + 1 : (to - from) / 2;
    int minRun = Math.max(RunFinder.MIN_RUN, share);
    int pieces = 0;
    borders[0] = from;
    for (int start = from; to - start >= minRun; ) {
      int end = start < ascendingEnd ? ascendingEnd : RunFinder.makeRun(keys, start, to, minRun);
      if (end - start >= minRun) {
        pieces = sortGap(pieces, start, driver);
        borders[++pieces] = end;
        start = end;
      } else if (probed) {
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
}
