package io.pivotry.internal.ops;

import io.pivotry.api.internal.ObjectOrder;
import io.pivotry.internal.dispatch.Dispatcher;
import io.pivotry.internal.dispatch.Dispatchers;
import io.pivotry.internal.order.Lexicon;
import io.pivotry.internal.order.NaturalEncoding;
import io.pivotry.internal.order.Order;
import io.pivotry.internal.order.StringLexicon;
import io.pivotry.internal.plan.Engine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * One stable sort by an opened comparator: sorts by the first key, and each range of ties by the
 * next.
 *
 * <p>Each link of the {@link Order} becomes an action on a range of at least two places, which
 * passes its ties to the action of the next link. So an extractor runs once on each element that
 * the comparator would have run it on, and on no other. The <i>values</i> that a link sorts by are
 * the elements or their extracted keys, at the elements' indexes.
 */
final class KeyedSort {
  /** So few values are compared in less time than it takes to borrow a workspace. */
  private static final int INSERTION_SIZE = 6;

  /** Takes the values that can only be compared. */
  private final Dispatcher comparing;

  private final boolean watchesHeap;
  private final IndexSort indexes;
  private final int[] order;
  private final long[] keys;

  /**
   * The elements, their keys, the keys of those, and so on. A link overwrites the keys of the last.
   */
  private final List<@Nullable Object[]> levels = new ArrayList<>();

  /**
   * Prepares the sort, which runs in parallel if there is a pool.
   *
   * @param watchesHeap whether to throw a {@link Heap.Shortage} before extracted keys fill the heap
   */
  KeyedSort(
      Dispatchers dispatchers,
      Dispatcher comparing,
      @Nullable Object[] elements,
      @Nullable ForkJoinPool pool,
      boolean watchesHeap) {
    this.comparing = comparing;
    this.watchesHeap = watchesHeap;
    indexes = new IndexSort(dispatchers, new long[elements.length], pool);
    order = indexes.order;
    keys = indexes.keys;
    levels.add(elements);
  }

  /** Returns the indexes of the elements in stable order. */
  int[] order(Order by) {
    action(by, 0, false, null).run(0, order.length);
    return order;
  }

  /** Returns whether an order has keys to sort by, judging its elements by the first. */
  static boolean hasKeys(Order order, @Nullable Object first) {
    if (order instanceof Order.Reversed reversed) {
      return hasKeys(reversed.forward(), first);
    } else if (order instanceof Order.Natural) {
      return isEncoded(first);
    }
    return !(order instanceof Order.Opaque);
  }

  /** Returns whether the natural order of a value is known well enough to be turned into keys. */
  private static boolean isEncoded(@Nullable Object value) {
    return value instanceof String || NaturalEncoding.of(value) != null;
  }

  private RangeAction action(
      Order link, int level, boolean descending, @Nullable RangeAction ties) {
    @Nullable Object[] values = levels.get(level);
    if (link instanceof Order.Then then) {
      return action(
          then.first(), level, descending, action(then.second(), level, descending, ties));
    } else if (link instanceof Order.Reversed reversed) {
      return action(reversed.forward(), level, !descending, ties);
    } else if (link instanceof Order.ByNumber number) {
      return byNumber(number, values, descending, ties);
    } else if (link instanceof Order.ByKey key) {
      return byKey(key, level, descending, ties);
    } else if (link instanceof Order.Nulls nulls) {
      RangeAction others =
          nulls.others() == null ? ties : action(nulls.others(), level, descending, ties);
      return byNulls(values, nulls.first() != descending, ties, others);
    } else if (link instanceof Order.Lexical lexical) {
      return bySymbols(lexical.lexicon(), values, descending, ties);
    } else if (link instanceof Order.Opaque opaque) {
      return byComparing(opaque.comparator(), values, descending, ties);
    }
    return naturally(values, descending, ties);
  }

  private RangeAction byNumber(
      Order.ByNumber number,
      @Nullable Object[] values,
      boolean descending,
      @Nullable RangeAction ties) {
    RangeAction extract =
        (from, to) -> {
          for (int i = from; i < to; i++) {
            keys[i] = number.key(values[order[i]]);
          }
        };
    return (from, to) -> {
      indexes.inPieces(from, to, extract);
      indexes.sort(from, to, descending, ties);
    };
  }

  private RangeAction byKey(
      Order.ByKey key, int level, boolean descending, @Nullable RangeAction ties) {
    if (levels.size() == level + 1) {
      levels.add(new Object[order.length]);
    }
    @Nullable Object[] values = levels.get(level);
    @Nullable Object[] extracted = levels.get(level + 1);
    RangeAction extract =
        (from, to) -> {
          for (int i = from; i < to; i++) {
            extracted[order[i]] = key.extractor().apply(values[order[i]]);
            // An extractor may make new objects, which the sort holds until it ends.
            if ((i + 1) % Heap.MIN_ASKED_SIZE == 0
                && watchesHeap
                && !Heap.hasRoom(order.length, Long.BYTES)) {
              throw new Heap.Shortage();
            }
          }
        };
    RangeAction sort = action(key.keys(), level + 1, descending, ties);
    return (from, to) -> {
      indexes.inPieces(from, to, extract);
      sort.run(from, to);
    };
  }

