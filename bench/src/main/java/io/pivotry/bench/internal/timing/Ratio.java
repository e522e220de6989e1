package io.pivotry.bench.internal.timing;

import java.util.Locale;

/**
 * How many times as fast one contestant is as another. The interval spans all ratios that the two
 * confidence intervals allow, so it holds 1 exactly if they overlap. An end may be infinite or NaN.
 */
public record Ratio(double value, double low, double high) {
  public boolean clearlyFaster() {
    return low > 1;
  }

  public boolean clearlySlower() {
    return high < 1;
  }

  /** Returns the ratio and its interval, as in {@code 1.52x (1.40 to 1.66)}. */
  @Override
  public String toString() {
    String interval =
        Double.isFinite(low) && Double.isFinite(high)
            ? String.format(Locale.ROOT, "%.2f to %.2f", low, high)
            : "too noisy for an interval";
    return String.format(Locale.ROOT, "%.2fx (%s)", value, interval);
  }
}
