package io.pivotry.internal.config;

import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Probe;
import io.pivotry.api.spi.Rearranger;
import io.pivotry.api.spi.Sampler;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.api.spi.SmallSorter;
import java.util.Locale;

/** The kinds of parts. Each has its own names. */
public enum Kind {
  SAMPLER(Sampler.class),
  CLASSIFIER(Classifier.class),
  REARRANGER(Rearranger.class),
  SMALL_SORTER(SmallSorter.class),
  SHORTCUT(Shortcut.class),
  PROBE(Probe.class);

  private final Class<?> spi;

  Kind(Class<?> spi) {
    this.spi = spi;
  }

  /** Returns the interface that parts of this kind implement. */
  public Class<?> spi() {
    return spi;
  }

  /** Returns the kind as messages name it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
