package io.pivotry.api.kit;

import io.pivotry.api.spi.SmallSorter;

/** Tests that a {@link SmallSorter} sorts its range and touches nothing else. */
public abstract class SmallSorterContract extends PartContract {
  /** Tests the part of this class. */
  protected SmallSorterContract(Class<? extends SmallSorter> type) {
    super(SmallSorter.class, type);
  }
}
