package io.pivotry.api.internal;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Objects and their comparator: what gives an index its place in a stable sort.
 *
 * @param comparator null for natural order
 * @param ascendingEnd where the first ascending run of the indexes ends, or 0 if that is unknown
 */
@SuppressWarnings("ArrayRecordComponent") // Only carries the caller's array; never compared.
public record ObjectOrder(
    @Nullable Object[] elements, @Nullable Comparator<?> comparator, int ascendingEnd) {
  /** Compares the objects at two indexes. */
  public int compareAt(int a, int b) {
    return compare(comparator, elements[a], elements[b]);
  }

  /** Compares two objects. Natural order is called directly, which saves a virtual call. */
  @SuppressWarnings({
    "unchecked",
    "NullAway"
  }) // A wrong class or a null throws as in the JDK's sort.
  public static int compare(
      @Nullable Comparator<?> comparator, @Nullable Object a, @Nullable Object b) {
    return comparator == null
        ? ((Comparable<Object>) a).compareTo(b)
        : ((Comparator<Object>) comparator).compare(a, b);
  }
}
