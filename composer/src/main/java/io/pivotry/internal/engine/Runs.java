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

  // A run is long if it is this fraction of the range; merging pays less for numeric keys.
  private static final int MAX_RUNS = 64;
  private static final int MAX_NUMERIC_RUNS = 4;

  private final Keys keys;
  private final Merger merger;
  private final Outliers outliers;

  private final int[] borders = new int[2 * MAX_RUNS + 2];

  Runs(Keys keys, Scratch scratch) {
    this.keys = keys;
    this.merger = new Merger(keys, scratch);
    this.outliers = new Outliers(keys, scratch, merger);
  }

  /** Returns the length from which a run is long, in a range of this size. */
  static int minRun(int size, boolean numeric) {
    return fraction(size, !numeric ? MAX_RUNS : size < MIN_PROBED_SIZE ? 2 : MAX_NUMERIC_RUNS);
  }

  private static int fraction(int size, int parts) {
    return Math.max(RunFinder.MIN_RUN, (size - 1) / parts + 1);
  }

  /** Sorts a range. Its first run ends at {@code ascendingEnd}, unless that is {@code from}. */
  void sort(int from, int ascendingEnd, int to, Driver driver) {
    int minRun = minRun(to - from, keys.numeric());
    boolean shortFirstRun = ascendingEnd > from && ascendingEnd - from < minRun;
    if (to - from < (shortFirstRun ? Outliers.MIN_SIZE : RunFinder.MIN_RUN)) {
      driver.sort(from, to, from, to);
      return;
    }
    boolean probed = to - from >= MIN_PROBED_SIZE;
    int pieces = 0;
    borders[0] = from;
    for (int start = from; to - start >= minRun; ) {
      int end = start < ascendingEnd ? ascendingEnd : RunFinder.makeRun(keys, start, to, minRun);
      if (end - start >= minRun) {
        pieces = sortGap(pieces, start, driver);
        borders[++pieces] = end;
        start = end;
        // These keys are not random, so a short range too may look for further runs.
        minRun = Math.min(minRun, fraction(to - from, MAX_NUMERIC_RUNS));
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
