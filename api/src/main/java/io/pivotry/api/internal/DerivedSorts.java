package io.pivotry.api.internal;

import io.pivotry.api.Sorter;
import java.util.Arrays;

/**
 * The operations of a {@link Sorter} that are made from its others, once for all types of number.
 */
public final class DerivedSorts {
  /**
   * Keys are read this many at a time, and at least as many candidates gather between two sorts.
   */
  private static final int BATCH = 512;

  private DerivedSorts() {}

  /** Returns the stable descending order, which is the ascending one of the keys' complements. */
  public static int[] argsortDescending(Sorter sorter, Object array, int length) {
    long[] keys = new long[length];
    StableKeys.read(array, 0, keys, length);
    for (int i = 0; i < length; i++) {
      keys[i] = ~keys[i];
    }
    return sorter.argsort(keys);
  }

  /**
   * Returns the start of the stable order, in one pass and with memory in proportion to {@code
   * count}. Candidates gather in a buffer. When that is full, it is sorted and cut back, and its
   * last key becomes the bound that later ones must be less than.
   */
  public static int[] argsortFirst(
      Sorter sorter, Object array, int length, int count, boolean descending) {
    if (count < 0) {
      throw new IllegalArgumentException("count " + count + " is negative");
    } else if (count == 0) {
      return new int[0];
    }
    long flip = descending ? -1 : 0;
    long[] batch = new long[Math.min(BATCH, length)];
    long[] keys = new long[(int) Math.min(length, (long) count + Math.max(count, BATCH))];
    int[] indexes = new int[keys.length];
    int size = 0;
    long limit = Long.MAX_VALUE;
    for (int from = 0, read; from < length; from += read) {
      read = Math.min(BATCH, length - from);
      StableKeys.read(array, from, batch, read);
      for (int i = 0; i < read; i++) {
        long key = batch[i] ^ flip;
        if (key <= limit) {
          if (size == keys.length) {
            sorter.sortPairs(keys, indexes);
            size = count;
            // A later copy of the bound cannot win, but there is no key below the smallest long.
            limit = Math.max(keys[count - 1], Long.MIN_VALUE + 1) - 1;
          }
          keys[size] = key;
          indexes[size++] = from + i;
        }
      }
    }
    Arrays.fill(keys, size, keys.length, Long.MAX_VALUE);
    sorter.sortPairs(keys, indexes);
    return Arrays.copyOf(indexes, Math.min(count, length));
  }

  /** Sorts as unsigned numbers, whose order is the signed one with the sign bit flipped. */
  public static void sortUnsigned(Object array, int length, Runnable signedSort) {
    flipSigns(array, length);
    try {
      signedSort.run();
    } finally {
      flipSigns(array, length);
    }
  }

  /** Allocates nothing, as it must also work after the sort has run out of memory. */
  private static void flipSigns(Object array, int length) {
    if (array instanceof int[] ints) {
      for (int i = 0; i < length; i++) {
        ints[i] ^= Integer.MIN_VALUE;
      }
    } else {
      long[] longs = (long[]) array;
      for (int i = 0; i < length; i++) {
        longs[i] ^= Long.MIN_VALUE;
      }
    }
  }
}
