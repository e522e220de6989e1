package io.pivotry.bench.internal.experiment.paper;

import io.pivotry.bench.internal.report.Chart;
import io.pivotry.bench.internal.report.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A section whose rows have verdicts. */
record CheckedSection(String title, String text, List<Chart> charts, List<CheckedRow> rows) {
  private static final Chart.Axis COEFFICIENT = Chart.Axis.linear("cost / (n ln n)");

  /** Returns a chart of theory and measurement over k, with a pair of lines for each quantity. */
  static Chart overPivots(String title, List<CheckedRow> rows) {
    Map<String, List<Chart.Point>> lines = new LinkedHashMap<>();
    for (CheckedRow row : rows) {
      lines
          .computeIfAbsent(row.quantity() + ", theory", name -> new ArrayList<>())
          .add(new Chart.Point(row.pivots(), row.theory().value()));
    }
    for (CheckedRow row : rows) {
      lines
          .computeIfAbsent(row.quantity() + ", measured", name -> new ArrayList<>())
          .add(row.point(row.pivots()));
    }
    return new Chart(
        title, Chart.Kind.LINE, Chart.Axis.linear("pivots"), COEFFICIENT, Chart.Series.of(lines));
  }

  /** Returns a chart of lines over n. */
  static Chart overSize(String title, List<Chart.Series> lines) {
    return new Chart(title, Chart.Kind.LINE, Chart.Axis.log("n"), COEFFICIENT, lines);
  }

  SectionResult outcome(String name) {
    List<String> failures =
        rows.stream().filter(CheckedRow::failed).map(CheckedRow::label).toList();
    long checked = rows.stream().filter(CheckedRow::checked).count();
    long differing = rows.stream().filter(CheckedRow::differsFromPaper).count();
    String summary =
        "%s of %s checked rows pass%s."
            .formatted(
                checked - failures.size(),
                checked,
                differing == 0 ? "" : "; theory differs from the printed figure in " + differing);
    Report.Table table = new Report.Table(name, rows.stream().map(CheckedRow::cells).toList());
    return new SectionResult(
        new Report.Section(title, text, charts, List.of(table)),
        new Report.Finding(
            "Counted costs",
            name,
            failures.isEmpty() ? Report.Verdict.GOOD : Report.Verdict.BAD,
            summary),
        List.of(),
        failures);
  }
}
