package io.pivotry.internal.ops;

import io.pivotry.api.DirectSorter;
import io.pivotry.api.internal.ObjectOrder;
import io.pivotry.internal.dispatch.Dispatcher;
import io.pivotry.internal.dispatch.Dispatchers;
import io.pivotry.internal.dispatch.Route;
import io.pivotry.internal.order.ComparatorOpener;
import io.pivotry.internal.order.Order;
import io.pivotry.internal.plan.EngineSource;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.threads.Team;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sorts objects by the case that takes them. A direct sorter gets them where they are. Any other
 * case finds the order of their indexes, by the comparator's keys or by calling it, and then each
 * object moves once. Until then the input is untouched, whatever the comparator does.
 *
 * <p>If the heap has no room for indexes and keys, the JDK sorts instead.
 */
final class ObjectSorts {
  private final Dispatchers dispatchers;

  /**
   * The dispatchers for sorts that call the comparator. They differ from {@link #dispatchers} only
   * if the composition refuses comparators, in which case only strings are sorted with them.
   */
  private final Dispatchers comparing;

  private final Dispatcher sorting;
  private final boolean sortsKeys;

  ObjectSorts(Dispatchers dispatchers) {
    this.dispatchers = dispatchers;
    EngineSource source = dispatchers.source().forObjects();
    comparing = source.equals(dispatchers.source()) ? dispatchers : new Dispatchers(source);
    sorting = comparing.sorting(KeyType.OBJECT);
    sortsKeys = dispatchers.source().takes(KeyType.LONG);
  }

  /** Sorts a range, in parallel if there is a pool. */
  void sort(
      @Nullable Object[] array,
      int from,
      int to,
      @Nullable Comparator<?> comparator,
      @Nullable ForkJoinPool pool) {
    Arguments.checkRange(array.length, from, to);
    if (pool != null && to - from >= Arguments.MIN_PARALLEL_SIZE) {
      // The comparator is called only in the pool, so the probes run there too.
      new Team(pool).lead(() -> sort(new ArrayRange(array, from, to, comparator, sortsKeys), pool));
    } else if (to - from > 1) {
      DirectSorter direct = directForFew(to - from);
      if (direct == null || !ArrayRange.trySort(direct, array, from, to, comparator)) {
        sort(new ArrayRange(array, from, to, comparator, sortsKeys), null);
      }
    }
  }

  <T extends @Nullable Object> void sort(List<T> list, @Nullable Comparator<? super T> comparator) {
    if (!PlainList.isPlain(list) || list.size() < 2) {
      list.sort(comparator);
      return;
    }
    DirectSorter direct = directForFew(list.size());
    if (direct == null || !PlainList.trySort(direct, list, comparator)) {
      PlainList<T> elements = new PlainList<>(list, comparator, sortsKeys);
      try {
        sort(elements, null);
      } catch (RuntimeException e) {
        elements.requireUnchanged(e);
        throw e;
      }
    }
  }

  /**
   * Returns the direct sorter that the size alone selects, or null. Large calls always get null, so
   * that they take the path that recovers when the heap runs out.
   */
  private @Nullable DirectSorter directForFew(int size) {
    return size < Heap.MIN_ASKED_SIZE ? sorting.directFor(size) : null;
  }

  private void sort(MovableElements elements, @Nullable ForkJoinPool pool) {
    Route route = sorting.choose(pool == null, elements, null, 0, elements.size);
    DirectSorter direct = route.direct();
    if (direct != null) {
      if (trySortBy(direct, elements)) {
        return;
      }
      route = sorting.choose(false, elements, null, 0, elements.size);
    }
    if (Math.abs(elements.knownRun()) == elements.size) {
      elements.finishRun(elements.knownRun() < 0);
    } else if (route.byKeys() && elements.hasKeys()) {
      sortByKeys(elements, elements.opened(), pool);
    } else {
      Route chosen = route;
      rearrange(
          elements,
          Heap.BYTES_BY_COMPARING,
          array -> orderByComparing(chosen, elements, array, pool));
    }
  }

