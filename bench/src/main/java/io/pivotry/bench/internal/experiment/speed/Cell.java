package io.pivotry.bench.internal.experiment.speed;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.pivotry.bench.internal.measure.Estimate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a table: our time against a peer's.
 *
 * @param moved whether the time of either side still moved while it was measured
 * @param target null, but for a part that release 1.0.0 or 1.1.0 has stored
 */
public record Cell(
    String table,
    String row,
    String column,
    List<Fork> forks,
    boolean moved,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double target) {
  Cell(String table, String row, String column, List<Fork> forks, boolean moved) {
    this(table, row, column, forks, moved, null);
  }

  /**
   * One JVM's figures.
   *
   * @param ours nanoseconds per key, or the milliseconds that a fresh JVM has spent sorting
   * @param ratio the peer's time over ours, round by round
   * @param allocated bytes that our side allocated for an array
   */
  record Fork(double ours, double peer, double ratio, double allocated) {}

  /** Returns how a number of keys is written in a column, as in {@code 32} or {@code 1e6}. */
  static String size(int n) {
    String digits = Integer.toString(n);
    return digits.matches(".00+") ? digits.charAt(0) + "e" + (digits.length() - 1) : digits;
  }

  double[] values(ToDoubleFunction<Fork> figure) {
    return forks.stream().mapToDouble(figure).toArray();
  }

  /** Returns the mean ratio of the forks. */
  double ratio() {
    return Estimate.of(values(Fork::ratio)).mean();
  }

  /** Returns half the width of the 95% confidence interval of that ratio. */
  double error() {
    return Estimate.of(values(Fork::ratio)).halfWidth(forks.size());
  }

  /** Returns the means of the forks as a row of figures. */
  public Map<String, Object> figures() {
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("table", table);
    cells.put("row", row);
    cells.put("column", column);
    cells.put("ours", Arrays.stream(values(Fork::ours)).average().orElseThrow());
    cells.put("peer", Arrays.stream(values(Fork::peer)).average().orElseThrow());
    cells.put("ratio", ratio());
    cells.put("error", error());
    if (target != null) {
      cells.put("target", target);
    }
    cells.put("settled", !moved);
    return cells;
  }
}
