package io.pivotry.internal.engine;

import io.pivotry.api.internal.keys.Scratch;
import io.pivotry.api.spi.Keys;

/** Merges two adjacent sorted ranges from the back, with the second one in scratch. */
final class Merger {
  /** From this ratio of sizes on, searching and copying in bulk beats comparing every key. */
  private static final int SPARSE = 32;

  private static final int NUMERIC_SPARSE = 128;

  /** From this ratio on, a branch on the comparison is mostly predicted. */
  private static final int LOPSIDED = 4;

  private static final int SMALL_BUFFER = 1 << 16;

  private final Keys keys;
  private final Scratch scratch;

  Merger(Keys keys, Scratch scratch) {
    this.keys = keys;
    this.scratch = scratch;
  }

  void merge(int from, int middle, int to) {
    int size = to - middle;
    // Scratch holds at most half of the keys; what does not fit follows in a second merge.
    int end = middle + Math.min(size, Math.max((to - from + 1) / 2, SMALL_BUFFER));
    mergeThroughScratch(from, middle, end);
    mergeThroughScratch(from, end, to);
  }

  private void mergeThroughScratch(int from, int middle, int to) {
    if (from == middle || middle == to || !keys.less(keys.get(middle), keys.get(middle - 1))) {
      return;
    }
    int size = to - middle;
    Keys right = scratch.keys(size);
    keys.copy(middle, right, 0, size);
    int ratio = (middle - from) / size;
    if (ratio >= (keys.numeric() ? NUMERIC_SPARSE : SPARSE)) {
      mergeSparse(from, middle, right, size);
    } else if (keys.numeric() && ratio < LOPSIDED) {
      mergeWithoutBranches(from, middle, right, size);
    } else {
      mergeDense(from, middle, right, size);
    }
    keys.countScanned(2L * (to - from) + 2L * size);
  }

  @Outlined
  private void mergeWithoutBranches(int from, int middle, Keys right, int size) {
    int i = middle - 1;
    int j = size - 1;
    while (i >= from && j >= 0) {
      long a = keys.get(i);
      long b = right.get(j);
      int takeLeft = keys.lessBit(b, a);
      keys.set(i + j + 1, b ^ ((a ^ b) & -takeLeft));
      i -= takeLeft;
      j += takeLeft - 1;
    }
    right.copy(0, keys, from, j + 1);
  }

  /** Branches win if they are predictable, or if running ahead overlaps a comparator's misses. */
  @Outlined
  private void mergeDense(int from, int middle, Keys right, int size) {
    int i = middle - 1;
    for (int j = size - 1; j >= 0; j--) {
      long key = right.get(j);
      for (; i >= from && keys.less(key, keys.get(i)); i--) {
        keys.set(i + j + 1, keys.get(i));
      }
      keys.set(i + j + 1, key);
    }
  }

  @Outlined
  private void mergeSparse(int from, int end, Keys right, int size) {
    for (int j = size - 1; j >= 0; j--) {
      long key = right.get(j);
      int place = firstAbove(from, end, key, (end - from) / (j + 1) + 1);
      keys.copy(place, keys, place + j + 1, end - place);
      keys.set(place + j, key);
      end = place;
    }
  }

  /** Searches from the end in doubling steps, then by halving. */
  private int firstAbove(int from, int end, long key, int firstStride) {
    int low = from;
    int high = end;
    for (long stride = firstStride; stride < high - low; stride *= 2) {
      int probe = high - (int) stride;
      if (!keys.less(key, keys.get(probe))) {
        low = probe + 1;
        break;
      }
      high = probe;
    }
    while (low < high) {
      int probe = (low + high) >>> 1;
      if (keys.less(key, keys.get(probe))) {
        high = probe;
      } else {
        low = probe + 1;
      }
    }
    return low;
  }
}
