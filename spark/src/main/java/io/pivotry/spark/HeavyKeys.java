package io.pivotry.spark;

import io.pivotry.Pivotry;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The pivots that are frequent in the sample, and the partitions that share their copies.
 *
 * <p>A classifier puts all copies of a key in one group. But a key that equals pivots may go to any
 * group that those pivots border on, and the output is still in order. The copies are dealt out in
 * the proportions that the sample shows, so that they overload no partition.
 *
 * <pre>
 * sorted sample   1 2 5 | 5 5 5 | 5 7 8    both pivots are 5
 * partition         0       1       2      these get 1/5, 3/5 and 1/5 of the copies of 5
 * </pre>
 */
final class HeavyKeys implements Serializable {
  private static final long serialVersionUID = 1;

  /** A key is heavy if its copies fill more than this share of one partition. */
  private static final double HEAVY_SHARE = 0.05;

  /** The multiples of this number, modulo 1, fill the unit interval evenly at every length. */
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

  /**
   * The copies of a heavy key in the sorted sample, measured in partitions.
   *
   * @param firstGroup the first group that they may go to
   */
  private record Run(int firstGroup, double start, double length) implements Serializable {}

  /** Holds each run at the group in which the classifier puts its key. */
  private final @Nullable Run[] runs;

  /** Finds the heavy keys among ascending pivots that were chosen from this sample. */
  HeavyKeys(long[] sample, long[] pivots) {
    long[] sorted = sample.clone();
    Pivotry.sort(sorted);
    runs = new Run[pivots.length + 1];
    double unit = (double) runs.length / sorted.length;
    int start = 0;
    int group = 0;
    while (group < pivots.length) {
      int firstGroup = group;
      long pivot = pivots[group];
      while (group < pivots.length && pivots[group] == pivot) {
        group++;
      }
      while (start < sorted.length && sorted[start] < pivot) {
        start++;
      }
      int end = start;
      while (end < sorted.length && sorted[end] == pivot) {
        end++;
      }
      int copies = end - start;
      if (copies > 1 && copies * unit > HEAVY_SHARE) {
        runs[group] = new Run(firstGroup, start * unit, copies * unit);
      }
    }
  }

  private HeavyKeys(int groups) {
    runs = new Run[groups];
  }

  /** Returns an instance for which no key is heavy. */
  static HeavyKeys none(int groups) {
    return new HeavyKeys(groups);
  }

  boolean any() {
    return Arrays.stream(runs).anyMatch(Objects::nonNull);
  }

  /** Returns whether the pivot at the lower end of this group is a heavy key. */
  boolean opens(int group) {
    return runs[group] != null;
  }

  Dealer dealer(int task) {
    return new Dealer(task);
  }

  /**
   * Deals out the copies that one task meets. Each heavy key has its own counter, so a task that is
   * run again sends as many copies to each partition, in whatever order it meets them.
   */
  final class Dealer {
    private final long[] counters = new long[runs.length];

    /** Starts each task at another count, so that small tasks do not all favour one partition. */
    private Dealer(int task) {
      Arrays.fill(counters, task);
    }

    /** Returns the partition for the next copy of the heavy key that opens this group. */
    int deal(int group) {
      Run run = Objects.requireNonNull(runs[group]);
      double fraction = ((double) counters[group]++ * GOLDEN_RATIO) % 1;
      int partition = (int) (run.start() + run.length() * fraction);
      return Math.max(run.firstGroup(), Math.min(partition, group));
    }
  }
}
