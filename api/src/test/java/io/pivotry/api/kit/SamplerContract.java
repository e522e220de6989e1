package io.pivotry.api.kit;

import io.pivotry.api.spi.Sampler;

/** Tests that a {@link Sampler} keeps every key and puts ascending pivots first. */
public abstract class SamplerContract extends PartContract {
  /** Tests the part of this class. */
  protected SamplerContract(Class<? extends Sampler> type) {
    super(Sampler.class, type);
  }
}