  /** Sorts by keys without a choice, so that each is extracted once. */
  void sortByKeys(MovableElements elements, Order keys, @Nullable ForkJoinPool pool) {
    rearrange(
        elements,
        Heap.BYTES_BY_KEYS,
        array -> new KeyedSort(dispatchers, sorting, array, pool, true).order(keys));
  }

  /** Moves the objects to the order that is found for them, if the heap has room for that. */
  private void rearrange(
      MovableElements elements, int bytesEach, Function<@Nullable Object[], int[]> order) {
    if (Heap.hasRoom(elements.size, bytesEach)) {
      try {
        permute(elements, order);
        return;
      } catch (OutOfMemoryError e) {
        if (!Heap.isFull(e)) {
          throw e;
        }
      }
    }
    // If even this gives up, the comparator contradicts itself, and any order will do.
    trySortBy(dispatchers.source().lastResort(), elements);
  }

  /** Has a direct sorter sort the objects, and sorts them in halves if it runs out of memory. */
  private boolean trySortBy(DirectSorter direct, MovableElements elements) {
    try {
      return elements.trySortBy(direct);
    } catch (OutOfMemoryError e) {
      if (!Heap.isFull(e)) {
        throw e;
      }
      SortInHalves.sort(dispatchers.source().lastResort(), elements);
      return true;
    }
  }

  /** This is a method of its own, so that its arrays are garbage once it has thrown. */
  private static void permute(MovableElements elements, Function<@Nullable Object[], int[]> order) {
    @Nullable Object[] array = elements.toArray();
    elements.permute(array, order.apply(array));
  }

  /** Returns the stable order, and makes use of the first run if a probe has found it. */
  private static int[] orderByComparing(
      Route route, Elements elements, @Nullable Object[] array, @Nullable ForkJoinPool pool) {
    int run = elements.knownRun();
    int[] order = Permutations.identity(0, array.length);
    for (int i = 0; i < -run; i++) {
      order[i] = -run - 1 - i;
    }
    ObjectOrder context = new ObjectOrder(array, elements.comparator, Math.abs(run));
    if (Math.abs(run) == order.length) {
      return order;
    } else if (pool == null) {
      route.engine().sort(order, context, 0, order.length, 0, order.length);
    } else {
      route.engine().parallelSort(order, context, 0, order.length, pool);
    }
    return order;
  }

  int[] argsort(@Nullable Object[] array, @Nullable Comparator<?> comparator) {
    if (array.length < 2) {
      return new int[array.length];
    }
    Elements elements = new ArrayRange(array, 0, array.length, comparator, sortsKeys);
    Route route = sorting.choose(false, elements, null, 0, array.length);
    return route.byKeys() && elements.hasKeys()
        ? new KeyedSort(dispatchers, sorting, array, null, false).order(elements.opened())
        : orderByComparing(route, elements, array, null);
  }

  /** Sorts by keys if there are any, as that takes less time than selecting by comparisons. */
  void select(@Nullable Object[] array, int rank, @Nullable Comparator<?> comparator) {
    Arguments.checkRank(array.length, rank);
    if (array.length < 2) {
      return;
    }
    ArrayRange elements = new ArrayRange(array, 0, array.length, comparator, sortsKeys);
    Route route = comparing.selecting(KeyType.OBJECT).choose(true, elements, null, 0, array.length);
    if (route.direct() != null
        || Math.abs(elements.knownRun()) == array.length
        || elements.hasKeys()) {
      sort(elements, null);
    } else {
      int[] order = Permutations.identity(0, array.length);
      route
          .engine()
          .sort(order, new ObjectOrder(array, comparator, 0), 0, order.length, rank, rank + 1);
      elements.permute(array, order);
    }
  }

  /** Returns what a comparator is sorted by. */
  Order open(@Nullable Comparator<?> comparator) {
    return sortsKeys ? ComparatorOpener.open(comparator) : new Order.Opaque(comparator);
  }
}
