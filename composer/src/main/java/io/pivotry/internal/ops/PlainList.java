package io.pivotry.internal.ops;

import io.pivotry.api.DirectSorter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A list that is known to be no more than an array, and is sorted with the outcome of {@link
 * List#sort}.
 *
 * <p>A list's own {@code sort} may take a lock, notify listeners or mean another order, and nothing
 * shows that from outside. So only two exact classes are plain. Every other list sorts itself.
 */
final class PlainList<T extends @Nullable Object> extends MovableElements {
  private final List<T> list;

  /** An iterator from the start of the sort, which fails once an element is added or removed. */
  private final ListIterator<T> watcher;

  PlainList(List<T> list, @Nullable Comparator<?> comparator, boolean mayOpen) {
    super(list.size(), comparator, mayOpen);
    this.list = list;
    watcher = list.listIterator();
  }

  static boolean isPlain(List<?> list) {
    return list.getClass() == ArrayList.class || list.getClass() == Arrays.asList().getClass();
  }

  /** Does what {@link #trySortBy} does, with a copy of the references to restore them from. */
  @SuppressWarnings("unchecked") // The comparator and the copy have the list's own elements.
  static <T extends @Nullable Object> boolean trySort(
      DirectSorter sorter, List<T> list, @Nullable Comparator<?> comparator) {
    T[] before = (T[]) list.toArray();
    ListIterator<T> watcher = list.listIterator();
    try {
      if (sorter.trySort(list, (Comparator<? super T>) comparator)) {
        return true;
      }
    } catch (Throwable thrown) {
      restore(list, before, watcher, thrown);
      throw thrown;
    }
    restore(list, before, watcher, null);
    return false;
  }

  private static <T extends @Nullable Object> void restore(
      List<T> list, T[] before, ListIterator<T> watcher, @Nullable Throwable thrown) {
    requireUnchanged(watcher, thrown); // A change that was made meanwhile must stay.
    for (int i = 0; i < before.length; i++) {
      list.set(i, before[i]);
    }
  }

  /** Throws as {@code List.sort} does if the list was changed, with any failure as the cause. */
  void requireUnchanged(@Nullable Throwable thrown) {
    requireUnchanged(watcher, thrown);
  }

  private static void requireUnchanged(ListIterator<?> watcher, @Nullable Throwable thrown) {
    try {
      watcher.next();
      watcher.previous();
    } catch (ConcurrentModificationException e) {
      throw thrown instanceof ConcurrentModificationException own
          ? own
          : new ConcurrentModificationException(thrown);
    }
  }

  @Override
  @Nullable Object get(int index) {
    return list.get(index);
  }

  @Override
  @Nullable Object[] toArray() {
    return list.toArray();
  }

  @Override
  boolean trySortBy(DirectSorter sorter) {
    requireUnchanged(null);
    return trySort(sorter, list, comparator);
  }

  @Override
  void finishRun(boolean descends) {
    beginWriting();
    for (int i = 0, j = size - 1; descends && i < j; i++, j--) {
      list.set(i, list.set(j, list.get(i)));
    }
  }

  @Override
  @SuppressWarnings("unchecked") // The array holds the list's own elements.
  void permute(@Nullable Object[] array, int[] order) {
    beginWriting();
    for (int i = 0; i < order.length; i++) {
      if (order[i] != i) {
        list.set(i, (T) array[order[i]]);
      }
    }
  }

  @Override
  @SuppressWarnings("unchecked") // The supplier gives the list's own elements.
  void overwrite(Supplier<@Nullable Object> sorted) {
    beginWriting();
    for (int i = 0; i < size; i++) {
      list.set(i, (T) sorted.get());
    }
  }

  private void beginWriting() {
    requireUnchanged(null);
    if (list instanceof ArrayList) {
      // Like sort, and unlike set, this makes the list's open iterators fail.
      list.addAll(List.of());
    }
  }
}
