package com.example.app;

import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Step;
import java.util.Arrays;

/** A part of the application's own: compares a key with every pivot, and so needs no branch. */
@Part(name = "linear", description = "counts the pivots that a key is not less than")
public final class LinearClassifier implements Classifier {
  private final long[] pivots;

  public LinearClassifier(Settings settings) {
    pivots = new long[settings.pivots()];
  }

  @Override
  public void prepare(Step step) {
    Arrays.setAll(pivots, step::pivot);
  }

  @Override
  public int classify(Keys keys, long key) {
    int group = pivots.length;
    for (long pivot : pivots) {
      group -= keys.lessBit(key, pivot);
    }
    return group;
  }
}
