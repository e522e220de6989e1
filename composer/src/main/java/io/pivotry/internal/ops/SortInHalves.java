package io.pivotry.internal.ops;

import io.pivotry.api.DirectSorter;
import io.pivotry.api.internal.ObjectOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The way to sort objects that takes the least memory. It sorts each half of a copy, for which the
 * JDK needs half of its usual scratch, and notes their merge in one bit for each object. The
 * objects move only after the last comparison, so they are untouched if the comparator throws.
 */
final class SortInHalves {
  private SortInHalves() {}

  @SuppressWarnings("unchecked") // The comparator only ever sees the caller's own elements.
  static void sort(DirectSorter sorter, MovableElements elements) {
    var comparator = (Comparator<@Nullable Object>) elements.comparator;
    int size = elements.size;
    int middle = size / 2;
    @Nullable Object[] copy = new Object[size];
    Arrays.setAll(copy, elements::get);
    if (!sorter.trySort(copy, 0, middle, comparator)
        || !sorter.trySort(copy, middle, size, comparator)) {
      return; // The comparator contradicts itself, so any order will do.
    }
    BitSet fromLeft = new BitSet(size);
    for (int left = 0, right = middle; left < middle; ) {
      if (right < size && ObjectOrder.compare(comparator, copy[right], copy[left]) < 0) {
        right++;
      } else {
        fromLeft.set(left++ + right - middle);
      }
    }
    elements.overwrite(
        new Supplier<@Nullable Object>() {
          private int left = 0;
          private int right = middle;

          @Override
          public @Nullable Object get() {
            return copy[fromLeft.get(left + right - middle) ? left++ : right++];
          }
        });
  }
}
