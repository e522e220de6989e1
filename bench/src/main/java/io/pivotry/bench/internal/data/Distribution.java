package io.pivotry.bench.internal.data;

import io.pivotry.internal.workbench.ConfigNode;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/**
 * The shapes of input that sorters are measured on. The same type, length and seed give the same
 * keys. Below, i counts from 0 and P is the largest power of two not above n.
 */
public enum Distribution {
  /** A random permutation of 1 to n, the paper's model. Floats are distinct up to n = 2^24. */
  PERMUTATION,
  /** All bits random; for floating point, uniform in [0, 1). */
  UNIFORM,
  /** Normal around 0. */
  GAUSSIAN,
  /** A uniformly chosen bit length, then uniform. */
  EXPONENTIAL,
  /** The values 1 to n, with probability proportional to 1 / value. */
  ZIPF,
  /** Whole numbers, uniform in [0, 20). */
  FEW,
  /** 95% zeros and the rest uniform, shuffled. */
  MOSTLY_ZERO,
  /** i mod floor(sqrt n). */
  ROOT_DUP,
  /** (i^2 + P/2) mod P. */
  TWO_DUP,
  /** (i^8 + P/2) mod P. */
  EIGHT_DUP,
  /** One value. */
  EQUAL,
  /** 1 to n. */
  ASCENDING,
  /** n down to 1. */
  DESCENDING,
  /** Ascending, then floor(sqrt n) random swaps. */
  ALMOST_SORTED,
  /** Uniform, with the first 95% sorted. */
  SORTED_PREFIX,
  /** Uniform, in floor(log2 n) sorted chunks. */
  SAW,
  /** Uniform, with the first half ascending and the second descending. */
  ORGAN_PIPE,
  /** Uniform, with the smaller half of the keys first. */
  HALVES;

  /** Returns the distribution that a value names. */
  public static Distribution of(ConfigNode name) {
    return name.oneOf("distribution", List.of(values()));
  }

  /** Does the same where other names would do too, which a message then offers as well. */
  public static Distribution of(ConfigNode name, Collection<String> others) {
    name.oneOf("distribution", Stream.concat(Stream.of(values()), others.stream()).toList());
    return of(name);
  }

  /** Returns the name that users write, such as {@code mostly-zero}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns n keys of type {@code long}. */
  public long[] longs(int n, long seed) {
    return (long[]) keys(DataType.LONG, n, seed);
  }

  /** Returns n keys in an array of one of the types {@link DataType#TIMED}. */
  public Object keys(DataType type, int n, long seed) {
    KeyCodes coding = new KeyCodes(type);
    return coding.toArray(n == 0 ? new long[0] : codes(coding, n, new SplittableRandom(seed)));
  }

  private long[] codes(KeyCodes type, int n, SplittableRandom random) {
    int root = (int) Math.sqrt(n);
    int power = Integer.highestOneBit(n);
    int most = n - n / 20;
    return switch (this) {
      case PERMUTATION -> shuffle(ASCENDING.codes(type, n, random), 0, n, random);
      case UNIFORM -> fill(n, i -> type.uniform(random));
      case GAUSSIAN -> fill(n, i -> type.gaussian(random));
      case EXPONENTIAL -> fill(n, i -> type.exponential(random));
      case ZIPF -> fill(n, i -> type.whole(zipf(n, random)));
      case FEW -> fill(n, i -> type.whole(random.nextInt(20)));
      case MOSTLY_ZERO -> shuffle(fill(n, i -> i < most ? 0 : type.uniform(random)), 0, n, random);
      case ROOT_DUP -> fill(n, i -> type.whole(i % root));
      // Overflow does no harm, as P divides 2^64.
      case TWO_DUP -> fill(n, i -> type.whole((square(i) + power / 2) & (power - 1)));
      case EIGHT_DUP ->
          fill(n, i -> type.whole((square(square(square(i))) + power / 2) & (power - 1)));
      case EQUAL -> fill(n, i -> type.whole(1));
      case ASCENDING -> fill(n, i -> type.whole(i + 1L));
      case DESCENDING -> fill(n, i -> type.whole(n - i));
      case ALMOST_SORTED -> {
        long[] a = ASCENDING.codes(type, n, random);
        for (int swaps = 0; swaps < root; swaps++) {
          LongArrays.swap(a, random.nextInt(n), random.nextInt(n));
        }
        yield a;
      }
      case SORTED_PREFIX -> {
        long[] a = UNIFORM.codes(type, n, random);
        Arrays.sort(a, 0, most);
        yield a;
      }
      case SAW ->
          sortChunks(
              UNIFORM.codes(type, n, random), Math.max(1, Integer.numberOfTrailingZeros(power)));
      case ORGAN_PIPE ->
          LongArrays.reverse(sortChunks(UNIFORM.codes(type, n, random), 2), n / 2, n);
      case HALVES -> {
        long[] a = sortChunks(UNIFORM.codes(type, n, random), 1);
        yield shuffle(shuffle(a, 0, n / 2, random), n / 2, n, random);
      }
    };
  }

  private static long[] fill(int n, IntToLongFunction code) {
    long[] a = new long[n];
    Arrays.setAll(a, code);
    return a;
  }

  private static long[] shuffle(long[] a, int from, int to, SplittableRandom random) {
    for (int i = to - 1; i > from; i--) {
      LongArrays.swap(a, i, from + random.nextInt(i - from + 1));
    }
    return a;
  }

  private static long[] sortChunks(long[] a, int chunks) {
    for (long c = 0; c < chunks; c++) {
      Arrays.sort(a, (int) (c * a.length / chunks), (int) ((c + 1) * a.length / chunks));
    }
    return a;
  }

  /** Draws k with probability proportional to ln(1 + 1/k), and rejects down to 1/k. */
  private static long zipf(int n, SplittableRandom random) {
    while (true) {
      long k = (long) Math.pow(n + 1.0, random.nextDouble());
      if (k <= n && random.nextDouble() * k * Math.log1p(1.0 / k) <= Math.log(2)) {
        return k;
      }
    }
  }

  private static long square(long x) {
    return x * x;
  }
}
