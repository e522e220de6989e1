package com.example.spark;

import io.pivotry.Composition;
import io.pivotry.Pivots;
import java.io.Serializable;
import java.util.Arrays;
import org.apache.spark.Partitioner;

/**
 * A Spark partitioner that is a composition's sampler and classifier: one partition per group.
 *
 * <p>A key that equals pivots may go to any group that they border on. Its copies are dealt out to
 * those in the proportions that the sample shows, so that a heavy key overloads none.
 */
final class PivotPartitioner extends Partitioner {
  private static final long serialVersionUID = 1;

  /** Its multiples, modulo 1, fill the unit interval evenly at every length. */
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

  /** What Spark's shuffle takes as a key: the copy of {@code key} with this serial number. */
  record Copy(long key, long number) implements Serializable {}

  /**
   * The copies of a pivot.
   *
   * @param firstGroup the first group that they may go to
   * @param start where they start in the sorted sample, in units of one partition
   * @param length how much of it they take up
   */
  private record Run(long key, int firstGroup, double start, double length)
      implements Serializable {}

  private final Pivots pivots;
  private final Run[] runs;

  PivotPartitioner(Composition composition, long[] sample) {
    pivots = composition.choosePivots(sample);
    long[] values = pivots.toArray();
    double unit = (double) pivots.groups() / sample.length;
    runs = new Run[values.length];
    for (int i = 0; i < runs.length; i++) {
      long pivot = values[i];
      if (i > 0 && pivot == values[i - 1]) {
        runs[i] = runs[i - 1];
      } else {
        long smaller = Arrays.stream(sample).filter(key -> key < pivot).count();
        long equal = Arrays.stream(sample).filter(key -> key == pivot).count();
        runs[i] = new Run(pivot, i, unit * (double) smaller, unit * (double) equal);
      }
    }
  }

  @Override
  public int numPartitions() {
    return pivots.groups();
  }

  @Override
  public int getPartition(Object key) {
    Copy copy = (Copy) key;
    return partitionOf(copy.key(), groupOf(copy.key()), copy.number());
  }

  int groupOf(long key) {
    return pivots.groupOf(key);
  }

  /** Returns whether a key of this group equals a pivot, so that its serial number matters. */
  boolean isPivot(long key, int group) {
    return group > 0 && key == runs[group - 1].key();
  }

  /** Returns the partition of a numbered copy of a key that is in this group. */
  int partitionOf(long key, int group, long number) {
    if (!isPivot(key, group)) {
      return group;
    }
    Run run = runs[group - 1];
    double place = run.start() + run.length() * (((double) number * GOLDEN_RATIO) % 1);
    return Math.max(run.firstGroup(), Math.min((int) place, group));
  }
}
