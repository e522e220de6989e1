package io.pivotry.internal.ops;

import io.pivotry.api.DirectSorter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A range of an array of objects. */
final class ArrayRange extends MovableElements {
  private final @Nullable Object[] array;
  private final int from;

  ArrayRange(
      @Nullable Object[] array,
      int from,
      int to,
      @Nullable Comparator<?> comparator,
      boolean mayOpen) {
    super(to - from, comparator, mayOpen);
    this.array = array;
    this.from = from;
  }

  /** Does what {@link #trySortBy} does, with a copy of the references to restore them from. */
  @SuppressWarnings("unchecked") // The comparator only ever sees the caller's own elements.
  static boolean trySort(
      DirectSorter sorter,
      @Nullable Object[] array,
      int from,
      int to,
      @Nullable Comparator<?> comparator) {
    @Nullable Object[] before = Arrays.copyOfRange(array, from, to, Object[].class);
    boolean sorted = false;
    try {
      sorted = sorter.trySort(array, from, to, (Comparator<@Nullable Object>) comparator);
      return sorted;
    } finally {
      if (!sorted) {
        System.arraycopy(before, 0, array, from, before.length);
      }
    }
  }

  @Override
  @Nullable Object get(int index) {
    return array[from + index];
  }

  @Override
  @Nullable Object[] toArray() {
    return size == array.length ? array : Arrays.copyOfRange(array, from, from + size);
  }

  @Override
  boolean trySortBy(DirectSorter sorter) {
    return trySort(sorter, array, from, from + size, comparator);
  }

  @Override
  void finishRun(boolean descends) {
    if (descends) {
      Permutations.reverse(array, from, from + size);
    }
  }

  @Override
  void permute(@Nullable Object[] elements, int[] order) {
    Permutations.apply(elements, 0, order);
    if (elements != array) {
      System.arraycopy(elements, 0, array, from, elements.length);
    }
  }

  @Override
  void overwrite(Supplier<@Nullable Object> sorted) {
    for (int i = 0; i < size; i++) {
      array[from + i] = sorted.get();
    }
  }
}
