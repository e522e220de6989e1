package io.pivotry.api.internal.keys;

import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.ProbedRange;
import java.util.Objects;

/** A {@link ProbedRange} that its owner turns to one range after another. */
public final class SampledRange extends KeyRange implements ProbedRange {
  private static final int MIN_SAMPLE = 16;
  private static final int MAX_SAMPLE = 64;

  private final long[] sample = new long[MAX_SAMPLE];

  /** How much of the sample is in use; 0 until it is drawn. */
  private int sampled;

  /** The first run; 0 until it is scanned. */
  private int run;

  public SampledRange(Keys keys) {
    super(keys);
  }

  /** Turns to a range, and forgets what was read of the last. */
  public void reset(int from, int to) {
    this.from = from;
    this.to = to;
    sampled = 0;
    run = 0;
  }

  @Override
  public int sampleSize() {
    if (sampled == 0) {
      drawSample();
    }
    return sampled;
  }

  @Override
  public long sample(int index) {
    return sample[Objects.checkIndex(index, sampleSize())];
  }

  private void drawSample() {
    int wanted = Math.max(MIN_SAMPLE, Math.min(MAX_SAMPLE, (int) Math.sqrt(to - from) / 2));
    int size = Math.min(to - from, wanted);
    int stride = (to - from) / size;
    for (int i = 0; i < size; i++) {
      // The offset in a stride varies, so that a period in the keys cannot hide their other values.
      long fraction = Integer.toUnsignedLong(i * i * 0x9E3779B9);
      long key = keys.get(from + i * stride + (int) ((fraction * stride) >>> Integer.SIZE));
      int place = placeOf(key, i);
      System.arraycopy(sample, place, sample, place + 1, i - place);
      sample[place] = key;
    }
    sampled = size;
  }

  /** Searches the start of the sample by halving, without a branch on the keys. */
  private int placeOf(long key, int size) {
    int place = 0;
    for (int left = size; left > 0; left /= 2) {
      place += (left - left / 2) & -keys.lessBit(sample[place + (left - 1) / 2], key);
    }
    return place;
  }

  @Override
  public int firstRun() {
    if (run == 0) {
      run = keys instanceof ElementKeys elements ? elements.firstRun() : scanFirstRun();
    }
    return run;
  }

  private int scanFirstRun() {
    boolean descends = keys.less(keys.get(from + 1), keys.get(from));
    int end = from + 2;
    while (end < to && keys.less(keys.get(end), keys.get(end - 1)) == descends) {
      end++;
    }
    keys.countScanned(end - from);
    return descends ? from - end : end - from;
  }
}
