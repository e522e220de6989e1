package io.pivotry.sorters;

import io.pivotry.api.PartsModule;
import io.pivotry.sorters.internal.CountingSort;
import io.pivotry.sorters.internal.FewValuesProbe;
import io.pivotry.sorters.internal.HeapSorter;
import io.pivotry.sorters.internal.InsertionSorter;
import io.pivotry.sorters.internal.JdkSorter;
import io.pivotry.sorters.internal.LongRunProbe;
import io.pivotry.sorters.internal.LsdSorter;
import io.pivotry.sorters.internal.MergeSorter;
import io.pivotry.sorters.internal.NetworkSorter;
import io.pivotry.sorters.internal.OutliersShortcut;
import io.pivotry.sorters.internal.PresortedProbe;
import io.pivotry.sorters.internal.RunsShortcut;
import io.pivotry.sorters.internal.SimdNetworkSorter;
import io.pivotry.sorters.internal.SkewedProbe;
import io.pivotry.sorters.internal.SmallestShortcut;
import io.pivotry.sorters.internal.TiesShortcut;

/** Registers the built-in small sorters, shortcuts and probes. */
public final class SortersModule extends PartsModule {
  /** Called by {@link java.util.ServiceLoader}. */
  public SortersModule() {}

  @Override
  protected void configure() {
    addSmallSorter(InsertionSorter.class);
    addSmallSorter(NetworkSorter.class);
    addSmallSorter(SimdNetworkSorter.class);
    addSmallSorter(HeapSorter.class);
    addSmallSorter(MergeSorter.class);
    addSmallSorter(LsdSorter.class);
    addSmallSorter(JdkSorter.class);
    addShortcut(RunsShortcut.class);
    addShortcut(OutliersShortcut.class);
    addShortcut(CountingSort.class);
    addShortcut(TiesShortcut.class);
    addShortcut(SmallestShortcut.class);
    addProbe(PresortedProbe.class);
    addProbe(LongRunProbe.class);
    addProbe(FewValuesProbe.class);
    addProbe(SkewedProbe.class);
  }
}
