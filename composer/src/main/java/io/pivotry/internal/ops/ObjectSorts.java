package io.pivotry.internal.ops;

import io.pivotry.api.JdkShare;
import io.pivotry.api.internal.ObjectOrder;
import io.pivotry.internal.order.ComparatorOpener;
import io.pivotry.internal.order.Order;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.threads.Team;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * Sorts objects by a comparator. It takes the first of these ways that applies:
 *
 * <ol>
 *   <li>The JDK sorts the objects, if they are in the composition's {@link JdkShare}.
 *   <li>One run is left as it is or turned around, if the first shortcut finishes runs.
 *   <li>A comparator that can be opened sorts by its keys, unless the input is nearly in order.
 *   <li>The composition sorts by calling the comparator.
 * </ol>
 *
 * <p>The last two find the order of the indexes, and then move each object once. Until then the
 * input is untouched, whatever the comparator does.
 */
final class ObjectSorts {
  /** A shorter first run is scanned again in less time than it takes to make indexes. */
  private static final int LONG_RUN = 4096;

  private final Engines engines;
  private final Engine engine;
  private final JdkShare jdk;
  private final boolean finishesRuns;
  private final boolean sortsKeys;

  ObjectSorts(Engines engines) {
    this.engines = engines;
    engine = engines.comparing();
    jdk = engine.jdkShare();
    finishesRuns = engine.finishesRuns();
    sortsKeys = engines.takes(KeyType.LONG);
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
      sortInParallel(new ArrayRange(array, from, to), comparator, pool);
    } else if (to - from > 1
        && (to - from > jdk.size() || !JdkSort.trySort(array, from, to, comparator))) {
      sort(new ArrayRange(array, from, to), comparator);
    }
  }

  <T extends @Nullable Object> void sort(List<T> list, @Nullable Comparator<? super T> comparator) {
    if (!PlainList.isPlain(list) || list.size() < 2) {
      list.sort(comparator);
    } else if (list.size() > jdk.size() || !JdkSort.trySort(list, comparator)) {
      sort(new PlainList<>(list), comparator);
    }
  }

  int[] argsort(@Nullable Object[] array, @Nullable Comparator<?> comparator) {
    if (array.length < 2) {
      return new int[array.length];
    }
    Elements elements = new ArrayRange(array, 0, array.length);
    Order keys = isPresorted(elements, comparator) ? null : keysOf(elements, comparator);
    return keys != null
        ? KeyedSort.order(engines, array, keys, null)
        : orderByComparing(array, comparator, 0);
  }

  /** Sorts by keys if there are any, as that takes less time than selecting by comparisons. */
  void select(@Nullable Object[] array, int rank, @Nullable Comparator<?> comparator) {
    Arguments.checkRank(array.length, rank);
    Elements elements = new ArrayRange(array, 0, array.length);
    if (array.length <= Math.max(1, jdk.size()) || keysOf(elements, comparator) != null) {
      sort(array, 0, array.length, comparator, null);
    } else {
      int[] order = Permutations.identity(0, array.length);
      engines
          .selecting(KeyType.OBJECT)
          .sort(order, new ObjectOrder(array, comparator), 0, order.length, rank, rank + 1);
      elements.permute(array, order);
    }
  }

  /** Returns the ways that this sorter takes with a comparator, a sentence each. */
  List<String> explain() {
    List<String> notes = new ArrayList<>();
    if (!sortsKeys) {
      notes.add("No comparator is opened, as this sorter has no case for long keys.");
    } else if (!ComparatorOpener.works()) {
      notes.add("No comparator is opened, as this JVM does not allow it.");
    } else {
      notes.add(
          "The JDK's comparators are opened, and their keys go to the case for long keys, as do boxes, strings, enums and dates in natural order. The parts above get the opaque comparators.");
    }
    if (jdk.size() > 1) {
      notes.add("The JDK sorts up to " + jdk.size() + " objects.");
    }
    if (jdk.opaqueSize() > Math.max(1, jdk.size())) {
      notes.add(
          "The JDK sorts up to "
              + jdk.opaqueSize()
              + " objects under an opaque comparator, unless thousands take few values.");
    }
    if (jdk.presorted()) {
      notes.add(
          "The JDK sorts objects that are nearly in order or in reverse, unless they are one run, or start and end with long ones.");
    }
    notes.add("Any list but an ArrayList or an Arrays.asList is sorted by its own sort method.");
    return notes;
  }

  /** Returns what a comparator is sorted by. */
  Order open(@Nullable Comparator<?> comparator) {
    return sortsKeys ? ComparatorOpener.open(comparator) : new Order.Opaque(comparator);
  }

  private void sort(Elements elements, @Nullable Comparator<?> comparator) {
    boolean small = elements.size() <= jdk.opaqueSize();
    // Probing comes before opening, which takes longer. A small opaque sort needs neither.
    boolean opaque = small && !mayHaveKeys(elements, comparator);
    boolean presorted = !opaque && isPresorted(elements, comparator);
    Order keys = opaque || presorted ? null : keysOf(elements, comparator);
    if (keys != null) {
      @Nullable Object[] array = elements.toArray();
      elements.permute(array, KeyedSort.order(engines, array, keys, null));
      return;
    }
    boolean forJdk =
        (presorted && jdk.presorted()) || (small && !hasTiesToUse(elements, comparator));
    // Before the JDK sorts, the objects are copied so that an exception can restore them, and that
    // can take as long as scanning them. So input that may be a single run is scanned here. If the
    // first run is long, the composition finishes the sort, as the JDK would scan that run again.
    boolean scans =
        finishesRuns && (!forJdk || (presorted && Patterns.endsInRun(elements, comparator)));
    int run = scans ? Patterns.firstRun(elements, comparator) : 0;
    int size = elements.size();
    boolean longRun = Math.abs(run) >= Math.min(size, Math.max(LONG_RUN, size / 8));
    if (!forJdk || longRun || !elements.trySortByJdk(comparator)) {
      sortByComparing(elements, comparator, run);
    }
  }

  /**
   * Ties are of no use in long runs, which the JDK merges in fewer comparisons than buckets take.
   */
  private boolean hasTiesToUse(Elements elements, @Nullable Comparator<?> comparator) {
    return Patterns.takesFewValues(elements, comparator) && !isPresorted(elements, comparator);
  }

  private static boolean mayHaveKeys(Elements elements, @Nullable Comparator<?> comparator) {
    return comparator == null
        ? KeyedSort.isEncoded(elements.get(0))
        : ComparatorOpener.mayOpen(comparator);
  }

  /**
   * Sorts by calling the comparator. A single run is finished without making indexes.
   *
   * @param run the length of the first run, negated if it descends, or 0 if it is unknown
   */
  private void sortByComparing(Elements elements, @Nullable Comparator<?> comparator, int run) {
    if (Math.abs(run) == elements.size()) {
      elements.finishRun(run < 0);
    } else {
      @Nullable Object[] array = elements.toArray();
      elements.permute(array, orderByComparing(array, comparator, run));
    }
  }

  /**
   * Returns the stable order of objects whose first run has this length, negated if it descends.
   */
  private int[] orderByComparing(
      @Nullable Object[] array, @Nullable Comparator<?> comparator, int run) {
    int[] order = Permutations.identity(0, array.length);
    for (int i = 0; i < -run; i++) {
      order[i] = -run - 1 - i;
    }
    engine.finishSort(order, new ObjectOrder(array, comparator), 0, Math.abs(run), order.length);
    return order;
  }

  /** Calls the comparator and its extractors only in the pool, so the probes too. */
  private void sortInParallel(
      Elements elements, @Nullable Comparator<?> comparator, ForkJoinPool pool) {
    @Nullable Object[] array = elements.toArray();
    Order keys = keysOf(elements, comparator);
    int[][] order = new int[1][];
    if (keys == null) {
      order[0] = orderInParallel(array, comparator, pool);
    } else {
      Runnable sort =
          () ->
              order[0] =
                  isPresorted(elements, comparator)
                      ? orderInParallel(array, comparator, pool)
                      : KeyedSort.order(engines, array, keys, pool);
      new Team(pool).lead(sort);
    }
    elements.permute(array, order[0]);
  }

  private int[] orderInParallel(
      @Nullable Object[] array, @Nullable Comparator<?> comparator, ForkJoinPool pool) {
    int[] order = Permutations.identity(0, array.length);
    engine.parallelSort(order, new ObjectOrder(array, comparator), 0, order.length, pool);
    return order;
  }

  /** Returns whether the objects are nearly in order, if this composition can make use of that. */
  private boolean isPresorted(Elements elements, @Nullable Comparator<?> comparator) {
    return (finishesRuns || jdk.presorted()) && Patterns.nearlyInOrder(elements, comparator);
  }

  /** Returns what to sort by, or null if the comparator can only be called. */
  private @Nullable Order keysOf(Elements elements, @Nullable Comparator<?> comparator) {
    Order order = open(comparator);
    return KeyedSort.hasKeys(order, elements.get(0)) ? order : null;
  }
}
