package io.pivotry.spark;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Merges sorted runs. Of equal elements, that of the earlier run comes first. */
final class Merge<T extends @Nullable Object> implements Iterator<T> {
  private record Head<T extends @Nullable Object>(T element, int run) {}

  private final List<Iterator<T>> runs;
  private final PriorityQueue<Head<T>> heads;

  private Merge(List<Iterator<T>> runs, Comparator<? super T> order) {
    this.runs = runs;
    heads =
        new PriorityQueue<>(
            Comparator.<Head<T>, T>comparing(Head::element, order).thenComparingInt(Head::run));
    for (int run = 0; run < runs.size(); run++) {
      advance(run);
    }
  }

  static <T extends @Nullable Object> Iterator<T> of(
      List<Iterator<T>> runs, Comparator<? super T> order) {
    return runs.size() == 1 ? runs.get(0) : new Merge<>(runs, order);
  }

  @Override
  public boolean hasNext() {
    return !heads.isEmpty();
  }

  @Override
  public T next() {
    Head<T> least = heads.remove();
    advance(least.run());
    return least.element();
  }

  private void advance(int run) {
    if (runs.get(run).hasNext()) {
      heads.add(new Head<>(runs.get(run).next(), run));
    }
  }
}
