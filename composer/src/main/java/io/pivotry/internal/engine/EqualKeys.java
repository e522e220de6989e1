package io.pivotry.internal.engine;

import io.pivotry.api.spi.Keys;
import java.util.Arrays;

/** The passes that take repeated keys out of the recursion. */
final class EqualKeys {
  private static final int MIN_PROBED_SIZE = 64;
  private static final int MAX_TALLY_SPAN = 1 << 16;

  private final Keys keys;
  private int[] counts = new int[64];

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

  /** Returns the index of a numeric key that seems to fill most of the range, or -1. */
  int findDominant(int from, int to) {
    if (to - from < MIN_PROBED_SIZE) {
      return -1;
    }
    // Seven probes, of which five must agree: then so does one of the first three.
    int stride = (to - from) / 8;
    for (int candidate = 1; candidate <= 3; candidate++) {
      long key = keys.get(from + candidate * stride);
      int votes = 1;
      for (int probe = candidate + 1; probe <= 7; probe++) {
        votes += keys.get(from + probe * stride) == key ? 1 : 0;
      }
      if (votes >= 5) {
        return from + candidate * stride;
      }
    }
    return -1;
  }

  /**
   * Packs the other numeric keys at the front, over the copies of {@code key}; returns their end.
   */
  int dropCopies(int from, int to, long key) {
    int end = from;
    for (int i = from; i < to; i++) {
      long other = keys.get(i);
      keys.set(end, other);
      long difference = other ^ key;
      end += (int) ((difference | -difference) >>> 63);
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
    fill(smaller, smaller + copies, key);
    return smaller;
  }

  /** Sorts numeric keys by counting them, if they take far fewer values than there are keys. */
  boolean tally(int from, int to, long min, long max) {
    long span = max - min;
    if (span < 0 || span >= Math.min(MAX_TALLY_SPAN, (to - from) / 4)) {
      return false;
    }
    int values = (int) span + 1;
    if (counts.length < values) {
      counts = new int[Math.min(MAX_TALLY_SPAN, 2 * values)];
    }
    Arrays.fill(counts, 0, values, 0);
    for (int i = from; i < to; i++) {
      counts[(int) (keys.get(i) - min)]++;
    }
    keys.countScanned(to - from);
    for (int value = 0, start = from; value < values; start += counts[value++]) {
      fill(start, start + counts[value], min + value);
    }
    return true;
  }

  private void fill(int from, int to, long key) {
    for (int i = from; i < to; i++) {
      keys.set(i, key);
    }
    keys.countScanned(to - from);
  }
}
