package io.pivotry.internal.ops;

import io.pivotry.api.DirectSorter;
import java.util.Comparator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The caller's own objects, where they are: a range of an array, or a list. */
abstract sealed class MovableElements extends Elements permits ArrayRange, PlainList {
  MovableElements(int size, @Nullable Comparator<?> comparator, boolean mayOpen) {
    super(size, comparator, mayOpen);
  }

  /** Returns the objects as an array, which the caller must not change. */
  abstract @Nullable Object[] toArray();

  /** Has a direct sorter sort them. If it throws or gives up, they are as they were. */
  abstract boolean trySortBy(DirectSorter sorter);

  /** Ends a sort that has found the objects to ascend, or to descend without ties. */
  abstract void finishRun(boolean descends);

  /** Ends a sort by moving the object {@code array[order[i]]} to each index i. */
  abstract void permute(@Nullable Object[] array, int[] order);

  /** Ends a sort by storing the supplied objects, from the first index to the last. */
  abstract void overwrite(Supplier<@Nullable Object> sorted);
}
