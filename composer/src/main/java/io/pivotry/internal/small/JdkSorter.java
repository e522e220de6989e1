package io.pivotry.internal.small;

import io.pivotry.api.Part;
import io.pivotry.api.Trait;
import io.pivotry.api.internal.Encoding;
import io.pivotry.api.internal.keys.ArrayViews;
import io.pivotry.api.internal.keys.DoubleKeys;
import io.pivotry.api.internal.keys.FloatKeys;
import io.pivotry.api.internal.keys.IntKeys;
import io.pivotry.api.internal.keys.LongKeys;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.SmallSorter;
import java.util.Arrays;

/** Hands a range to {@link Arrays#sort}, which from JDK 22 on may run native SIMD code. */
@Part(
    name = "jdk",
    description = "hands the range to Arrays.sort",
    traits = {Trait.NUMERIC_KEYS, Trait.UNCOUNTED_WORK})
public final class JdkSorter implements SmallSorter {
  private final HeapSorter nanSorter = new HeapSorter();

  @Override
  public void sort(Keys keys, int from, int to) {
    if (keys instanceof IntKeys ints) {
      Arrays.sort(ints.data(), from, to);
    } else if (keys instanceof LongKeys longs) {
      Arrays.sort(longs.data(), from, to);
    } else if (keys instanceof FloatKeys floats) {
      Arrays.sort(floats.data(), from, to);
      orderNans(keys, from, to, Encoding.encode(Float.POSITIVE_INFINITY));
    } else if (keys instanceof DoubleKeys doubles) {
      Arrays.sort(doubles.data(), from, to);
      orderNans(keys, from, to, Encoding.encode(Double.POSITIVE_INFINITY));
    } else {
      long[] copy = ArrayViews.read(keys, from, to);
      Arrays.sort(copy);
      for (int i = from; i < to; i++) {
        keys.uncounted().set(i, copy[i - from]);
      }
    }
  }

  /** The JDK leaves NaNs in any order, but to the other parts they are distinct keys. */
  private void orderNans(Keys keys, int from, int to, long infinity) {
    int first = to;
    while (first > from && keys.get(first - 1) > infinity) {
      first--;
    }
    nanSorter.sort(keys, first, to);
  }
}
