package io.pivotry.sorters.internal;

import io.pivotry.api.Part;
import io.pivotry.api.spi.ElementarySorts;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.SmallSorter;

/** Heapsort: in place, and at most 2 n log2 n comparisons on any input. */
@Part(name = "heap", description = "heapsort: O(n log n) on any input, in place")
public final class HeapSorter implements SmallSorter {
  @Override
  public void sort(Keys keys, int from, int to) {
    ElementarySorts.heapsort(keys, from, to);
  }
}
