package io.pivotry.internal.engine;

import io.pivotry.api.spi.Keys;

/** The passes that take repeated keys out of the recursion. */
final class EqualKeys {
  /** This many probes that agree suggest that one key fills most of the range. */
  static final int DOMINANT = 5;

  private static final int PROBES = 7;
  private static final int MIN_PROBED_SIZE = 64;

  private static final long GOLDEN_RATIO = 0x9e3779b9L;

  private final Keys keys;
  private final long[] probed = new long[PROBES];
  private long mostProbed;

  EqualKeys(Keys keys) {
    this.keys = keys;
  }

  /** Returns the index of the first key above {@code bound}, or {@code to}. */
  int skipCopies(int from, int to, long bound) {
    int i = from;
    while (i < to && !keys.less(bound, keys.get(i))) {
      i++;
    }
    keys.countScanned(i - from);
    return i;
  }

  /** Moves the keys that are not above {@code bound} to the front, and returns where they end. */
  int gatherCopies(int from, int to, long bound) {
    int end = from;
    for (int i = from; i < to; i++) {
      long key = keys.get(i);
      keys.set(i, keys.get(end));
      keys.set(end, key);
      end += 1 - keys.lessBit(bound, key);
    }
    keys.countScanned((long) (to - from) + (end - from));
    return end;
  }

  /** Reads a few numeric keys of a range, and returns how many of them agree at most. */
  int probe(int from, int to) {
    if (to - from < MIN_PROBED_SIZE) {
      return 1;
    }
    for (int i = 0; i < PROBES; i++) {
      probed[i] = keys.get(place(from, to, i + 1));
    }
    int most = 1;
    for (int i = 0; i < PROBES - 1; i++) {
      int votes = 0;
      // All pairs twice, as the JIT unrolls only a loop of fixed length.
      for (int j = 0; j < PROBES; j++) {
        votes += probed[j] == probed[i] ? 1 : 0;
      }
      if (votes > most) {
        most = votes;
        mostProbed = probed[i];
      }
    }
    return most;
  }

  /** Returns the key that the last probe met most often, if it met any twice. */
  long mostProbed() {
    return mostProbed;
  }

  /** Irregular places: at even distances, all probes would agree on periodic keys. */
  private static int place(int from, int to, int number) {
    long fraction = ((long) number * number * GOLDEN_RATIO) & 0xffffffffL;
    return from + (int) ((fraction * (to - from)) >>> Integer.SIZE);
  }

  /**
   * Packs the other numeric keys at the front, over the copies of a dominant key; returns their
   * end. The branch is predictable, and cheaper than a store whose address waits for each key.
   */
  @Outlined
  int dropCopies(int from, int to, long key) {
    int end = from;
    for (int i = from; i < to; i++) {
      long other = keys.get(i);
      if (other != key) {
        keys.set(end++, other);
      }
    }
    keys.countScanned((long) (to - from) + (end - from));
    return end;
  }

  /**
   * Follows {@link #dropCopies}: puts the copies back between the smaller and the larger keys, and
   * returns where they start.
   */
  int restoreCopies(int from, int others, int to, long key) {
    int smaller = gatherCopies(from, others, key);
    int copies = to - others;
    keys.copy(smaller, keys, smaller + copies, others - smaller);
    fill(keys, smaller, smaller + copies, key);
    return smaller;
  }

  static void fill(Keys keys, int from, int to, long key) {
    for (int i = from; i < to; i++) {
      keys.set(i, key);
    }
    keys.countScanned(to - from);
  }
}
