package io.pivotry.internal.ops;

import io.pivotry.api.internal.ObjectOrder;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.KeyType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * Sorts objects by a comparator: sorts their indexes, then moves each object once. Until then the
 * input is untouched, whatever the comparator does.
 */
final class ObjectSorts {
  private final Engines engines;

  ObjectSorts(Engines engines) {
    this.engines = engines;
  }

  /** Sorts a range, in parallel if there is a pool. */
  @SuppressWarnings("unchecked") // The comparator only ever sees elements of the array.
  void sort(
      @Nullable Object[] array,
      int from,
      int to,
      @Nullable Comparator<?> comparator,
      @Nullable ForkJoinPool pool) {
    Arguments.checkRange(array.length, from, to);
    Engine engine = engines.get(KeyType.OBJECT);
    Comparator<?> given = comparator == null ? Comparator.naturalOrder() : comparator;
    ObjectOrder context = new ObjectOrder(array, (Comparator<Object>) given);
    // With a pool, a large sort calls the comparator only there.
    int end = pool == null && engines.looksForPatterns() ? ascendingEnd(context, from, to) : from;
    if (end == to) {
      return;
    }
    int[] order = Permutations.identity(from, to);
    if (pool == null || order.length < Arguments.MIN_PARALLEL_SIZE) {
      // A single key may be the start of a descending run.
      engine.finishSort(order, context, 0, end - from > 1 ? end - from : 0, order.length);
    } else {
      engine.parallelSort(order, context, 0, order.length, pool);
    }
    Permutations.apply(array, from, order);
  }

  /** Spares sorted input the indexes, which would take several times as long as this look. */
  private static int ascendingEnd(ObjectOrder order, int from, int to) {
    Object[] elements = order.elements();
    for (int i = from; i < to - 1; i++) {
      if (order.comparator().compare(elements[i + 1], elements[i]) < 0) {
        return i + 1;
      }
    }
    return to;
  }

  <T extends @Nullable Object> void sort(List<T> list, @Nullable Comparator<? super T> comparator) {
    // A Vector or a synchronized list holds this lock throughout its own sort.
    synchronized (list) {
      sortLocked(list, comparator);
    }
  }

  @SuppressWarnings("unchecked") // The array holds the list's own elements.
  private <T extends @Nullable Object> void sortLocked(
      List<T> list, @Nullable Comparator<? super T> comparator) {
    T[] array = (T[]) list.toArray();
    sort(array, 0, array.length, comparator, null);
    if (list.size() != array.length) {
      throw new ConcurrentModificationException();
    }
    if (array.length < 2) {
      // Some such lists cannot be written to and yet count as sortable; they know best.
      list.sort(comparator);
      return;
    }
    // Unlike a list iterator, replaceAll also works on a copy-on-write list.
    Iterator<T> sorted = Arrays.asList(array).iterator();
    list.replaceAll(unused -> sorted.next());
  }
}
