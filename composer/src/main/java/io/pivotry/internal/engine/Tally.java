package io.pivotry.internal.engine;

import io.pivotry.api.internal.keys.LongKeys;
import io.pivotry.api.spi.Keys;
import io.pivotry.internal.small.HeapSorter;
import io.pivotry.internal.small.InsertionSorter;
import java.util.Arrays;

/** Sorts numeric keys that take few values by counting the copies of each and writing them anew. */
final class Tally {
  private static final int MAX_SPAN = 1 << 16;
  private static final int MAX_HASHED = 1 << 13;
  private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;

  /** Longer searches mean keys that were made to collide. */
  private static final int MAX_COLLISIONS = 12;

  private static final int INSERTION_SIZE = 48;

  private final Keys keys;
  private final InsertionSorter insertion = new InsertionSorter();
  private final HeapSorter heap = new HeapSorter();

  // Large enough from the start for the ranges that must be sorted without allocating.
  private int[] counts = new int[128];
  private long[] table = new long[128];
  private Keys values = new LongKeys(new long[128]);

  Tally(Keys keys) {
    this.keys = keys;
  }

  /** Sorts a range if its bounds leave far fewer values than it has keys. */
  boolean sortByOffset(int from, int to, long min, long max) {
    long span = max - min;
    if (span < 0 || span >= Math.min(MAX_SPAN, (to - from) / 2)) {
      return false;
    }
    countOffsets(from, to, min, (int) span + 1);
    return true;
  }

  @Outlined
  private void countOffsets(int from, int to, long min, int size) {
    clearCounts(size);
    for (int i = from; i < to; i++) {
      counts[(int) (keys.get(i) - min)]++;
    }
    keys.countScanned(to - from);
    for (int value = 0, start = from; value < size; start += counts[value++]) {
      EqualKeys.fill(keys, start, start + counts[value], min + value);
    }
  }

  /** Sorts a range that has up to about 2 sqrt(n) values; on distinct keys, reads just as many. */
  @Outlined
  boolean sortByHash(int from, int to) {
    int limit = Math.min(MAX_HASHED, 2 * (int) Math.sqrt(to - from));
    int slots = Integer.highestOneBit(limit) * 8;
    if (table.length < slots) {
      values = new LongKeys(new long[slots / 4]);
      table = new long[slots];
    }
    clearCounts(slots);
    int shift = Long.numberOfLeadingZeros(slots - 1);
    int distinct = 0;
    for (int i = from; (i = countKnown(i, to, shift)) < to; i++) {
      long key = keys.get(i);
      int slot = find(key, shift);
      if (slot < 0 || distinct == limit) {
        keys.countScanned(i - from);
        return false;
      }
      table[slot] = key;
      counts[slot] = 1;
      values.set(distinct++, key);
    }
    keys.countScanned(to - from);
    (distinct <= INSERTION_SIZE ? insertion : heap).sort(values, 0, distinct);
    for (int i = 0, start = from; i < distinct; i++) {
      int end = start + counts[find(values.get(i), shift)];
      EqualKeys.fill(keys, start, end, values.get(i));
      start = end;
    }
    return true;
  }

  /** Counts keys up to the first that is not in the table, and returns its index. */
  private int countKnown(int from, int to, int shift) {
    for (int i = from; i < to; i++) {
      int slot = find(keys.get(i), shift);
      if (slot < 0 || counts[slot] == 0) {
        return i;
      }
      counts[slot]++;
    }
    return to;
  }

  /** Returns the slot that has the key or is free for it, or -1. */
  private int find(long key, int shift) {
    int slot = (int) (((key ^ (key >>> 32)) * MULTIPLIER) >>> shift);
    for (int tried = 0; table[slot] != key && counts[slot] != 0; tried++) {
      if (tried == MAX_COLLISIONS) {
        return -1;
      }
      slot = (slot + 1) & (int) (-1L >>> shift);
    }
    return slot;
  }

  private void clearCounts(int size) {
    if (counts.length < size) {
      counts = new int[Integer.highestOneBit(2 * size - 1)];
    }
    Arrays.fill(counts, 0, size, 0);
  }
}
