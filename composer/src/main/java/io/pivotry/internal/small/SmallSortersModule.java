package io.pivotry.internal.small;

import io.pivotry.api.PartsModule;

/** Registers the built-in small sorters. */
public final class SmallSortersModule extends PartsModule {
  @Override
  protected void configure() {
    addSmallSorter(InsertionSorter.class);
    addSmallSorter(NetworkSorter.class);
    addSmallSorter(SimdNetworkSorter.class);
    addSmallSorter(HeapSorter.class);
    addSmallSorter(JdkSorter.class);
  }
}
