package io.pivotry.sorters.internal;

import io.pivotry.api.NoInline;
import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.api.spi.UnsortedRange;
import java.util.Arrays;

/**
 * A stable samplesort step with equality buckets, for keys under a comparator that take few values.
 * With d values it makes about log2 d comparisons a key, and takes n keys and n chars of scratch.
 *
 * <p>The distinct keys of a sample of sqrt(n) are the pivots, and the range is passed on if that
 * sample has few repeats. A key that {@linkplain Keys#compare ties} with a pivot goes to that
 * pivot's bucket, which is finished without another comparison. The keys between two pivots are
 * left for later.
 */
@Part(
    name = "ties",
    description =
        "under a comparator, gathers the keys that tie with a sampled one, in every range",
    options =
        @Option(
            name = "min-repeats",
            defaultValue = "3",
            description = "passes if fewer keys of the sample repeat another"))
public final class TiesShortcut implements Shortcut {
  private static final int MAX_SAMPLE = 1024;

  /** This many objects are prefetched at a time, so that their cache misses overlap. */
  private static final int PREFETCHED = 256;

  private final int minRepeats;
  private final long[] pivots = new long[MAX_SAMPLE];

  /** Group 2i + 1 holds the ties of pivot i, and group 2i the keys just below it. */
  private final int[] ends = new int[2 * MAX_SAMPLE + 1];

  private int distinct;

  public TiesShortcut(Settings settings) {
    minRepeats = settings.integer("min-repeats", 0, MAX_SAMPLE);
  }

  @Override
  public boolean trySort(UnsortedRange range) {
    Keys keys = range.keys();
    if (keys.numeric() || sampleRepeats(keys, range.from(), range.to()) < minRepeats) {
      return false;
    }
    distribute(range, keys, range.from(), range.to() - range.from());
    for (int group = 0, start = range.from(); group <= 2 * distinct; start = ends[group++]) {
      if (group % 2 == 0) {
        range.sortLater(start, ends[group]);
      } else {
        orderTies(keys, start, ends[group]);
      }
    }
    return true;
  }

  @Override
  public boolean everyRange() {
    return true;
  }

  /** Makes the distinct keys of a sample the pivots, and returns how many others it has. */
  private int sampleRepeats(Keys keys, int from, int to) {
    int size = Math.min(MAX_SAMPLE, (int) Math.sqrt(to - from));
    int stride = (to - from) / size;
    distinct = 0;
    for (int i = 0; i < size; i++) {
      // The offset varies, so that a period in the keys cannot hide their other values.
      long key = keys.get(from + i * stride + ((i * 0x9E3779B9) >>> 8) % stride);
      int group = classify(keys, key);
      if (group % 2 == 0) {
        int place = group / 2;
        System.arraycopy(pivots, place, pivots, place + 1, distinct++ - place);
        pivots[place] = key;
      }
    }
    return size - distinct;
  }

  private int classify(Keys keys, long key) {
    int low = 0;
    int high = distinct;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int sign = keys.compare(key, pivots[middle]);
      if (sign == 0) {
        return 2 * middle + 1;
      } else if (sign < 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return 2 * low;
  }

  /** Moves the keys to their groups, and keeps their order within each. */
  @NoInline
  private void distribute(UnsortedRange range, Keys keys, int from, int size) {
    Keys copy = range.scratchKeys(size);
    char[] groups = new char[size];
    Arrays.fill(ends, 0, 2 * distinct + 1, 0);
    for (int i = 0; i < size; i++) {
      if (i % PREFETCHED == 0) {
        keys.prefetch(from + i, from + i + Math.min(PREFETCHED, size - i));
      }
      groups[i] = (char) classify(keys, keys.get(from + i));
      ends[groups[i]]++;
    }
    // Each entry of ends goes from the group's size to its start, and advances to its end.
    for (int group = 0, start = from; group <= 2 * distinct; group++) {
      start += ends[group];
      ends[group] = start - ends[group];
    }
    keys.copy(from, copy, 0, size);
    for (int i = 0; i < size; i++) {
      keys.set(ends[groups[i]]++, copy.get(i));
    }
    keys.countScanned(5L * size);
  }

  /** Makes handles that tie ascend. They already do, unless an earlier step has moved them. */
  private static void orderTies(Keys keys, int from, int to) {
    int end = from + 1;
    while (end < to && keys.get(end - 1) <= keys.get(end)) {
      end++;
    }
    if (end < to) {
      JdkSorter.sortAsLongs(keys, from, to);
    }
  }
}
