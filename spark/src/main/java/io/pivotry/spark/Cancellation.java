package io.pivotry.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/**
 * Lets a task stop soon after it is cancelled. Spark only sets a flag, which the task must read.
 */
final class Cancellation {
  /** A piece that is sorted within this time may grow, and then takes a second or two at most. */
  private static final long QUICK_NANOS = 150_000_000;

  private static final int GROWTH_BITS = 3;

  /** The first piece is at most this long, as nothing is known yet about the comparator. */
  private static final int FIRST_LENGTH = 64;

  private Cancellation() {}

  /** Returns the same elements, and throws in place of the next if the task is cancelled. */
  static <T extends @Nullable Object> Iterator<T> checking(Iterator<T> elements) {
    TaskContext task = TaskContext.get();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        task.killTaskIfInterrupted();
        return elements.hasNext();
      }

      @Override
      public T next() {
        return elements.next();
      }
    };
  }

  /**
   * Sorts the range from 0 to {@code size} in consecutive pieces, and returns those to be merged.
   *
   * <p>A call of a sorter cannot be stopped, so none may take long. A piece that was sorted quickly
   * is sorted again at eight times its length. Most partitions thus end as one piece, for about a
   * seventh more work.
   *
   * @param sort sorts from one index to another, and returns that piece
   */
  static <P> List<P> sortInPieces(
      TaskContext task, int size, BiFunction<Integer, Integer, P> sort) {
    int shift = 0;
    while (size >> shift > FIRST_LENGTH) {
      shift += GROWTH_BITS;
    }
    List<P> pieces = new ArrayList<>();
    for (int from = 0; from < size; ) {
      task.killTaskIfInterrupted();
      int to = from + Math.min(size - from, size >> shift);
      long start = System.nanoTime();
      P piece = sort.apply(from, to);
      if (to < size && System.nanoTime() - start < QUICK_NANOS) {
        shift -= GROWTH_BITS;
      } else {
        pieces.add(piece);
        from = to;
      }
    }
    return pieces;
  }
}
