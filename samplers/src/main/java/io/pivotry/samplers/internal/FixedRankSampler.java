package io.pivotry.samplers.internal;

import io.pivotry.api.SampleVector;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Sampler;
import io.pivotry.api.spi.SmallSorter;

/** Sorts a sample of fixed size and takes the pivots where a sample vector says. */
abstract class FixedRankSampler implements Sampler {
  private final SampleVector t;
  private final SampleSource source;

  FixedRankSampler(SampleVector t, Settings settings) {
    this.t = t;
    this.source = new SampleSource(settings);
  }

  @Override
  public final void choosePivots(Keys keys, int from, int to, SmallSorter sorter) {
    int size = t.sampleSize();
    source.gather(keys, from, to, size);
    if (size > 1) {
      sorter.sort(keys, from, from + size);
    }
    int skipped = 0;
    for (int i = 0; i < t.pivots(); i++) {
      skipped += t.get(i);
      if (skipped > 0) {
        keys.swap(from + i, from + i + skipped);
      }
    }
  }

  @Override
  public final int minSize() {
    return t.sampleSize();
  }

  @Override
  public final double[] groupShares() {
    return t.groupShares();
  }

  @Override
  public final SampleVector sampleVector() {
    return t;
  }
}
