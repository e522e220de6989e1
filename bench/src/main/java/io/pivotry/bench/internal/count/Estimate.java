package io.pivotry.bench.internal.count;

/**
 * A mean with its standard error.
 *
 * @param error NaN if it is unknown, as after one trial
 */
public record Estimate(double mean, double error) {
  /** Returns this estimate in another unit. */
  public Estimate dividedBy(double divisor) {
    return new Estimate(mean / divisor, error / Math.abs(divisor));
  }

  /** Returns the difference to an independent estimate. */
  public Estimate minus(Estimate other) {
    return new Estimate(mean - other.mean, Math.hypot(error, other.error));
  }
}
