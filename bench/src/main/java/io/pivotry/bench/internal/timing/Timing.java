package io.pivotry.bench.internal.timing;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * A measured time in nanoseconds per key. Its 95% confidence interval is Student's over the forks'
 * means, since iterations in one JVM share the JIT's luck; with one fork it is over the iterations.
 *
 * @param iterations for each fork, what its measured iterations gave
 */
public record Timing(List<List<Double>> iterations) {
  private static final double CONFIDENCE = 0.95;

  /** Returns the mean of each fork. */
  public List<Double> forks() {
    return iterations.stream().map(fork -> statistics(fork).getMean()).toList();
  }

  public double mean() {
    return statistics(forks()).getMean();
  }

  /** Returns half the width of the interval; NaN if there is just one value. */
  public double error() {
    SummaryStatistics values = statistics(iterations.size() == 1 ? iterations.get(0) : forks());
    if (values.getN() < 2) {
      return Double.NaN;
    }
    double t =
        new TDistribution(values.getN() - 1.0).inverseCumulativeProbability((1 + CONFIDENCE) / 2);
    return t * values.getStandardDeviation() / Math.sqrt((double) values.getN());
  }

  public double low() {
    return Math.max(0, mean() - error());
  }

  public double high() {
    return mean() + error();
  }

  /** Returns how many times as fast as {@code other} this is: the other's time over this one. */
  public Ratio speedupOver(Timing other) {
    return new Ratio(other.mean() / mean(), other.low() / high(), other.high() / low());
  }

  private static SummaryStatistics statistics(List<Double> values) {
    SummaryStatistics statistics = new SummaryStatistics();
    values.forEach(statistics::addValue);
    return statistics;
  }
}
