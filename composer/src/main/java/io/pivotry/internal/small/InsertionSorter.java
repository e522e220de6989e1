package io.pivotry.internal.small;

import io.pivotry.api.Part;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.SmallSorter;

/** Straight insertion sort: stable, in place, and linear plus the number of inversions. */
@Part(name = "insertion", description = "insertion sort; quadratic, so keep its ranges short")
public final class InsertionSorter implements SmallSorter {
  @Override
  public void sort(Keys keys, int from, int to) {
    for (int i = from; i < to - 1; i++) {
      long key = keys.get(i + 1);
      int hole = i + 1;
      for (; hole > from && keys.less(key, keys.get(hole - 1)); hole--) {
        keys.set(hole, keys.get(hole - 1));
      }
      if (hole <= i) {
        keys.set(hole, key);
        keys.countRotation();
      }
      keys.countScanned(i + 2 - hole);
    }
  }

  @Override
  public boolean adaptive() {
    return true;
  }
}
