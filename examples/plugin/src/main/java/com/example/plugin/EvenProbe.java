package com.example.plugin;

import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.Trait;
import io.pivotry.api.spi.Probe;
import io.pivotry.api.spi.ProbedRange;

/**
 * Says whether the sorted sample lies near a line, so that {@link LineClassifier} fits the keys.
 */
@Part(
    name = "even",
    description = "says whether the keys are spread evenly over their span",
    traits = Trait.NUMERIC_KEYS,
    options =
        @Option(
            name = "max-percent",
            defaultValue = "25",
            description = "how far a sample key may be from the line, in percent of the span"))
public final class EvenProbe implements Probe {
  private final int maxPercent;

  public EvenProbe(Settings settings) {
    maxPercent = settings.integer("max-percent", 0, 100);
  }

  @Override
  public boolean test(ProbedRange range) {
    int last = range.sampleSize() - 1;
    // The span of long keys may overflow a long, so it is a double.
    double first = (double) range.sample(0);
    double span = (double) range.sample(last) - first;
    for (int i = 1; i < last; i++) {
      double distance = Math.abs((double) range.sample(i) - first - span * i / last);
      if (distance > span * maxPercent / 100) {
        return false;
      }
    }
    return span > 0;
  }
}