  /** Partitions stably. The indexes that belong behind wait in the keys, which are free. */
  private RangeAction byNulls(
      @Nullable Object[] values,
      boolean first,
      @Nullable RangeAction nulls,
      @Nullable RangeAction others) {
    return (from, to) -> {
      int border = from;
      int behind = from;
      for (int i = from; i < to; i++) {
        if ((values[order[i]] == null) == first) {
          order[border++] = order[i];
        } else {
          keys[behind++] = order[i];
        }
      }
      for (int i = border; i < to; i++) {
        order[i] = (int) keys[from + i - border];
      }
      runOnTie(first ? nulls : others, from, border);
      runOnTie(first ? others : nulls, border, to);
    };
  }

  private static void runOnTie(@Nullable RangeAction action, int from, int to) {
    if (action != null && to - from > 1) {
      action.run(from, to);
    }
  }

  /** Encodes a range if all its values are of one known class, and else compares them. */
  private RangeAction naturally(
      @Nullable Object[] values, boolean descending, @Nullable RangeAction ties) {
    RangeAction compare = byComparing(null, values, descending, ties);
    return (from, to) -> {
      Object first = values[order[from]];
      NaturalEncoding encoding =
          to - from <= INSERTION_SIZE || first instanceof String ? null : NaturalEncoding.of(first);
      if (encoding != null) {
        sortEncoded(
            encoding, values, from, to, descending, encoding.exact() ? ties : compare, compare);
      } else if (first instanceof String && to - from > INSERTION_SIZE) {
        new LexicalSort(indexes, new StringLexicon(false), values, descending, ties, compare)
            .run(from, to);
      } else {
        compare.run(from, to);
      }
    };
  }

  private void sortEncoded(
      NaturalEncoding encoding,
      @Nullable Object[] values,
      int from,
      int to,
      boolean descending,
      @Nullable RangeAction ties,
      RangeAction compare) {
    AtomicBoolean foreign = new AtomicBoolean();
    indexes.inPieces(
        from,
        to,
        (start, end) -> {
          for (int i = start; i < end; i++) {
            Object value = values[order[i]];
            if (value == null || !encoding.covers(value)) {
              foreign.set(true);
              return;
            }
            keys[i] = encoding.number().applyAsLong(value);
          }
        });
    if (foreign.get()) {
      compare.run(from, to);
      return;
    }
    NaturalEncoding rest = encoding.rest();
    indexes.sort(
        from,
        to,
        descending,
        rest == null
            ? ties
            : (start, end) -> sortEncoded(rest, values, start, end, descending, ties, compare));
  }

  private RangeAction bySymbols(
      Lexicon lexicon, @Nullable Object[] values, boolean descending, @Nullable RangeAction ties) {
    RangeAction compare = byComparing(lexicon.comparator(), values, descending, ties);
    return new LexicalSort(indexes, lexicon, values, descending, ties, compare);
  }

  private RangeAction byComparing(
      @Nullable Comparator<?> comparator,
      @Nullable Object[] values,
      boolean descending,
      @Nullable RangeAction ties) {
    ObjectOrder context =
        new ObjectOrder(values, descending ? Collections.reverseOrder(comparator) : comparator, 0);
    return (from, to) -> {
      ForkJoinPool pool = indexes.poolFor(from, to);
      if (to - from <= INSERTION_SIZE) {
        insert(context, from, to);
      } else if (pool == null) {
        engineFor(context, from, to).sort(order, context, from, to, from, to);
      } else {
        engineFor(context, from, to).parallelSort(order, context, from, to, pool);
      }
      if (ties != null) {
        keys[from] = 0;
        for (int i = from + 1; i < to; i++) {
          keys[i] = keys[i - 1] + (context.compareAt(order[i - 1], order[i]) == 0 ? 0 : 1);
        }
        indexes.forEachTie(from, to, 0, ties);
      }
    };
  }

  /** Returns the engine of the case that takes a range of values. */
  private Engine engineFor(ObjectOrder context, int from, int to) {
    Elements range =
        new Elements(to - from, context.comparator(), false) {
          @Override
          @Nullable Object get(int index) {
            return context.elements()[order[from + index]];
          }
        };
    return comparing.choose(false, range, null, 0, to - from).engine();
  }

  private void insert(ObjectOrder context, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int index = order[i];
      int hole = i;
      for (; hole > from && context.compareAt(index, order[hole - 1]) < 0; hole--) {
        order[hole] = order[hole - 1];
      }
      order[hole] = index;
    }
  }
}
