package io.pivotry.api;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a small sorter may implement besides, if it can sort the caller's own array or list. Where
 * such a sorter stands alone, without shortcuts, it gets those as they are: the driver borrows no
 * workspace, and makes neither keys nor indexes. All other keys reach it as a small sorter.
 *
 * <p>One instance serves all threads in these methods, so they must keep no state. Ranges are
 * checked, and have at least two elements. If a method for objects throws or returns false, the
 * driver puts the elements back as they were.
 */
public interface DirectSorter {

  /** Sorts a range of an array of any primitive number. NaNs come last, in any order. */
  void sortNumbers(Object array, int from, int to);

  /**
   * Sorts a range of objects stably; a null comparator means natural order.
   *
   * @return false to give up, because the comparator contradicts itself
   */
  <T extends @Nullable Object> boolean trySort(
      T[] array, int from, int to, @Nullable Comparator<? super T> comparator);

  /** Does the same for a list, with the outcome of {@link List#sort}. */
  <T extends @Nullable Object> boolean trySort(
      List<T> list, @Nullable Comparator<? super T> comparator);
}
