package io.pivotry.api.internal.keys;

import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Step;
import java.util.Objects;

/** A {@link Step} that its owner sets up anew for every range. */
public final class ReusableStep extends KeyRange implements Step {
  private final Scratch scratch;
  private final long[] pivots;
  private long[] sample = {};

  /** How much of {@link #sample} is in use; 0 if the pivots are all the sample there is. */
  private int sampled;

  private int size;
  private int groups;
  private long min;
  private long max;

  /** Creates a step with room for this many pivots: 0 under a range-based classifier. */
  public ReusableStep(Keys keys, Scratch scratch, int pivots) {
    super(keys);
    this.scratch = scratch;
    this.pivots = new long[pivots];
    this.groups = pivots + 1;
  }

  public void setRange(int from, int to) {
    this.from = from;
    this.to = to;
    this.size = to - from;
  }

  /** Narrows the range to a stripe, and keeps the size of the whole step. */
  public void setStripe(int from, int to) {
    this.from = from;
    this.to = to;
  }

  public void setPivot(int index, long pivot) {
    pivots[index] = pivot;
  }

  public void setGroups(int groups) {
    this.groups = groups;
  }

  /** Copies a sorted sample. With a size of 0, the pivots stand for the sample. */
  public void setSample(Keys source, int start, int size) {
    makeRoomForSample(size);
    for (int i = 0; i < size; i++) {
      sample[i] = source.get(start + i);
    }
  }

  private void makeRoomForSample(int size) {
    if (sample.length < size) {
      sample = new long[size];
    }
    sampled = size;
  }

  /** Sets what a range-based classifier divides, and into how many groups. */
  public void setBounds(long min, long max, int groups) {
    this.min = min;
    this.max = max;
    this.groups = groups;
  }

  /** Takes over all but the range from another thread's step. */
  public void splitLike(ReusableStep other) {
    System.arraycopy(other.pivots, 0, pivots, 0, pivots.length);
    makeRoomForSample(other.sampled);
    System.arraycopy(other.sample, 0, sample, 0, sampled);
    setBounds(other.min, other.max, other.groups);
    size = other.size;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int sampleSize() {
    return sampled > 0 ? sampled : pivots.length;
  }

  @Override
  public long sample(int index) {
    return sampled > 0 ? sample[Objects.checkIndex(index, sampled)] : pivots[index];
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
