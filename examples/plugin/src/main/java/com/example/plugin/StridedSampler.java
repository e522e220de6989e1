package com.example.plugin;

import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Sampler;
import io.pivotry.api.spi.SmallSorter;
import java.util.Arrays;

/**
 * Takes as pivots the k keys that cut the range into equal slices. It compares no more than taking
 * the first k keys, and splits ascending or descending input evenly.
 */
@Part(name = "strided", description = "k keys at equal distances are the pivots")
public final class StridedSampler implements Sampler {
  private final int pivots;

  public StridedSampler(Settings settings) {
    pivots = settings.pivots();
  }

  @Override
  public void choosePivots(Keys keys, int from, int to, SmallSorter sorter) {
    long size = (long) to - from;
    for (int i = 0; i < pivots; i++) {
      keys.swap(from + i, from + (int) (size * (i + 1) / (pivots + 1)));
    }
    sorter.sort(keys, from, from + pivots);
  }

  @Override
  public int minSize() {
    return pivots;
  }

  @Override
  public double[] groupShares() {
    double[] shares = new double[pivots + 1];
    Arrays.fill(shares, 1.0 / shares.length);
    return shares;
  }
}
