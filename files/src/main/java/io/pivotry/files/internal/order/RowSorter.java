package io.pivotry.files.internal.order;

import io.pivotry.Pivotry;
import io.pivotry.api.Sorter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

/**
 * Finds the stable order of rows by several keys, as a radix sort from the most significant piece.
 *
 * <p>Each row has one {@code long}, its <em>entry</em>, which the library sorts:
 *
 * <pre>
 * | a piece of a key | the row's number |
 * </pre>
 *
 * <p>Entries with the same piece form a <em>tie</em>, in which the rows are still in their original
 * order. A tie is sorted again by the next piece, or by the next key once this one has ended. All
 * cores work together on a large tie, and each takes small ties of its own.
 */
public final class RowSorter {
  private interface RangeSort {
    void sort(long[] entries, int from, int to);
  }

  /** Entries whose rows are equal in the keys before {@code key}, and in it up to a depth. */
  private record Tie(int from, int to, int key, int depth) {
    int size() {
      return to - from;
    }

    Tie deeper(int length) {
      return new Tie(from, to, key, depth + length);
    }
  }

  /** Up to this size, inserting the entries is faster than a call into the library. */
  private static final int INSERTION_SIZE = 24;

  /** From this size on, a tie is worth sharing among the cores. */
  private static final int SHARED_SIZE = 1 << 18;

  /** Bounds the search for a common prefix, which is wasted if the last row does not have it. */
  private static final int MAX_SKIPPED = 256;

  /** So many rows are fetched before any is needed, so that their cache misses overlap. */
  private static final int BATCH_ROWS = 64;

  private static final int MAX_PIECE_BITS = 56;

  private final RangeSort sequential;
  private final RangeSort parallel;
  private final SortKey[] keys;
  private final long[] entries;
  private final int rowBits;
  private final int pieceBits;

  /** For each row, how far it lies behind the first that is equal in all keys. */
  private final int[] distances;

  private final Queue<Tie> sharedTies = new ConcurrentLinkedQueue<>();

  /** Is written only so that the compiler keeps the reads of {@link #prefetch}. */
  @SuppressWarnings("unused")
  private int prefetched;

