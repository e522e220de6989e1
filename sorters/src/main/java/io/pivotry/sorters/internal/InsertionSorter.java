package io.pivotry.sorters.internal;

import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.ElementarySorts;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.SmallSorter;

/** Straight insertion sort: in place, and linear plus the number of inversions. */
@Part(
    name = "insertion",
    description = "insertion sort; quadratic, so keep its ranges short",
    options =
        @Option(
            name = "window",
            defaultValue = "false",
            description = "true moves a key its first two places without a branch"))
public final class InsertionSorter implements SmallSorter {
  private final boolean window;

  public InsertionSorter(Settings settings) {
    window = settings.flag("window");
  }

  @Override
  public void sort(Keys keys, int from, int to) {
    if (window && to - from > 2) {
      sortThroughWindow(keys, from, to);
    } else {
      ElementarySorts.insertionSort(keys, from, to);
    }
  }

  /**
   * Holds the two largest keys so far in locals. After a radix pass few keys are further from their
   * places than that, so the one branch left is seldom mispredicted.
   */
  private static void sortThroughWindow(Keys keys, int from, int to) {
    long first = keys.get(from);
    long largest = keys.get(from + 1);
    long second = keys.min(first, largest);
    largest ^= first ^ second;
    long third = second;
    for (int i = from + 2; i < to; i++) {
      long key = keys.get(i);
      long middle = keys.min(key, largest);
      largest = largest ^ key ^ middle; // In this order, only one step waits for the minimum.
      long smallest = keys.min(middle, second);
      second = second ^ middle ^ smallest;
      if (keys.less(smallest, third) && i > from + 2) {
        keys.set(i - 2, third);
        int hole = ElementarySorts.makeRoom(keys, from, i - 3, smallest);
        keys.set(hole, smallest);
        keys.countScanned(i - 2 - hole);
      } else {
        keys.set(i - 2, smallest);
        third = smallest;
      }
    }
    keys.countScanned(to - from);
    keys.set(to - 2, second);
    keys.set(to - 1, largest);
  }

  @Override
  public boolean adaptive() {
    return true;
  }
}
