package io.pivotry.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The paper's vector t: the sorted sample has t_0 keys before the first pivot, t_1 between the
 * first two, and so on. Immutable.
 */
public final class SampleVector {
  /** The largest sample, pivots included. */
  public static final int MAX_SAMPLE_SIZE = 1 << 20;

  private final int[] t;
  private final int sampleSize;

  private SampleVector(int[] t) {
    if (t.length < 2) {
      throw new IllegalArgumentException("a sample vector has at least 2 entries");
    }
    long size = t.length - 1L;
    for (int entry : t) {
      if (entry < 0) {
        throw new IllegalArgumentException("a sample vector has no negative entry");
      }
      size += entry;
    }
    if (size > MAX_SAMPLE_SIZE) {
      throw new IllegalArgumentException(
          "a sample has at most " + MAX_SAMPLE_SIZE + " keys, found " + size);
    }
    this.t = t;
    this.sampleSize = (int) size;
  }

  /**
   * Returns the vector with these k + 1 entries.
   *
   * @throws IllegalArgumentException if one is negative or the sample is too large
   */
  public static SampleVector of(int... t) {
    return new SampleVector(t.clone());
  }

  /** Returns the vector for k pivots whose entries all equal {@code gap}. */
  public static SampleVector equidistant(int pivots, int gap) {
    int[] t = new int[pivots + 1];
    Arrays.fill(t, gap);
    return new SampleVector(t);
  }

  /** Returns k. */
  public int pivots() {
    return t.length - 1;
  }

  /** Returns how many sample keys belong to a group. */
  public int get(int group) {
    return t[group];
  }

  /** Returns the paper's kappa: the size of the sample, pivots included. */
  public int sampleSize() {
    return sampleSize;
  }

  /** Returns the expected share of each group in a random input. */
  public double[] groupShares() {
    double[] shares = new double[t.length];
    for (int group = 0; group < t.length; group++) {
      shares[group] = (t[group] + 1.0) / (sampleSize + 1);
    }
    return shares;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SampleVector vector && Arrays.equals(t, vector.t);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(t);
  }

  /** Returns the list as configuration takes it. */
  @Override
  public String toString() {
    return Arrays.toString(t);
  }
}
