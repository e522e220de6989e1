package io.pivotry.internal.ops;

import io.pivotry.api.internal.ObjectInput;
import io.pivotry.api.internal.ObjectOrder;
import io.pivotry.internal.order.ComparatorOpener;
import io.pivotry.internal.order.Order;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * At least two objects that are to be put in order, and their comparator. What is found out about
 * them is kept, so that the choice of a case and the sort that follows it do that work once.
 */
abstract class Elements implements ObjectInput {
  final int size;
  final @Nullable Comparator<?> comparator;
  private final boolean mayOpen;
  private int run;
  private @Nullable Order opened;

  /** With {@code mayOpen} false, the comparator counts as opaque. */
  Elements(int size, @Nullable Comparator<?> comparator, boolean mayOpen) {
    this.size = size;
    this.comparator = comparator;
    this.mayOpen = mayOpen;
  }

  abstract @Nullable Object get(int index);

  @Override
  public final int compare(int a, int b) {
    return ObjectOrder.compare(comparator, get(a), get(b));
  }

  /** A descending run holds no ties, so turning it around is stable. */
  @Override
  @SuppressWarnings("unchecked") // The comparator only ever sees the caller's own elements.
  public final int firstRun() {
    if (run == 0) {
      // The loop calls the comparator itself, so that the JIT profiles that call apart.
      var order =
          (Comparator<@Nullable Object>)
              (comparator != null ? comparator : Comparator.<String>naturalOrder());
      Object previous = get(1);
      boolean descends = order.compare(previous, get(0)) < 0;
      int end = 2;
      for (int last = size; end < last; end++) {
        Object next = get(end);
        if ((order.compare(next, previous) < 0) != descends) {
          break;
        }
        previous = next;
      }
      run = descends ? -end : end;
    }
    return run;
  }

  /** Returns the first run if a probe has asked for it, and else 0. */
  final int knownRun() {
    return run;
  }

  @Override
  public final boolean hasKeys() {
    return mayOpen
        && (ComparatorOpener.extractsKeys(comparator) || KeyedSort.hasKeys(opened(), get(0)));
  }

  /** Returns what the comparator does. */
  final Order opened() {
    if (opened == null) {
      opened = ComparatorOpener.open(comparator);
    }
    return opened;
  }
}
