package io.pivotry.files.internal.order;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Cuts the indexes below a size into blocks, and works on the blocks with all cores. */
public final class Blocks {
  /** What is done to the indexes from {@code from} up to but not including {@code to}. */
  @FunctionalInterface
  public interface Action {
    void run(int from, int to);
  }

  /** What is made of one block. */
  @FunctionalInterface
  public interface Mapper<T> {
    T apply(int from, int to);
  }

  /** The number of indexes in each block but the last. */
  public static final int SIZE = 1 << 14;

  private Blocks() {}

  /** Runs an action on every block. */
  public static void forEach(int size, Action action) {
    starts(size).forEach(from -> action.run(from, end(from, size)));
  }

  /** Returns what is made of each block, in the order of the blocks. */
  public static <T> List<T> map(int size, Mapper<T> mapper) {
    return starts(size).mapToObj(from -> mapper.apply(from, end(from, size))).toList();
  }

  /**
   * Returns the first index that the search of a block finds, or -1, which is also what a search
   * returns if it finds none. Later blocks may be left out.
   */
  public static int search(int size, IntBinaryOperator search) {
    return starts(size)
        .map(from -> search.applyAsInt(from, end(from, size)))
        .filter(found -> found >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** Returns the first index that passes a test, or -1. */
  public static int findFirst(int size, IntPredicate test) {
    return search(
        size,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            if (test.test(i)) {
              return i;
            }
          }
          return -1;
        });
  }

  private static IntStream starts(int size) {
    IntStream starts = IntStream.range(0, (size + SIZE - 1) / SIZE).map(block -> block * SIZE);
    return size > SIZE ? starts.parallel() : starts;
  }

  private static int end(int from, int size) {
    return Math.min(size, from + SIZE);
  }
}
