package io.pivotry.samplers.internal;

import io.pivotry.api.ComparisonTree;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The group shares tau that make sorting cheapest when a key of group h costs alpha_h per step.
 *
 * <p>By the paper's lemma they are x^alpha_h for the x in (0, 1) that makes them add up to 1, and
 * sorting then costs -1 / ln x times n ln n.
 */
public final class OptimalTau {
  /** Halving the interval this often leaves no double between its ends. */
  private static final int BISECTIONS = 64;

  private final int[] alpha;
  private final double x;

  private OptimalTau(int[] alpha) {
    this.alpha = alpha;
    double low = 0;
    double high = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (Arrays.stream(powers(middle, alpha)).sum() > 1) {
        high = middle;
      } else {
        low = middle;
      }
    }
    x = low;
  }

  /** Returns the optimum for these positive costs of a key of each group. */
  public static OptimalTau of(int... alpha) {
    return new OptimalTau(alpha.clone());
  }

  /** Returns the optimum for the comparisons of a tree. */
  public static OptimalTau comparisons(ComparisonTree tree) {
    return of(IntStream.rangeClosed(0, tree.pivots()).map(tree::depth).toArray());
  }

  /** Returns the optimum for the scanned elements of Exchange_k. */
  public static OptimalTau scanned(int pivots) {
    return of(scanWeights(pivots));
  }

  /** Returns the optimum for the comparisons of a tree plus the scanned elements of Exchange_k. */
  public static OptimalTau total(ComparisonTree tree) {
    int[] alpha = scanWeights(tree.pivots());
    Arrays.setAll(alpha, group -> alpha[group] + tree.depth(group));
    return of(alpha);
  }

  /** Returns how many pointers of Exchange_k pass over the final place of each group. */
  public static int[] scanWeights(int pivots) {
    int m = pivots / 2 + 1;
    return IntStream.rangeClosed(0, pivots).map(h -> h < m ? m - h : h - m + 1).toArray();
  }

  private static double[] powers(double x, int[] alpha) {
    return Arrays.stream(alpha).mapToDouble(exponent -> StrictMath.pow(x, exponent)).toArray();
  }

  /** Returns the lemma's x. */
  public double x() {
    return x;
  }

  /** Returns tau. */
  public double[] shares() {
    return powers(x, alpha);
  }

  /** Returns the coefficient of n ln n in the cost of sorting. */
  public double cost() {
    return -1 / Math.log(x);
  }
}
