package io.pivotry.bench.internal.ablate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.pivotry.bench.internal.report.Chart;
import io.pivotry.bench.internal.report.Report;
import io.pivotry.bench.internal.report.Report.Finding;
import io.pivotry.bench.internal.report.Report.Verdict;
import io.pivotry.internal.config.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lays out reports of made-up times. */
class AblationReportTest {
  private static final Map<String, Double> TIMES =
      Map.of(
          "kushagra (base)", 100.0,
          "pivots = 1", 200.0,
          "pivots = 2", 101.0,
          "rearranger = lomuto", 50.0,
          "Arrays.sort", 80.0);

  private Ablation ablation;

  @BeforeEach
  void fill(@TempDir Path directory) throws IOException {
    String text =
        "base = kushagra, vary { pivots = [1, 2], rearranger = lomuto }, sizes = [10, 1000]";
    Path file = Files.writeString(directory.resolve("e.conf"), text);
    ablation = new Ablation(ExperimentReader.read(file, Catalog.builtIn()), List.of());
    for (Row row : ablation.rows()) {
      double time = TIMES.get(row.entrant.label());
      row.forks.addAll(List.of(List.of(time - 1), List.of(time), List.of(time + 1)));
    }
  }

  private Report report() {
    return AblationReport.of(ablation, Map.of());
  }

  @Test
  void findingsSetEachChangeAgainstTheBase() {
    assertThat(report().findings().subList(0, 4))
        .allMatch(finding -> finding.group().startsWith("uniform, int, n = 1,000"))
        .extracting(Finding::subject, Finding::verdict, f -> f.text().replaceFirst(" \\(.*", ""))
        .containsExactly(
            tuple("rearranger = lomuto", Verdict.GOOD, "faster, at 2.00x"),
            tuple("Arrays.sort", Verdict.GOOD, "faster, at 1.25x"),
            tuple("pivots = 2", Verdict.NEUTRAL, "no clear difference: 0.99x"),
            tuple("pivots = 1", Verdict.BAD, "slower, at 0.50x"));
    assertThat(report().summary())
        .contains("1 faster, 1 slower, 1 with no clear", "gain is from “rearranger = lomuto”");
  }

  @Test
  void theBaseIsAPointOnTheCurveOverK() {
    Chart chart =
        report().sections().get(0).charts().stream()
            .filter(c -> c.title().startsWith("Time over k"))
            .findFirst()
            .orElseThrow();
    assertThat(chart.series()).map(Chart.Series::name).containsExactly("n = 10", "n = 1,000");
    assertThat(chart.series().get(0).points())
        .extracting(Chart.Point::x, Chart.Point::y)
        .containsExactly(tuple(1, 200.0), tuple(2, 101.0), tuple(3, 100.0));
  }

  @Test
  void unfinishedAndFailedRowsAreKeptButNotJudged() {
    List<Row> rows = ablation.heats().get(1).rows();
    rows.get(1).forks.remove(2);
    rows.get(2).failure = "wrong result";
    assertThat(report().summary())
        .startsWith("Unfinished: 1 of 10")
        .contains("1 of 10 rows failed");
    assertThat(Tables.results(ablation).subList(6, 8))
        .extracting("status", "ns_per_key", "vs_base")
        .containsExactly(tuple("unfinished", 199.5, null), tuple("failed", null, null));
  }
}
