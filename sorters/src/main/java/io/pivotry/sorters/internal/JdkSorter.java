package io.pivotry.sorters.internal;

import io.pivotry.api.JdkShare;
import io.pivotry.api.KeyEncoding;
import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.Trait;
import io.pivotry.api.spi.ElementarySorts;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.SmallSorter;
import java.util.Arrays;

/** Hands a range to {@link Arrays#sort}, which from JDK 22 on may run native SIMD code. */
@Part(
    name = "jdk",
    description = "hands the range to Arrays.sort",
    traits = {Trait.NUMERIC_KEYS, Trait.UNCOUNTED_WORK},
    options = @Option(name = "jdk-size", defaultValue = "0", description = JdkSorter.SIZE_HELP))
public final class JdkSorter implements SmallSorter {
  static final String SIZE_HELP =
      "a whole array of at most this many numbers goes straight to the JDK's sort";

  private final JdkShare jdkShare;

  public JdkSorter(Settings settings) {
    jdkShare = JdkShare.upTo(settings.integer("jdk-size", 0, Integer.MAX_VALUE));
  }

  @Override
  public JdkShare jdkShare() {
    return jdkShare;
  }

  @Override
  public void sort(Keys keys, int from, int to) {
    Object array = keys.array();
    if (array instanceof int[] ints) {
      Arrays.sort(ints, from, to);
    } else if (array instanceof long[] longs) {
      Arrays.sort(longs, from, to);
    } else if (array instanceof float[] floats) {
      Arrays.sort(floats, from, to);
      orderNans(keys, from, to, KeyEncoding.encode(Float.POSITIVE_INFINITY));
    } else if (array instanceof double[] doubles) {
      Arrays.sort(doubles, from, to);
      orderNans(keys, from, to, KeyEncoding.encode(Double.POSITIVE_INFINITY));
    } else {
      long[] copy = new long[to - from];
      for (int i = from; i < to; i++) {
        copy[i - from] = keys.get(i);
      }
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
    ElementarySorts.heapsort(keys, first, to);
  }
}
