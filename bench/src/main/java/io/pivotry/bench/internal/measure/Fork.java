package io.pivotry.bench.internal.measure;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What one fork measured on one workload. Rows with other JVM flags ran in a JVM right after it.
 *
 * @param number its place among the forks of its workload
 * @param run tells the forks of one command from those that it has resumed
 * @param secondsPerRow what the fork takes from the budget of each of its rows
 * @param times for each row, the nanoseconds per key in each round
 * @param bytes for each row, what it allocated for an array; empty in a fork that is resumed
 */
public record Fork(
    int number,
    long run,
    double secondsPerRow,
    Map<Row, List<Double>> times,
    Map<Row, Double> bytes) {
  /** Returns a row's nanoseconds per key. */
  public double time(Row row) {
    return Math.exp(logTime(Map.of(row, 1.0)));
  }

  /**
   * Returns a row's time in the last third of the rounds over that in the first. Each is the least
   * of its rounds, as another process can slow any single turn.
   */
  double movement(Row row) {
    List<Double> rounds = Objects.requireNonNull(times.get(row));
    int third = (rounds.size() + 2) / 3;
    return Collections.min(rounds.subList(rounds.size() - third, rounds.size()))
        / Collections.min(rounds.subList(0, third));
  }

  /** Returns how many times as fast one row is as another. */
  public double speedup(Row row, Row over) {
    return Math.exp(logTime(Map.of(row, -1.0, over, 1.0)));
  }

  /**
   * Returns a weighted sum of the logarithms of the rows' times. It is taken round by round, so if
   * the weights add up to 0, whatever slows a whole round cancels.
   */
  double logTime(Map<Row, Double> weights) {
    double[] sums = logTimes(weights);
    Arrays.sort(sums);
    // Only the middle third counts, as another process can slow any single turn.
    int dropped = sums.length / 3;
    return Arrays.stream(sums, dropped, sums.length - dropped).average().orElseThrow();
  }

  /** Returns that sum for each round. */
  double[] logTimes(Map<Row, Double> weights) {
    double[] sums = new double[times.values().iterator().next().size()];
    weights.forEach(
        (row, weight) -> {
          List<Double> rounds = Objects.requireNonNull(times.get(row));
          Arrays.setAll(sums, round -> sums[round] + weight * Math.log(rounds.get(round)));
        });
    return sums;
  }
}
