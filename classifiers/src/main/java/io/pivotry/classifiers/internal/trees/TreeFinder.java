package io.pivotry.classifiers.internal.trees;

import io.pivotry.api.ComparisonTree;
import java.util.Arrays;

/**
 * Finds a comparison tree of least cost for k + 1 group weights, without allocating. Not
 * thread-safe.
 *
 * <p>Weights are whole numbers, because Garsia and Wachs's algorithm is right only if sums are
 * exact.
 */
public interface TreeFinder {
  /**
   * Returns a cheapest tree, valid until the next call.
   *
   * @param weights not negative, with a sum of at most 2^52
   */
  MutableTree cheapest(long[] weights);

  /** Returns a cheapest tree for weights of any scale: finite, not negative and not all zero. */
  default ComparisonTree cheapestFor(double... weights) {
    double largest = Arrays.stream(weights).max().orElseThrow();
    double unit = Math.scalb(1.0, 51) / weights.length;
    // Adding one favours the shallower of two trees that differ only in weightless groups.
    long[] whole =
        Arrays.stream(weights).mapToLong(weight -> (long) (weight / largest * unit) + 1).toArray();
    return cheapest(whole).snapshot();
  }
}
