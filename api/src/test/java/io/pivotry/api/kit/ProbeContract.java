package io.pivotry.api.kit;

import io.pivotry.api.spi.Probe;

/** Tests that a {@link Probe} ends, reads only its range and moves no key. */
public abstract class ProbeContract extends PartContract {
  /** Tests the part of this class. */
  protected ProbeContract(Class<? extends Probe> type) {
    super(Probe.class, type);
  }
}
