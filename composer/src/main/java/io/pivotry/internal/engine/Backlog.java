package io.pivotry.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The ranges of a parallel sort that no thread has taken yet. */
final class Backlog {
  /** An unsorted range, and what is left of its {@linkplain StageDriver#budget budget}. */
  record Range(int from, int to, int budget) {
    int size() {
      return to - from;
    }

    boolean splittable(int aboveSize) {
      return size() > aboveSize && budget > 0;
    }
  }

  private final PriorityQueue<Range> ranges = new PriorityQueue<>((a, b) -> b.size() - a.size());
  private int keys;

  synchronized int keys() {
    return keys;
  }

  synchronized void add(Range range) {
    ranges.add(range);
    keys += range.size();
  }

  synchronized @Nullable Range takeLargest() {
    Range range = ranges.poll();
    keys -= range == null ? 0 : range.size();
    return range;
  }

  /** Takes the largest ranges as long as they are splittable. */
  synchronized List<Range> takeSplittable(int aboveSize) {
    List<Range> taken = new ArrayList<>();
    while (!ranges.isEmpty() && ranges.element().splittable(aboveSize)) {
      taken.add(ranges.element());
      keys -= ranges.remove().size();
    }
    return taken;
  }
}
