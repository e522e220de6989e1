package io.pivotry.api.internal.contract;

import io.pivotry.api.Settings;
import io.pivotry.api.Trait;
import io.pivotry.api.internal.Parts;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Probe;
import io.pivotry.api.spi.Rearranger;
import io.pivotry.api.spi.Sampler;
import io.pivotry.api.spi.Shortcut;

/**
 * The check of one part with one choice of settings.
 *
 * @param <P> the interface whose contract is checked
 */
public abstract class PartCheck<P> extends Check {
  private final Class<P> spi;
  private final Subject subject;
  final Settings settings;

  PartCheck(Class<P> spi, Subject subject, Settings settings) {
    this.spi = spi;
    this.subject = subject;
    this.settings = settings;
  }

  /** Returns the check of a part against the contract of {@code spi}. */
  public static Check of(Class<?> spi, Subject subject, Settings settings) {
    if (spi == Sampler.class) {
      return new SamplerCheck(subject, settings);
    } else if (spi == Classifier.class) {
      return new ClassifierCheck(subject, settings);
    } else if (spi == Rearranger.class) {
      return new RearrangerCheck(subject, settings);
    } else if (spi == Shortcut.class) {
      return new ShortcutCheck(subject, settings);
    } else if (spi == Probe.class) {
      return new ProbeCheck(subject, settings);
    }
    return new SmallSorterCheck(subject, settings);
  }

  final P create() {
    return spi.cast(subject.factory().create(subject.type(), settings));
  }

  final boolean has(Trait trait) {
    return Parts.has(subject.type(), trait);
  }
}
