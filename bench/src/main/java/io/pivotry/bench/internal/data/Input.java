package io.pivotry.bench.internal.data;

import io.pivotry.api.internal.keys.ArrayViews;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.Optional;
import java.util.SplittableRandom;

/** A source of arrays that all have one type, size and shape. */
public sealed interface Input extends Serializable
    permits Input.Generated, Input.Lists, Input.Given, PluginInput {
  /** The most keys in one array. */
  int MAX_SIZE = 1_000_000_000;

  /** Returns the name of the distribution, file or generator. */
  String name();

  DataType type();

  /** Returns the number of keys in each array. */
  int size();

  /** Returns a new array. The same number gives the same keys. */
  Object array(long number);

  /** Returns an array of numbers as the longs that parts see. */
  default long[] longs(long number) {
    Object keys = array(number);
    return keys instanceof long[] longs ? longs : ArrayViews.read(ArrayViews.of(keys), 0, size());
  }

  /** Returns an input of the same shape with fewer keys in each array. */
  Input shortened(int size);

  /** Returns how many different arrays there are at most. */
  default int distinctArrays() {
    return Integer.MAX_VALUE;
  }

  /** Keys drawn from a distribution. */
  record Generated(Distribution distribution, DataType type, int size, long seed) implements Input {
    @Override
    public Input shortened(int fewer) {
      return new Generated(distribution, type, fewer, seed);
    }

    @Override
    public String name() {
      return distribution.toString();
    }

    @Override
    public Object array(long number) {
      // The seed is scrambled, so that neighbouring seeds share no array.
      return distribution.keys(type, size, new SplittableRandom(seed).nextLong() + number);
    }
  }

  /** Lists of objects whose order is drawn from a distribution. */
  record Lists(ListKind kind, Distribution distribution, boolean scattered, int size, long seed)
      implements Input {
    /** Each scattered list takes a collection to make, so there are few. */
    private static final int SCATTERED_LISTS = 4;

    @Override
    public Input shortened(int fewer) {
      return new Lists(kind, distribution, false, fewer, seed);
    }

    @Override
    public String name() {
      return kind
          + (distribution == Distribution.UNIFORM ? "" : ", " + distribution)
          + (scattered ? ", scattered" : "");
    }

    @Override
    public DataType type() {
      return DataType.LIST;
    }

    @Override
    public int distinctArrays() {
      return scattered ? SCATTERED_LISTS : Integer.MAX_VALUE;
    }

    @Override
    public Object array(long number) {
      long own = new SplittableRandom(seed).nextLong() + number;
      return kind.list(distribution.longs(size, own), scattered, own);
    }
  }

  /**
   * Stretches of the user's keys.
   *
   * @param keys a primitive array or a {@code String[]}, with at least {@code size} keys
   * @param shuffled whether each array is shuffled anew, and not in the order of the file
   */
  record Given(String name, Object keys, int size, boolean shuffled) implements Input {
    /** A prime above every count of stretches, so that steps of it visit all, far apart. */
    private static final long STRIDE = Integer.MAX_VALUE;

    @Override
    public Input shortened(int fewer) {
      return new Given(name, keys, fewer, shuffled);
    }

    @Override
    public DataType type() {
      return DataType.ofArray(keys);
    }

    @Override
    public int distinctArrays() {
      return shuffled ? Integer.MAX_VALUE : Array.getLength(keys) / size;
    }

    @Override
    public Object array(long number) {
      int stretches = Array.getLength(keys) / size;
      int from = (int) (Math.floorMod(number, stretches) * STRIDE % stretches) * size;
      Object array = Array.newInstance(keys.getClass().getComponentType(), size);
      System.arraycopy(keys, from, array, 0, size);
      SplittableRandom random = new SplittableRandom(number);
      for (int i = 1; shuffled && i < size; i++) {
        int other = random.nextInt(i + 1);
        System.arraycopy(array, other, array, i, 1);
        System.arraycopy(keys, from + i, array, other, 1);
      }
      return array;
    }

    /** Returns a warning if there are so few keys that a CPU can learn them by heart. */
    public Optional<String> caveat() {
      int length = Array.getLength(keys);
      return shuffled || length >= 100_000
          ? Optional.empty()
          : Optional.of(
              "%s: its %s keys are sorted again and again, so the CPU may learn their branches; sorters that branch then look too fast."
                  .formatted(name, length));
    }
  }
}
