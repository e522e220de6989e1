package io.pivotry.api.internal.keys;

import io.pivotry.api.spi.Keys;
import java.util.Arrays;

/** Wraps an int, long, float or double array for the linear passes around a sort. */
public final class ArrayViews {
  private ArrayViews() {}

  public static Keys of(Object array) {
    if (array instanceof int[] ints) {
      return new IntKeys(ints);
    } else if (array instanceof long[] longs) {
      return new LongKeys(longs);
    } else if (array instanceof float[] floats) {
      return new FloatKeys(floats);
    }
    return new DoubleKeys((double[]) array);
  }

  /**
   * Returns an index after {@code from} up to which a range repeats its first key. That is the end
   * of the copies where the JDK finds it with SIMD instructions and tells all keys apart.
   */
  public static int copiesEnd(Object storage, int from, int to) {
    int last = 0;
    if (storage instanceof int[] ints) {
      last = Arrays.mismatch(ints, from, to - 1, ints, from + 1, to);
    } else if (storage instanceof long[] longs) {
      last = Arrays.mismatch(longs, from, to - 1, longs, from + 1, to);
    }
    return last < 0 ? to : from + last + 1;
  }

  /** Returns a copy of the keys of a range. */
  public static long[] read(Keys keys, int from, int to) {
    long[] copy = new long[to - from];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = keys.get(from + i);
    }
    return copy;
  }
}
