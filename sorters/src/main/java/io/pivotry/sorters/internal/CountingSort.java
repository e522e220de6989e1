package io.pivotry.sorters.internal;

import io.pivotry.api.NoInline;
import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.ElementarySorts;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.api.spi.UnsortedRange;
import java.util.Arrays;

/**
 * Counting sort for numeric keys that take few values: counts the copies of each value, and writes
 * them anew in order. It takes linear time, and tables of at most 800 KB with the default options.
 *
 * <p>It applies in three cases: one key fills most of the range, the keys lie close together, or
 * there are few distinct ones. It passes on keys under a comparator, where equal keys differ.
 */
@Part(
    name = "counting-sort",
    description = "counts the copies of numeric keys that take few values, in every range",
    options = {
      @Option(
          name = "max-span",
          defaultValue = "65536",
          description = "the largest difference of keys that are counted in a plain array"),
      @Option(
          name = "max-distinct",
          defaultValue = "8192",
          description = "the most distinct keys that are counted in a hash table")
    })
public final class CountingSort implements Shortcut {
  /** From this size on, a vain attempt to count by hash costs next to nothing. */
  private static final int HASHED_UNPROBED = 8192;

  private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;

  /** Longer searches mean keys that were made to collide. */
  private static final int MAX_COLLISIONS = 12;

  private static final int INSERTION_SIZE = 48;

  private final int maxSpan;
  private final int maxDistinct;
  private final DominantKey dominant = new DominantKey();

  // Large enough from the start for the ranges that must be sorted without allocating.
  private int[] counts = new int[128];
  private long[] table = new long[128];

  public CountingSort(Settings settings) {
    maxSpan = settings.integer("max-span", 0, 1 << 24);
    maxDistinct = settings.integer("max-distinct", 1, 1 << 16);
  }

  @Override
  public boolean trySort(UnsortedRange range) {
    Keys keys = range.keys();
    if (!keys.numeric()) {
      return false;
    }
    int from = range.from();
    int to = range.to();
    int agreeing = dominant.probe(keys, from, to);
    if (agreeing >= DominantKey.ENOUGH_PROBES) {
      dominant.separate(range);
      return true;
    }
    long span = range.max() - range.min(); // Negative if it overflows.
    if (span >= 0 && span < Math.min(maxSpan, (to - from) / 2)) {
      sortByOffset(keys, from, to, range.min(), (int) span + 1);
      return true;
    }
    return (agreeing > 1 || to - from >= HASHED_UNPROBED) && sortByHash(range, keys, from, to);
  }

  @Override
  public boolean everyRange() {
    return true;
  }

  @NoInline
  private void sortByOffset(Keys keys, int from, int to, long min, int values) {
    clearCounts(values);
    for (int i = from; i < to; i++) {
      counts[(int) (keys.get(i) - min)]++;
    }
    keys.countScanned(to - from);
    for (int value = 0, start = from; value < values; start += counts[value++]) {
      DominantKey.fill(keys, start, start + counts[value], min + value);
    }
  }

  /** Sorts a range that has up to about 2 sqrt(n) values; on distinct keys, reads just as many. */
  @NoInline
  private boolean sortByHash(UnsortedRange range, Keys keys, int from, int to) {
    int limit = Math.min(maxDistinct, 2 * (int) Math.sqrt(to - from));
    int slots = Integer.highestOneBit(limit) * 8;
    if (table.length < slots) {
      table = new long[slots];
    }
    clearCounts(slots);
    Keys values = range.scratchKeys(limit);
    int shift = Long.numberOfLeadingZeros(slots - 1);
    int distinct = 0;
    for (int i = from; (i = countKnown(keys, i, to, shift)) < to; i++) {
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
    if (distinct <= INSERTION_SIZE) {
      ElementarySorts.insertionSort(values, 0, distinct);
    } else {
      ElementarySorts.heapsort(values, 0, distinct);
    }
    for (int i = 0, start = from; i < distinct; i++) {
      int end = start + counts[find(values.get(i), shift)];
      DominantKey.fill(keys, start, end, values.get(i));
      start = end;
    }
    return true;
  }

  /** Counts keys up to the first that is not in the table, and returns its index. */
  private int countKnown(Keys keys, int from, int to, int shift) {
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
