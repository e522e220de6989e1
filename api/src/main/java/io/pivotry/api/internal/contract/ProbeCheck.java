package io.pivotry.api.internal.contract;

import io.pivotry.api.Settings;
import io.pivotry.api.Trait;
import io.pivotry.api.internal.keys.SampledRange;
import io.pivotry.api.spi.Probe;
import java.util.function.Consumer;

/** Checks the contract of {@link Probe}. */
final class ProbeCheck extends PartCheck<Probe> {
  ProbeCheck(Subject subject, Settings settings) {
    super(Probe.class, subject, settings);
  }

  @Override
  Domain domain() {
    return new Domain(2, 3000, 0, has(Trait.NUMERIC_KEYS));
  }

  @Override
  Consumer<Fixture> instance() {
    Probe probe = create();
    return fixture -> {
      SampledRange range = new SampledRange(fixture.keys);
      range.reset(fixture.from, fixture.to);
      probe.test(range);
      fixture.requireUnmoved();
    };
  }
}
