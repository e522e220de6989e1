package io.pivotry.bench.internal.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The columns that tables of times share. Figures have four digits; an unknown one is null. */
public final class Columns {
  private static final MathContext DIGITS = new MathContext(4);

  private Columns() {}

  /** Returns {@code input}, {@code type} and {@code n}. */
  public static Map<String, Object> of(Workload workload) {
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("input", workload.input().name());
    cells.put("type", workload.type().toString());
    cells.put("n", workload.size());
    return cells;
  }

  /**
   * Returns a row's {@code ns_per_key}, and its {@code error} over the forks, or over the rounds of
   * a single fork. An error as large as the time says nothing, and is left out.
   */
  public static Map<String, @Nullable Object> of(Comparison comparison, Row row) {
    double[] times = comparison.times(row);
    double[] spread =
        times.length != 1
            ? times
            : Arrays.stream(comparison.forksOf(List.of(row)).get(0).logTimes(Map.of(row, 1.0)))
                .map(Math::exp)
                .toArray();
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    double time = Estimate.of(times).mean();
    double error = Estimate.of(spread).halfWidth(spread.length);
    cells.put("ns_per_key", times.length == 0 ? null : rounded(time));
    cells.put("error", error < time ? rounded(error) : null);
    return cells;
  }

  /** Returns a ratio under {@code name}, and the ends of its interval. */
  public static Map<String, @Nullable Object> of(String name, @Nullable Ratio ratio) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    cells.put(name, ratio == null ? null : rounded(ratio.value()));
    cells.put(
        name + "_low",
        ratio == null ? null : rounded(ratio.value() / (1 + ratio.shownPrecision())));
    cells.put(
        name + "_high",
        ratio == null ? null : rounded(ratio.value() * (1 + ratio.shownPrecision())));
    return cells;
  }

  /** Returns the time in each fork, for the column {@code forks}. */
  public static List<@Nullable Double> forks(double[] times) {
    return Arrays.stream(times).<@Nullable Double>mapToObj(Columns::rounded).toList();
  }

  /** Returns a figure with four digits, or null if it is not finite. */
  public static @Nullable Double rounded(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value).round(DIGITS).doubleValue() : null;
  }
}
