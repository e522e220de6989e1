package io.pivotry.internal.ops;

import io.pivotry.internal.dispatch.Dispatcher;
import io.pivotry.internal.dispatch.Dispatchers;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.threads.Team;
import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * One stable sort of indexes by numeric keys, which may go on to sort the ties by further keys.
 *
 * <p>It packs the leading bits of each key above its index into one {@code long}, has the
 * composition sort those, and then sorts the ties by the bits that did not fit. That takes 12 bytes
 * an index, or 16 if some bits do not fit. Threads may work on different ranges at once.
 */
final class IndexSort {
  /** So few keys are sorted in less time than it takes to pack them and borrow a workspace. */
  private static final int INSERTION_SIZE = 16;

  private static final int JOBS_PER_THREAD = 8;

  /**
   * The index that stands at each place. Indexes ascend within a range that is yet to be sorted.
   */
  final int[] order;

  /** The key of each place, which the caller fills in before {@link #sort}. */
  final long[] keys;

  private final Dispatcher longs;
  private final @Nullable ForkJoinPool pool;
  private final int indexBits;

  /** The low half of each index's key, made when first needed. */
  private volatile int @Nullable [] lowBits;

  /** Starts a sort that takes over {@code keys}, and runs in parallel if there is a pool. */
  IndexSort(Dispatchers dispatchers, long[] keys, @Nullable ForkJoinPool pool) {
    this.keys = keys;
    this.pool = pool;
    longs = dispatchers.sorting(KeyType.LONG);
    order = Permutations.identity(0, keys.length);
    indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(keys.length - 1);
  }

  /** Returns the pool if a range is large enough to be shared among its threads. */
  @Nullable ForkJoinPool poolFor(int from, int to) {
    return to - from < Arguments.MIN_PARALLEL_SIZE ? null : pool;
  }

  /** Runs an action on pieces that make up a range, in parallel if it is large. */
  void inPieces(int from, int to, RangeAction action) {
    ForkJoinPool threads = poolFor(from, to);
    if (threads == null) {
      action.run(from, to);
    } else {
      runPieces(borders(from, to, threads), action, threads);
    }
  }

  /**
   * Sorts a range by its keys, and overwrites them.
   *
   * @param ties gets each range of two or more equal keys
   */
  void sort(int from, int to, boolean descending, @Nullable RangeAction ties) {
    long flip = descending ? -1 : 0;
    if (to - from <= INSERTION_SIZE) {
      insert(from, to, flip);
      forEachTie(from, to, 0, ties);
      return;
    }
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      min = Math.min(min, keys[i] ^ flip);
      max = Math.max(max, keys[i] ^ flip);
    }
    if (min == max) {
      if (ties != null) {
        ties.run(from, to);
      }
      return;
    }
    // One bit stays clear, so that the packed keys are not negative.
    int dropped = Math.max(0, indexBits + 1 - Long.numberOfLeadingZeros(max - min));
    RangeAction packedTies = dropped == 0 ? ties : keepLowBits(from, to, flip, min, ties);
    pack(from, to, flip, min, dropped);
    ForkJoinPool threads = poolFor(from, to);
    if (threads == null) {
      longs.sort(keys, null, from, to, from, to);
    } else {
      longs
          .choose(false, keys, null, from, to)
          .engine()
          .parallelSort(keys, null, from, to, threads);
    }
    unpack(from, to);
    forEachTie(from, to, indexBits, packedTies);
  }

  private void insert(int from, int to, long flip) {
    for (int i = from + 1; i < to; i++) {
      long key = keys[i];
      int index = order[i];
      int hole = i;
      for (; hole > from && (key ^ flip) < (keys[hole - 1] ^ flip); hole--) {
        keys[hole] = keys[hole - 1];
        order[hole] = order[hole - 1];
      }
      keys[hole] = key;
      order[hole] = index;
    }
  }

  private void pack(int from, int to, long flip, long min, int dropped) {
    for (int i = from; i < to; i++) {
      keys[i] = ((((keys[i] ^ flip) - min) >>> dropped) << indexBits) | order[i];
    }
  }

  private void unpack(int from, int to) {
    int mask = (int) ((1L << indexBits) - 1);
    for (int i = from; i < to; i++) {
      order[i] = (int) keys[i] & mask;
    }
  }

  /** Saves the bits that packing drops, at most 32, and returns what sorts ties by them. */
  private RangeAction keepLowBits(
      int from, int to, long flip, long min, @Nullable RangeAction ties) {
    int[] made = lowBits;
    int[] low = made != null ? made : makeLowBits();
    for (int i = from; i < to; i++) {
      low[order[i]] = (int) ((keys[i] ^ flip) - min);
    }
    return (start, end) -> {
      for (int i = start; i < end; i++) {
        keys[i] = Integer.toUnsignedLong(low[order[i]]);
      }
      sort(start, end, false, ties);
    };
  }

  private synchronized int[] makeLowBits() {
    if (lowBits == null) {
      lowBits = new int[order.length];
    }
    return lowBits;
  }

  /** Passes on each range of two or more keys that are equal but for their last bits. */
  void forEachTie(int from, int to, int ignoredBits, @Nullable RangeAction ties) {
    if (ties == null) {
      return;
    }
    ForkJoinPool threads = poolFor(from, to);
    if (threads == null) {
      findTies(from, to, ignoredBits, ties);
      return;
    }
    // The borders move off the ties first, because sorting a tie overwrites its keys.
    int[] borders = borders(from, to, threads);
    for (int i = 1; i < borders.length; i++) {
      borders[i] =
          borders[i] <= borders[i - 1] ? borders[i - 1] : tieEnd(borders[i] - 1, to, ignoredBits);
    }
    runPieces(borders, (start, end) -> findTies(start, end, ignoredBits, ties), threads);
  }

  private void findTies(int from, int to, int ignoredBits, RangeAction ties) {
    for (int start = tieStart(from, to, ignoredBits); start < to - 1; ) {
      int end = tieEnd(start, to, ignoredBits);
      ties.run(start, end);
      start = tieStart(end, to, ignoredBits);
    }
  }

  private int tieStart(int from, int to, int ignoredBits) {
    int start = from;
    while (start < to - 1 && (keys[start] ^ keys[start + 1]) >>> ignoredBits != 0) {
      start++;
    }
    return start;
  }

  private int tieEnd(int start, int to, int ignoredBits) {
    int end = start + 1;
    while (end < to && (keys[start] ^ keys[end]) >>> ignoredBits == 0) {
      end++;
    }
    return end;
  }

  private static int[] borders(int from, int to, ForkJoinPool threads) {
    int pieces = JOBS_PER_THREAD * Math.max(1, threads.getParallelism());
    int[] borders = new int[pieces + 1];
    Arrays.setAll(borders, i -> from + (int) ((long) (to - from) * i / pieces));
    return borders;
  }

  private static void runPieces(int[] borders, RangeAction action, ForkJoinPool threads) {
    Team team = new Team(threads);
    team.lead(() -> team.forEach(borders.length - 1, i -> action.run(borders[i], borders[i + 1])));
  }
}
