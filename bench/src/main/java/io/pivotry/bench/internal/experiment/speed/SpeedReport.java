package io.pivotry.bench.internal.experiment.speed;

import io.pivotry.bench.internal.report.Chart;
import io.pivotry.bench.internal.report.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The page of {@code speed}: for each JVM a chart of the ratio over n on uniform keys, and then all
 * cells.
 */
public final class SpeedReport {
  private static final String CHARTED = "Uniform keys";

  private SpeedReport() {}

  public static Report of(List<Cell> cells) {
    // A row of that table is named "JVM: type".
    Map<String, Map<String, List<Chart.Point>>> lines = new LinkedHashMap<>();
    for (Cell cell : cells) {
      if (cell.table().equals(CHARTED)) {
        String[] row = cell.row().split(": ", 2);
        lines
            .computeIfAbsent(row[0], jvm -> new LinkedHashMap<>())
            .computeIfAbsent(row[1], type -> new ArrayList<>())
            .add(new Chart.Point(Double.valueOf(cell.column()), cell.ratio()));
      }
    }
    List<Chart> charts = new ArrayList<>();
    lines.forEach(
        (jvm, types) ->
            charts.add(
                new Chart(
                    jvm,
                    Chart.Kind.LINE,
                    Chart.Axis.log("n"),
                    Chart.Axis.log("times as fast as Arrays.sort"),
                    Chart.Series.of(types))));
    Report.Table table = new Report.Table("cells", cells.stream().map(Cell::figures).toList());
    return new Report(
        "The speed of auto",
        "A ratio is the peer's time over ours, so above 1 we are faster.",
        cells.stream()
            .filter(Cell::moved)
            .map(
                cell ->
                    "%s, %s, n = %s: a time still moved while it was measured."
                        .formatted(cell.table(), cell.row(), cell.column()))
            .toList(),
        List.of(),
        List.of(
            new Report.Section(CHARTED, "", charts, List.of()),
            new Report.Section("All cells", "", List.of(), List.of(table))),
        Map.of());
  }
}
