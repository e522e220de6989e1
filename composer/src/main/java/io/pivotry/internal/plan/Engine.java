package io.pivotry.internal.plan;

import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * One stage or small sorter with all that lies below it, ready to run on one {@link KeyType}.
 * Thread-safe. Ranges are already checked; {@code data} and {@code context} are what the key type
 * says.
 */
public interface Engine {
  /**
   * Permutes the range until the indexes from {@code wantFrom} to {@code wantTo} hold the keys that
   * a full sort would put there, with no larger key before and no smaller key after them.
   */
  void sort(Object data, @Nullable Object context, int from, int to, int wantFrom, int wantTo);

  /** Sorts the range with the threads of {@code pool}. */
  void parallelSort(Object data, @Nullable Object context, int from, int to, ForkJoinPool pool);

  /** Reverses a range of numeric keys. */
  void reverse(Object data, int from, int to);

  /**
   * Runs the first partitioning step alone. Choosing the pivots is not counted, and they stay at
   * the front.
   *
   * @throws IllegalArgumentException if there is no stage, or the range is too small for its
   *     sampler
   */
  void partitionOnce(Object data, @Nullable Object context, int from, int to);
}
