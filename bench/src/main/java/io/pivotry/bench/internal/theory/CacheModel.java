package io.pivotry.bench.internal.theory;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Predicts the cache misses of Exchange_k with pivots directly from the input, for a finite n. The
 * paper's model, a miss for every line of scanned elements, is the limit of this one.
 *
 * <p>A step misses each line of its range once, when a pointer first reads it. A border that
 * follows then misses it again, but only if the step has scanned a whole cache since the border
 * before it was there. A range that fits in the cache is loaded once, unless it is still there from
 * the step above. The expectation over the groups' sizes is a Monte Carlo estimate, which sorts no
 * key.
 *
 * @param cacheKeys the number of keys that the cache holds
 */
public record CacheModel(int pivots, int cacheKeys, int keysPerLine) {
  private static final int SAMPLES = 20_000;

  /** Returns the expected misses per key of one step on n keys. */
  public double step(int n) {
    SplittableRandom random = new SplittableRandom(n);
    return IntStream.range(0, SAMPLES).mapToDouble(i -> passes(shares(random), n)).sum()
        / SAMPLES
        / keysPerLine;
  }

  /**
   * Returns the expected misses per key of sorting n keys, by following one random key down the
   * recursion.
   */
  public double sort(int n) {
    SplittableRandom random = new SplittableRandom(n);
    double passes = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double size = n;
      double above = Double.POSITIVE_INFINITY;
      while (size > cacheKeys) {
        double[] shares = shares(random);
        passes += passes(shares, size);
        int group = 0;
        for (double place = random.nextDouble();
            group < pivots && place >= shares[group];
            group++) {
          place -= shares[group];
        }
        above = size;
        size *= shares[group];
      }
      passes += 1 - cacheKeys / above;
    }
    return passes / SAMPLES / keysPerLine;
  }

  /** Returns the shares of the k + 1 groups between k random pivots. */
  private double[] shares(SplittableRandom random) {
    double[] shares = random.doubles(pivots + 1L).map(x -> -Math.log1p(-x)).toArray();
    double sum = Arrays.stream(shares).sum();
    return Arrays.stream(shares).map(share -> share / sum).toArray();
  }

  /** Returns how often a step loads its range, on average over the keys. */
  private double passes(double[] shares, double size) {
    // The left pointer passes the first m groups, and the right one the others. The border after
    // the j outermost groups of a side moves over the share of those groups.
    int m = (pivots + 2) / 2;
    double[] left = Arrays.copyOf(shares, m);
    double[] right =
        IntStream.rangeClosed(m, pivots).mapToDouble(group -> shares[pivots + m - group]).toArray();
    Arrays.parallelPrefix(left, Double::sum);
    Arrays.parallelPrefix(right, Double::sum);
    double scanned = size * (Arrays.stream(left).sum() + Arrays.stream(right).sum());
    double passes = 1;
    for (double[] side : List.of(left, right)) {
      for (int border = 0; border + 1 < side.length; border++) {
        // By the end of the step, this many keys are scanned between two visits of a line.
        double lag = scanned * (1 - side[border] / side[border + 1]);
        passes += side[border] * Math.max(0, 1 - cacheKeys / lag);
      }
    }
    return passes;
  }
}
