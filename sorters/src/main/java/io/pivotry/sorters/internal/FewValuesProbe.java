package io.pivotry.sorters.internal;

import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.Probe;
import io.pivotry.api.spi.ProbedRange;

/**
 * Says whether keys take few values. It compares the distinct keys of the sample with the number
 * that is expected of {@code max-values} values which are equally frequent.
 */
@Part(
    name = "few-values",
    description = "says whether the keys take few distinct values",
    options =
        @Option(
            name = "max-values",
            defaultValue = "100",
            description = "about how many values are still few"))
public final class FewValuesProbe implements Probe {
  private final int maxValues;

  public FewValuesProbe(Settings settings) {
    maxValues = settings.integer("max-values", 2, 1000);
  }

  @Override
  public boolean test(ProbedRange range) {
    int size = range.sampleSize();
    int distinct = 1;
    for (int i = 1; i < size; i++) {
      distinct += range.keys().compare(range.sample(i - 1), range.sample(i)) != 0 ? 1 : 0;
    }
    return distinct <= maxValues * (1 - Math.pow(1 - 1.0 / maxValues, size));
  }
}
