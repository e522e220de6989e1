package io.pivotry.internal.engine;

import io.pivotry.api.SampleVector;
import io.pivotry.api.internal.keys.ReusableStep;
import io.pivotry.api.spi.ElementarySorts;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Sampler;
import io.pivotry.api.spi.SmallSorter;
import io.pivotry.internal.engine.DriverFrames.Does;
import io.pivotry.internal.engine.DriverFrames.Work;
import org.jspecify.annotations.Nullable;

/**
 * Runs a sampler, and gives the step its pivots and its sorted sample.
 *
 * <p>This is also the sorter that the sampler calls, which is how it gets to see the sample. It
 * sorts short samples by insertion, and long ones by the next stage if there is one.
 */
final class Sampling implements SmallSorter {
  private static final int INSERTION_SIZE = 24;

  private final Sampler sampler;
  private final int k;
  private final ReusableStep step;
  private final @Nullable Driver nextStage;
  private int rangeStart;

  Sampling(Sampler sampler, int k, ReusableStep step, Driver below) {
    this.sampler = sampler;
    this.k = k;
    this.step = step;
    this.nextStage = below.takesAnySize() ? below : null;
  }

  int minSize() {
    return sampler.minSize();
  }

  /** Samples a range of the step's keys, or of their uncounted view. */
  @Does(Work.SAMPLING)
  void run(Keys keys, int from, int to, int wantFrom, int wantTo) {
    rangeStart = from;
    step.setSample(keys, from, 0);
    sampler.choosePivots(keys, from, to, wantFrom, wantTo, this);
    for (int i = 0; i < k; i++) {
      step.setPivot(i, step.keys().get(from + i));
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A sampler may also sort a copy, or uncounted keys.
  public void sort(Keys keys, int from, int to) {
    int size = to - from;
    if (size <= INSERTION_SIZE) {
      ElementarySorts.insertionSort(keys, from, to);
    } else if (keys == step.keys() && nextStage != null) {
      nextStage.sort(from, to, from, to);
    } else {
      ElementarySorts.heapsort(keys, from, to);
    }
    if (size > k
        && size <= SampleVector.MAX_SAMPLE_SIZE
        && from == rangeStart
        && keys.uncounted() == step.keys().uncounted()) {
      step.setSample(keys.uncounted(), from, size);
    }
  }
}
