package io.pivotry.bench.internal.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Fills comparisons with times that no JVM has measured. */
public final class MadeUpForks {
  private MadeUpForks() {}

  /**
   * Adds a fork of one round, which takes a second of each row's budget. A time of NaN is a
   * failure.
   */
  public static void add(Comparison comparison, long run, ToDoubleFunction<Row> time) {
    Map<Row, List<Double>> times = new HashMap<>();
    for (Row row : comparison.nextRows()) {
      double nanos = time.applyAsDouble(row);
      if (Double.isNaN(nanos)) {
        comparison.fail(row, "wrong result");
      } else {
        times.put(row, List.of(nanos));
      }
    }
    comparison.add(new Fork(comparison.nextNumber(), run, 1, times, Map.of()));
  }

  /** Adds a fork in which each row has the times of several rounds. */
  public static void addRounds(Comparison comparison, Function<Row, List<Double>> rounds) {
    Map<Row, List<Double>> times = new HashMap<>();
    comparison.nextRows().forEach(row -> times.put(row, rounds.apply(row)));
    comparison.add(new Fork(comparison.nextNumber(), 0, 1, times, Map.of()));
  }

  /** Adds forks until the comparison is done, with each time off by a random 0.5%. */
  public static void fill(Comparison comparison, ToDoubleFunction<Row> time) {
    Random random = new Random(1);
    while (!comparison.isDone()) {
      add(comparison, 0, row -> time.applyAsDouble(row) * Math.exp(0.005 * random.nextGaussian()));
    }
  }
}
