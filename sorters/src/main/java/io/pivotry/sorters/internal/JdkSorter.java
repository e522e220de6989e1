package io.pivotry.sorters.internal;

import io.pivotry.api.DirectSorter;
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
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hands keys to the JDK's sort, which no other class of the library calls. That sort needs no
 * workspace, no indexes and no keys, and on some JVMs it runs native SIMD code.
 */
@Part(
    name = "jdk",
    description = "hands the keys to Arrays.sort or List.sort",
    traits = Trait.UNCOUNTED_WORK,
    options = @Option(name = "jdk-size", defaultValue = "0", description = JdkSorter.SIZE_HELP))
public final class JdkSorter implements SmallSorter, DirectSorter {
  static final String SIZE_HELP =
      "a whole array of at most this many numbers goes straight to the JDK's sort";

  /** Up to this size the JDK sorts numbers by insertion. Above it, it may allocate. */
  private static final int INSERTION_SIZE = 43;

  /** Up to this size Pivotry promises to allocate nothing. */
  private static final int NO_GARBAGE_SIZE = 64;

  private static final String CONTRADICTION = "Comparison method violates its general contract!";

  private final JdkShare jdkShare;

  public JdkSorter(Settings settings) {
    jdkShare = JdkShare.upTo(settings.integer("jdk-size", 0, Integer.MAX_VALUE));
  }

  @Override
  public JdkShare jdkShare() {
    return jdkShare;
  }

  @Override
  public void sortNumbers(Object array, int from, int to) {
    if (to - from > INSERTION_SIZE && to - from <= NO_GARBAGE_SIZE) {
      // Sorting two thirds three times, from the left, the right and the left, sorts the whole.
      int third = (to - from) / 3;
      sortAtOnce(array, from, to - third);
      sortAtOnce(array, from + third, to);
      sortAtOnce(array, from, to - third);
    } else {
      sortAtOnce(array, from, to);
    }
  }

  private static void sortAtOnce(Object array, int from, int to) {
    if (array instanceof int[] ints) {
      Arrays.sort(ints, from, to);
    } else if (array instanceof long[] longs) {
      Arrays.sort(longs, from, to);
    } else if (array instanceof double[] doubles) {
      Arrays.sort(doubles, from, to);
    } else if (array instanceof float[] floats) {
      Arrays.sort(floats, from, to);
    } else if (array instanceof short[] shorts) {
      Arrays.sort(shorts, from, to);
    } else if (array instanceof char[] chars) {
      Arrays.sort(chars, from, to);
    } else {
      Arrays.sort((byte[]) array, from, to);
    }
  }

  @Override
  public <T extends @Nullable Object> boolean trySort(
      T[] array, int from, int to, @Nullable Comparator<? super T> comparator) {
    try {
      Arrays.sort(array, from, to, comparator);
      return true;
    } catch (IllegalArgumentException e) {
      throwUnlessContradiction(e);
      return false;
    }
  }

  @Override
  public <T extends @Nullable Object> boolean trySort(
      List<T> list, @Nullable Comparator<? super T> comparator) {
    try {
      list.sort(comparator);
      return true;
    } catch (IllegalArgumentException e) {
      throwUnlessContradiction(e);
      return false;
    }
  }

  private static void throwUnlessContradiction(IllegalArgumentException thrown) {
    if (!CONTRADICTION.equals(thrown.getMessage())) {
      throw thrown;
    }
  }

  @Override
  public void sort(Keys keys, int from, int to) {
    Object array = keys.array();
    if (array != null) {
      sortAtOnce(array, from, to);
      orderNans(keys, array, from, to);
    } else if (keys.numeric()) {
      sortAsLongs(keys.uncounted(), from, to);
    } else {
      sortHandles(keys, from, to);
    }
  }

  /** Sorts a range by the values of its longs, through a copy. */
  static void sortAsLongs(Keys keys, int from, int to) {
    long[] copy = new long[to - from];
    for (int i = from; i < to; i++) {
      copy[i - from] = keys.get(i);
    }
    sortAtOnce(copy, 0, copy.length);
    for (int i = from; i < to; i++) {
      keys.set(i, copy[i - from]);
    }
  }

  /** The JDK takes a comparator only for objects, so the handles are boxed. */
  private void sortHandles(Keys keys, int from, int to) {
    Long[] boxes = new Long[to - from];
    Arrays.setAll(boxes, i -> keys.get(from + i));
    Comparator<Long> order =
        (a, b) -> {
          int sign = keys.compare(a, b);
          return sign != 0 ? sign : a.compareTo(b);
        };
    if (trySort(boxes, 0, boxes.length, order)) {
      for (int i = from; i < to; i++) {
        keys.set(i, boxes[i - from]);
      }
    } else {
      ElementarySorts.heapsort(keys, from, to);
    }
  }

  /** The JDK leaves NaNs in any order, but to the other parts they are distinct keys. */
  private static void orderNans(Keys keys, Object array, int from, int to) {
    long largestNumber =
        array instanceof float[]
            ? KeyEncoding.encode(Float.POSITIVE_INFINITY)
            : array instanceof double[]
                ? KeyEncoding.encode(Double.POSITIVE_INFINITY)
                : Long.MAX_VALUE;
    int first = to;
    while (first > from && keys.get(first - 1) > largestNumber) {
      first--;
    }
    ElementarySorts.heapsort(keys, first, to);
  }
}
