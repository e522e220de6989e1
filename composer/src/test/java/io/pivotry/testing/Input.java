package io.pivotry.testing;

import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

/** Describes keys; what it prints is enough to make them again. */
public record Input(Primitive type, Values values, Layout layout, int length, long seed) {
  /** Which keys there are. */
  public enum Values {
    ANY_BITS,
    /** Whole numbers around zero, about as many as there are keys. */
    DENSE,
    FEW,
    /** About sqrt n values of any bits, give or take a factor of four: too far apart to index. */
    SCATTERED,
    EQUAL,
    /** Only the ends of the type, zeros, infinities and NaNs. */
    EXTREMES,
    SOME_EXTREMES,
    /** Every bit length is as likely, so that a digit splits off few keys. */
    MAGNITUDES,
    /** Nine in ten are one key. */
    DOMINANT,
    /** Far-apart clusters whose keys differ in their last bits only. */
    CLUSTERS
  }

  /** In which order they stand. */
  public enum Layout {
    SHUFFLED,
    ASCENDING,
    DESCENDING,
    /** Up to six runs of any length and direction. */
    RUNS,
    FEW_SWAPS,
    SORTED_PREFIX
  }

  public static Input shuffled(Primitive type, Values values, int length) {
    return new Input(type, values, Layout.SHUFFLED, length, length);
  }

  /** Draws the values and the layout too; half of the inputs are shuffled. */
  public static Input random(Primitive type, int length, SplittableRandom random) {
    Values values = Values.values()[random.nextInt(Values.values().length)];
    Layout layout = Layout.values()[random.nextInt(Layout.values().length)];
    return new Input(
        type, values, random.nextBoolean() ? layout : Layout.SHUFFLED, length, random.nextLong());
  }

  /** Returns the bits of the keys. */
  public long[] keys() {
    SplittableRandom random = new SplittableRandom(seed);
    long[] keys = LongStream.generate(source(random)).limit(length).map(type::truncate).toArray();
    return switch (layout) {
      case SHUFFLED -> keys;
      case ASCENDING -> type.sorted(keys);
      case DESCENDING -> reversed(type.sorted(keys), 0, length);
      case RUNS -> inRuns(keys, random);
      case FEW_SWAPS -> withSwaps(type.sorted(keys), random);
      case SORTED_PREFIX -> type.sorted(keys, 0, length - length / 20);
    };
  }

  /** Returns a copy with a range reversed. */
  public static long[] reversed(long[] keys, int from, int to) {
    long[] copy = keys.clone();
    for (int i = from; i < to; i++) {
      copy[i] = keys[to - 1 - (i - from)];
    }
    return copy;
  }

  private LongSupplier source(SplittableRandom random) {
    long[] extremes = type.extremes();
    LongSupplier extreme = () -> extremes[random.nextInt(extremes.length)];
    long one = random.nextBoolean() ? extreme.getAsLong() : random.nextLong();
    return switch (values) {
      case ANY_BITS -> random::nextLong;
      case DENSE -> () -> type.whole(random.nextInt(length + 1) - length / 2);
      case FEW -> () -> type.whole(random.nextInt(10));
      case SCATTERED -> {
        int distinct = 1 + (int) (Math.sqrt(length) * Math.pow(4, random.nextDouble(-1, 1)));
        long[] pool = random.longs(distinct).toArray();
        yield () -> pool[random.nextInt(distinct)];
      }
      case EQUAL -> () -> one;
      case EXTREMES -> extreme;
      case SOME_EXTREMES -> () -> random.nextInt(8) == 0 ? extreme.getAsLong() : random.nextLong();
      case MAGNITUDES -> () -> type.truncate(random.nextLong()) >> random.nextInt(Long.SIZE);
      case DOMINANT -> () -> random.nextInt(10) == 0 ? random.nextLong() : one;
      case CLUSTERS -> () -> extreme.getAsLong() ^ random.nextInt(64);
    };
  }

  private long[] inRuns(long[] keys, SplittableRandom random) {
    int from = 0;
    for (int left = random.nextInt(2, 7); left > 0; left--) {
      int to = left == 1 ? length : from + random.nextInt(2 * (length - from) / left + 1);
      keys = type.sorted(keys, from, to);
      keys = random.nextBoolean() ? keys : reversed(keys, from, to);
      from = to;
    }
    return keys;
  }

  private long[] withSwaps(long[] keys, SplittableRandom random) {
    for (int swaps = (int) Math.sqrt(length); swaps > 0; swaps--) {
      int i = random.nextInt(length);
      int j = random.nextInt(length);
      long key = keys[i];
      keys[i] = keys[j];
      keys[j] = key;
    }
    return keys;
  }
}
