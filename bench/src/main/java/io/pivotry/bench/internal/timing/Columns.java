package io.pivotry.bench.internal.timing;

import java.math.BigDecimal;
import java.math.MathContext;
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
    cells.put("input", workload.input());
    cells.put("type", workload.type().toString());
    cells.put("n", workload.size());
    return cells;
  }

  /** Returns {@code ns_per_key} and {@code error}. */
  public static Map<String, @Nullable Object> of(@Nullable Timing timing) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    cells.put("ns_per_key", timing == null ? null : rounded(timing.mean()));
    cells.put("error", timing == null ? null : rounded(timing.error()));
    return cells;
  }

  /** Returns a ratio under {@code name}, and the ends of its interval. */
  public static Map<String, @Nullable Object> of(String name, @Nullable Ratio ratio) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    cells.put(name, ratio == null ? null : rounded(ratio.value()));
    cells.put(name + "_low", ratio == null ? null : rounded(ratio.low()));
    cells.put(name + "_high", ratio == null ? null : rounded(ratio.high()));
    return cells;
  }

  /** Returns the mean of each fork. */
  public static List<@Nullable Double> forks(Timing timing) {
    return timing.forks().stream().<@Nullable Double>map(Columns::rounded).toList();
  }

  /** Returns a figure with four digits, or null if it is not finite. */
  public static @Nullable Double rounded(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value).round(DIGITS).doubleValue() : null;
  }
}
