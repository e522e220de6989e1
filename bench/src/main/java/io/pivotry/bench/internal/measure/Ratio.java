package io.pivotry.bench.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TestUtils;

/**
 * How many times as fast one row is as another, with a confidence interval for that ratio itself.
 *
 * <p>Each fork gives one value, the logarithm of its ratio. The interval is Student's over those
 * values, and not over rounds, because the rounds of one JVM share the way that it compiled each
 * row. Its level is raised for the number of comparisons (Bonferroni), so that all intervals of an
 * experiment hold together with a probability of 95%.
 */
public final class Ratio {
  /** What an interval says. */
  public enum Verdict {
    FASTER,
    SLOWER,
    /** The interval holds 1, and lies within a margin around it. */
    SAME,
    UNDECIDED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final double ERROR_RATE = 0.05;

  /**
   * Stopping by {@link #isWithin} lets intervals miss up to this many times as often, as
   * simulations show.
   */
  static final double COST_OF_STOPPING = 1.25;

  /** Fewer forks say too little about their own spread to stop at. */
  static final int FEWEST_TO_STOP = 8;

  /** How many more forks must bear out a precision; see {@link #isWithin}. */
  private static final int CONFIRMING_FORKS = 3;

  /** An interval of this precision reaches from half its ratio to twice that. */
  private static final double WIDEST_SHOWN = 1;

  /** Student's t by the numbers of forks and comparisons. Each takes a numerical search. */
  private static final Map<List<Number>, Double> QUANTILES = new ConcurrentHashMap<>();

  private final double[] logs;
  private final double comparisons;
  private final double withinFork;

  /**
   * Takes the natural logarithm of each fork's ratio, and the number of intervals that share the
   * error rate.
   */
  public Ratio(double[] logs, double comparisons) {
    this(logs, comparisons, Double.NaN);
  }

  /** Also takes half the width, in logarithms, of an interval over the first fork's rounds. */
  Ratio(double[] logs, double comparisons, double withinFork) {
    this.withinFork = withinFork;
    this.logs = logs.clone();
    this.comparisons = comparisons;
  }

  /** Returns the geometric mean of ratios that were measured in the same forks. */
  public static Ratio mean(List<Ratio> ratios) {
    double[] logs = new double[ratios.get(0).forks()];
    Arrays.setAll(logs, i -> ratios.stream().mapToDouble(r -> r.logs[i]).sum() / ratios.size());
    return new Ratio(logs, ratios.get(0).comparisons);
  }

  public int forks() {
    return logs.length;
  }

  /** Returns the geometric mean of the forks' ratios. */
  public double value() {
    return Math.exp(StatUtils.mean(logs));
  }

  /** Returns the lower end of the interval; NaN with fewer than two forks. */
  public double low() {
    return value() / (1 + precision());
  }

  /**
   * Returns the precision that tables and charts show. With one fork it is that over its rounds,
   * which hides how JVMs differ and so gives no verdict. It is NaN if the interval says nothing, as
   * it is very wide and leaves open which row is faster.
   */
  public double shownPrecision() {
    double precision = logs.length == 1 ? Math.expm1(withinFork) : precision();
    boolean holdsOne = Math.abs(Math.log(value())) <= Math.log1p(precision);
    return holdsOne && precision > WIDEST_SHOWN ? Double.NaN : precision;
  }

  public double high() {
    return value() * (1 + precision());
  }

  /**
   * Returns by what share of the ratio the upper end lies above it; NaN with fewer than two forks.
   */
  public double precision() {
    return Math.expm1(halfWidth(logs.length, logs.length));
  }

  /**
   * Returns the half-width in logarithms that {@code forks} forks give, if they spread as the first
   * {@code seen} do.
   */
  private double halfWidth(int seen, int forks) {
    if (seen < 2) {
      return Double.NaN;
    }
    double t =
        QUANTILES.computeIfAbsent(
            List.of(forks, comparisons),
            key ->
                new TDistribution(null, forks - 1.0)
                    .inverseCumulativeProbability(1 - ERROR_RATE / comparisons / 2));
    return t * Math.sqrt(StatUtils.variance(logs, 0, seen) / forks);
  }

  /**
   * Returns whether measuring may stop, because the interval is this narrow.
   *
   * <p>To stop at the first narrow interval would favour runs whose forks happen to agree, and
   * their intervals would miss too often. So the interval must also have been narrow some forks
   * earlier (after Simons, 1968). Only the spread decides, never the ratio, so no verdict is
   * favoured.
   */
  public boolean isWithin(double precision) {
    int earlier = logs.length - CONFIRMING_FORKS;
    return logs.length >= FEWEST_TO_STOP
        && precision() <= precision
        && Math.expm1(halfWidth(earlier, earlier)) <= precision;
  }

  public Verdict verdict(double margin) {
    if (low() > 1) {
      return Verdict.FASTER;
    } else if (high() < 1) {
      return Verdict.SLOWER;
    }
    return high() <= 1 + margin && low() >= 1 / (1 + margin) ? Verdict.SAME : Verdict.UNDECIDED;
  }

  /**
   * Returns how many more forks would give a verdict, if the ratio and its spread stay; empty if
   * the spread is unknown.
   */
  public OptionalInt forksToDecide(double margin) {
    if (logs.length < 2) {
      return OptionalInt.empty();
    }
    double gap = Math.abs(StatUtils.mean(logs));
    double needed = Math.max(gap, Math.log1p(margin) - gap);
    int forks = logs.length + 1;
    while (halfWidth(logs.length, forks) > needed && forks < Integer.MAX_VALUE / 2) {
      forks += 1 + forks / 16;
    }
    return OptionalInt.of(forks - logs.length);
  }

  /** Returns whether the forks before an index clearly differ from the others, by Welch's test. */
  boolean changesAt(int index) {
    return index >= 2
        && logs.length - index >= 2
        && TestUtils.tTest(Arrays.copyOf(logs, index), Arrays.copyOfRange(logs, index, logs.length))
            < ERROR_RATE / comparisons;
  }

  /** Returns a share as a percentage, such as {@code 2.5%}. */
  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share).replace(".0%", "%");
  }

  /** Returns the ratio and its interval, as in {@code 1.52x (1.40 to 1.66)}. */
  @Override
  public String toString() {
    // Near 1, two digits could hide on which side of it an end lies.
    String number = Math.min(Math.abs(low() - 1), Math.abs(high() - 1)) < 0.01 ? "%.3f" : "%.2f";
    String interval =
        logs.length < 2
            ? "one fork gives no interval"
            : Double.isNaN(shownPrecision())
                ? "too few forks for an interval"
                : String.format(Locale.ROOT, number + " to " + number, low(), high());
    return String.format(Locale.ROOT, number + "x (%s)", value(), interval);
  }
}
