package io.pivotry.classifiers.internal;

import io.pivotry.api.Part;
import io.pivotry.api.Trait;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Step;

/**
 * Classifies without comparing: the group is the leading digit of {@code key - min}, in a base that
 * spreads the span of the keys evenly over the groups. This makes a stage one pass of a radix sort.
 */
@Part(
    name = "digit",
    description = "the leading digit of key - min, as in radix sort; takes no sampler",
    traits = {Trait.RANGE_BASED, Trait.NUMERIC_KEYS})
public final class DigitClassifier implements Classifier {
  // An offset times the scale stays below groups << FRACTION_BITS, at most 2^62.
  private static final int OFFSET_BITS = 31;
  private static final int FRACTION_BITS = 46;

  private long min;
  private int shift;
  private long scale;

  public DigitClassifier() {}

  @Override
  public void prepare(Step step) {
    min = step.min();
    long span = step.max() - min; // Unsigned.
    shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(span) - OFFSET_BITS);
    scale = ((long) step.groups() << FRACTION_BITS) / ((span >>> shift) + 1);
  }

  @Override
  public int classify(Keys keys, long key) {
    return (int) ((((key - min) >>> shift) * scale) >>> FRACTION_BITS);
  }

  @Override
  public boolean branchFree() {
    return true;
  }
}