  private RowSorter(RangeSort sequential, RangeSort parallel, List<SortKey> keys, int rows) {
    this.sequential = sequential;
    this.parallel = parallel;
    this.keys = keys.toArray(SortKey[]::new);
    entries = new long[rows];
    distances = new int[rows];
    rowBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, rows - 1));
    pieceBits = Math.min(MAX_PIECE_BITS, Long.SIZE - rowBits);
  }

  /** Finds the order of the rows. */
  public static Order sort(Sorter sorter, List<SortKey> keys, int rows) {
    return new RowSorter(sorter::sort, sorter::parallelSort, keys, rows).sort();
  }

  /** Tells whether two lists of keys order the rows alike, ties included. */
  public static boolean agree(List<SortKey> keys, List<SortKey> others, int rows) {
    Order one = new RowSorter(Pivotry::sort, Pivotry::parallelSort, keys, rows).sort();
    return one.agreesWith(new RowSorter(Pivotry::sort, Pivotry::parallelSort, others, rows).sort());
  }

  private Order sort() {
    Blocks.forEach(
        entries.length,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            entries[row] = row;
          }
        });
    Tie all = new Tie(0, entries.length, 0, 0);
    if (all.size() >= SHARED_SIZE) {
      sharedTies.add(all);
      // The common pool has a thread less than there are cores, and the library goes by that.
      ForkJoinPool pool = new ForkJoinPool();
      try {
        pool.invoke(ForkJoinTask.adapt(this::sortSharedTies));
      } finally {
        pool.shutdown();
      }
    } else if (all.size() > 1) {
      sortAlone(new ArrayDeque<>(List.of(all)));
    }
    int[] order = new int[entries.length];
    Blocks.forEach(
        order.length,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            order[i] = row(i);
          }
        });
    return new Order(order, distances);
  }

  private void sortSharedTies() {
    while (!sharedTies.isEmpty()) {
      Tie whole = sharedTies.remove();
      // Every thread reads the first row, so a key that is made on demand must be there already.
      keys[whole.key].piece(row(whole.from), whole.depth, pieceBits);
      List<Integer> common =
          Blocks.map(
              whole.size(), (from, to) -> commonLength(whole, whole.from + from, whole.from + to));
      Tie tie = whole.deeper(Collections.min(common));
      Blocks.forEach(tie.size(), (from, to) -> readPieces(tie, tie.from + from, tie.from + to));
      parallel.sort(entries, tie.from, tie.to);
      // The blocks are moved to the starts of ties first, because sorting a tie changes its pieces.
      int[] starts = new int[(tie.size() - 1) / Blocks.SIZE + 2];
      starts[0] = tie.from;
      for (int block = 1; block < starts.length; block++) {
        int start = Math.min(tie.to, tie.from + block * Blocks.SIZE);
        starts[block] = Math.max(start, starts[block - 1]);
        if (starts[block - 1] < start) {
          starts[block] = endOfTie(start - 1, tie.to);
        }
      }
      Blocks.forEach(
          tie.size(),
          (from, to) -> {
            Deque<Tie> ties = new ArrayDeque<>();
            int block = from / Blocks.SIZE;
            findTies(tie, starts[block], starts[block + 1], ties);
            sortAlone(ties);
          });
    }
  }

  private void sortAlone(Deque<Tie> ties) {
    List<Tie> batch = new ArrayList<>();
    while (!ties.isEmpty()) {
      for (int rows = 0; rows < BATCH_ROWS && !ties.isEmpty(); ) {
        Tie tie = ties.removeLast();
        prefetch(tie, tie.from, tie.to);
        rows += tie.size();
        batch.add(tie);
      }
      for (Tie whole : batch) {
        Tie tie = whole.deeper(commonLength(whole, whole.from + 1, whole.to));
        readPieces(tie, tie.from, tie.to);
        if (tie.size() <= INSERTION_SIZE) {
          insertionSort(tie.from, tie.to);
        } else {
          sequential.sort(entries, tie.from, tie.to);
        }
        findTies(tie, tie.from, tie.to, ties);
      }
      batch.clear();
    }
  }

  /** Returns how much of the key some rows of a tie have in common with its first row. */
  private int commonLength(Tie tie, int from, int to) {
    int common = MAX_SKIPPED;
    for (int i = from; i < to && common > 0; i++) {
      if ((i + 1 - from) % BATCH_ROWS == 0) {
        prefetch(tie, i, to);
      }
      common = keys[tie.key].commonLength(row(tie.from), row(i), tie.depth, common);
    }
    return common;
  }

  private void readPieces(Tie tie, int from, int to) {
    SortKey key = keys[tie.key];
    for (int i = from; i < to; i++) {
      if ((i + 1 - from) % BATCH_ROWS == 0) {
        prefetch(tie, i, to);
      }
      int row = row(i);
      // Flipping the sign makes the library's signed order that of the unsigned pieces.
      entries[i] = (key.piece(row, tie.depth, pieceBits) << rowBits | row) ^ Long.MIN_VALUE;
    }
  }

  /** Touches the keys of the first batch of rows in a range. */
  private void prefetch(Tie tie, int from, int to) {
    SortKey key = keys[tie.key];
    int sum = 0;
    for (int i = from, end = Math.min(to, from + BATCH_ROWS); i < end; i++) {
      sum += key.prefetch(row(i), tie.depth);
    }
    if (sum == -BATCH_ROWS) {
      prefetched++; // This is seldom reached, so the cores do not fight over the field.
    }
  }

  private void insertionSort(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long entry = entries[i];
      int hole = i;
      for (; hole > from && entry < entries[hole - 1]; hole--) {
        entries[hole] = entries[hole - 1];
      }
      entries[hole] = entry;
    }
  }

  /** Queues the ties that remain in a part of a tie that was just sorted. */
  private void findTies(Tie sorted, int from, int to, Deque<Tie> small) {
    for (int start = from, end; start < to; start = end) {
      end = endOfTie(start, to);
      if (end - start == 1) {
        continue;
      }
      int depth = keys[sorted.key].next(piece(start), sorted.depth, pieceBits);
      int key = depth == SortKey.END ? sorted.key + 1 : sorted.key;
      if (key == keys.length) {
        for (int i = start + 1; i < end; i++) {
          distances[row(i)] = row(i) - row(start);
        }
      } else {
        Tie tie = new Tie(start, end, key, depth == SortKey.END ? 0 : depth);
        (tie.size() >= SHARED_SIZE ? sharedTies : small).add(tie);
      }
    }
  }

  private int endOfTie(int start, int limit) {
    long piece = piece(start);
    int end = start + 1;
    while (end < limit && piece(end) == piece) {
      end++;
    }
    return end;
  }

  private int row(int index) {
    return (int) (entries[index] & ((1L << rowBits) - 1));
  }

  private long piece(int index) {
    return (entries[index] ^ Long.MIN_VALUE) >>> rowBits;
  }
}
