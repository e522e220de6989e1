package io.pivotry.internal.engine;

import io.pivotry.api.Settings;
import io.pivotry.api.internal.Parts;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Rearranger;
import io.pivotry.api.spi.Sampler;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * One thread's instances of a stage's three parts.
 *
 * @param sampler null under a range-based classifier
 */
public record StageParts(@Nullable Sampler sampler, Classifier classifier, Rearranger rearranger) {
  /** Constructs the parts, telling the later ones what the sampler expects. */
  public static StageParts of(Plan.Stage stage) {
    PartSpec spec = stage.sampler();
    Sampler sampler = spec == null ? null : (Sampler) create(spec, stage.pivots(), null);
    double[] shares = sampler == null ? null : sampler.groupShares();
    return new StageParts(
        sampler,
        (Classifier) create(stage.classifier(), stage.pivots(), shares),
        (Rearranger) create(stage.rearranger(), stage.pivots(), shares));
  }

  static Object create(PartSpec spec, int pivots, double @Nullable [] shares) {
    Settings settings = Settings.of(pivots, spec.options());
    return Parts.create(spec.type(), shares == null ? settings : settings.withGroupShares(shares));
  }
}
