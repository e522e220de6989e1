package io.pivotry.samplers.internal;

import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.SampleVector;
import io.pivotry.api.Settings;

/** Takes k keys as the pivots, without sampling: the paper's t = (0, ..., 0). */
@Part(
    name = "first",
    description = "the first k keys are the pivots; no sampling",
    options = {
      @Option(name = "from", defaultValue = "prefix", description = SampleSource.FROM_HELP),
      @Option(name = "seed", defaultValue = "0", description = SampleSource.SEED_HELP)
    })
public final class FirstSampler extends FixedRankSampler {
  public FirstSampler(Settings settings) {
    super(SampleVector.equidistant(settings.pivots(), 0), settings);
  }
}
