package io.pivotry.api.spi;

/**
 * Insertion sort and heapsort, which need no scratch. The driver sorts samples with them, and the
 * ranges that are past the depth limit. Any part may call them too.
 */
public final class ElementarySorts {
  private ElementarySorts() {}

  /** Sorts a range by straight insertion, in linear time plus the number of inversions. */
  public static void insertionSort(Keys keys, int from, int to) {
    for (int i = from; i < to - 1; i++) {
      long key = keys.get(i + 1);
      int hole = makeRoom(keys, from, i + 1, key);
      if (hole <= i) {
        keys.set(hole, key);
        keys.countRotation();
      }
      keys.countScanned(i + 2 - hole);
    }
  }

  /** Moves the larger keys before a hole one place up, and returns where the hole is then. */
  public static int makeRoom(Keys keys, int from, int hole, long key) {
    while (hole > from) {
      long before = keys.get(hole - 1);
      if (!keys.less(key, before)) {
        break;
      }
      keys.set(hole, before);
      // The mask hides the trip count: unrolling so short a loop costs a fifth of a radix sort.
      hole = (hole - 1) & Integer.MAX_VALUE;
    }
    return hole;
  }

  /** Sorts a range by heapsort, with at most 2 n log2 n comparisons on any input. */
  public static void heapsort(Keys keys, int from, int to) {
    int size = to - from;
    for (int node = size / 2 - 1; node >= 0; node--) {
      siftDown(keys, from, size, node, keys.get(from + node));
    }
    while (--size > 0) {
      long key = keys.get(from + size);
      keys.set(from + size, keys.get(from));
      siftDown(keys, from, size, 0, key);
    }
  }

  private static void siftDown(Keys keys, int base, int size, int hole, long key) {
    while (hole < size / 2) {
      int child = 2 * hole + 1;
      if (child + 1 < size) {
        child += keys.lessBit(keys.get(base + child), keys.get(base + child + 1));
      }
      long larger = keys.get(base + child);
      if (!keys.less(key, larger)) {
        break;
      }
      keys.set(base + hole, larger);
      hole = child;
    }
    keys.set(base + hole, key);
    keys.countRotation();
  }
}
