package io.pivotry.sorters.internal;

import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.Probe;
import io.pivotry.api.spi.ProbedRange;

/**
 * Says whether numeric keys crowd in a small part of their span, as counts and sizes do. Digits
 * split such keys badly. It says no to keys under a comparator, which have no span.
 */
@Part(
    name = "skewed",
    description = "says whether half of the keys crowd in a small part of their span",
    options =
        @Option(
            name = "one-in",
            defaultValue = "16",
            description = "a part is small if this many fit in the span"))
public final class SkewedProbe implements Probe {
  private final int oneIn;

  public SkewedProbe(Settings settings) {
    oneIn = settings.integer("one-in", 2, Integer.MAX_VALUE);
  }

  @Override
  public boolean test(ProbedRange range) {
    if (!range.keys().numeric()) {
      return false;
    }
    int size = range.sampleSize();
    // Differences are unsigned, as the keys may span their whole type.
    long span = range.sample(size - 1) - range.sample(0);
    long small = span >= 0 ? span / oneIn : (span >>> 1) / oneIn * 2;
    for (int i = 0, half = size / 2; span != 0 && i + half < size; i++) {
      if (Long.compareUnsigned(range.sample(i + half) - range.sample(i), small) <= 0) {
        return true;
      }
    }
    return false;
  }
}
