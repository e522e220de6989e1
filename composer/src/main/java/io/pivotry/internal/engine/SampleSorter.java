package io.pivotry.internal.engine;

import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.SmallSorter;
import io.pivotry.internal.small.HeapSorter;
import io.pivotry.internal.small.InsertionSorter;

/** Sorts samples: short ones by insertion, long ones by the next stage if there is one. */
final class SampleSorter implements SmallSorter {
  private static final int INSERTION_SIZE = 24;

  private final InsertionSorter insertion = new InsertionSorter();
  private final HeapSorter heap = new HeapSorter();
  private final Keys own;
  private final Driver below;

  SampleSorter(Keys own, Driver below) {
    this.own = own;
    this.below = below;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A sampler may also sort a copy, or uncounted keys.
  public void sort(Keys keys, int from, int to) {
    if (to - from <= INSERTION_SIZE) {
      insertion.sort(keys, from, to);
    } else if (keys == own && below instanceof StageDriver) {
      below.sort(from, to, from, to);
    } else {
      heap.sort(keys, from, to);
    }
  }
}
