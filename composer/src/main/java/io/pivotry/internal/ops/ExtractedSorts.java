package io.pivotry.internal.ops;

import io.pivotry.internal.order.Order;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sorts objects by a number that is extracted once from each. */
final class ExtractedSorts {
  private ExtractedSorts() {}

  static void sort(ObjectSorts sorts, @Nullable Object[] array, Order.ByNumber key) {
    sorts.sortByKeys(
        new ArrayRange(array, 0, array.length, Comparator.comparingLong(key::key), false),
        key,
        null);
  }

  @SuppressWarnings("unchecked") // The array holds the list's own elements.
  static <T extends @Nullable Object> void sort(
      ObjectSorts sorts, List<T> list, Order.ByNumber key) {
    if (PlainList.isPlain(list) && !list.isEmpty()) {
      sorts.sortByKeys(new PlainList<>(list, Comparator.comparingLong(key::key), false), key, null);
    } else if (list.getClass() == LinkedList.class
        || list.getClass() == new ArrayList<>().subList(0, 0).getClass()) {
      // These take no lock and have no listeners, so their own sort would do nothing else.
      T[] array = (T[]) list.toArray();
      sort(sorts, array, key);
      ListIterator<T> places = list.listIterator();
      for (T element : array) {
        places.next();
        places.set(element);
      }
    } else {
      list.sort(remembering(key, list.size()));
    }
  }

  /** Returns the order of the keys for a list that must sort itself, and can only compare. */
  private static Comparator<@Nullable Object> remembering(Order.ByNumber key, int size) {
    if (!Heap.hasRoom(size, 2 * Heap.BYTES_BY_KEYS)) {
      return Comparator.comparingLong(key::key);
    }
    IdentityHashMap<@Nullable Object, Long> known = new IdentityHashMap<>(size);
    Function<@Nullable Object, Long> extract = key::key;
    return Comparator.comparingLong(element -> known.computeIfAbsent(element, extract));
  }
}
