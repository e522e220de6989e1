package io.pivotry.api.internal.keys;

import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Step;

/** A {@link Step} that its owner sets up anew for every range. */
public final class ReusableStep implements Step {
  private final Keys keys;
  private final Scratch scratch;
  private final long[] pivots;
  private int from;
  private int to;
  private int groups;
  private long min;
  private long max;

  /** Creates a step with room for this many pivots: 0 under a range-based classifier. */
  public ReusableStep(Keys keys, Scratch scratch, int pivots) {
    this.keys = keys;
    this.scratch = scratch;
    this.pivots = new long[pivots];
    this.groups = pivots + 1;
  }

  public void setRange(int from, int to) {
    this.from = from;
    this.to = to;
  }

  public void setPivot(int index, long pivot) {
    pivots[index] = pivot;
  }

  /** Sets what a range-based classifier divides, and into how many groups. */
  public void setBounds(long min, long max, int groups) {
    this.min = min;
    this.max = max;
    this.groups = groups;
  }

  /** Takes over the pivots or bounds of another thread's step. */
  public void splitLike(ReusableStep other) {
    System.arraycopy(other.pivots, 0, pivots, 0, pivots.length);
    setBounds(other.min, other.max, other.groups);
  }

  @Override
  public Keys keys() {
    return keys;
  }

  @Override
  public int from() {
    return from;
  }

  @Override
  public int to() {
    return to;
  }

  @Override
  public int groups() {
    return groups;
  }

  @Override
  public long pivot(int index) {
    return pivots[index];
  }

  @Override
  public long min() {
    return min;
  }

  @Override
  public long max() {
    return max;
  }

  @Override
  public Keys scratchKeys(int length) {
    return scratch.keys(length);
  }

  @Override
  public char[] scratchGroups(int length) {
    return scratch.groups(length);
  }
}
