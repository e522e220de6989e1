package io.pivotry.api.kit;

import io.pivotry.api.spi.Rearranger;

/** Tests that a {@link Rearranger} keeps every key and orders the groups. */
public abstract class RearrangerContract extends PartContract {
  /** Tests the part of this class. */
  protected RearrangerContract(Class<? extends Rearranger> type) {
    super(Rearranger.class, type);
  }
}
