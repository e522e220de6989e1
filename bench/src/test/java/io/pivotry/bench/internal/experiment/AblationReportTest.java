package io.pivotry.bench.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.pivotry.bench.internal.measure.Comparison;
import io.pivotry.bench.internal.measure.MadeUpForks;
import io.pivotry.bench.internal.measure.Row;
import io.pivotry.bench.internal.report.Chart;
import io.pivotry.bench.internal.report.Report;
import io.pivotry.bench.internal.report.Report.Finding;
import io.pivotry.bench.internal.report.Report.Verdict;
import io.pivotry.internal.workbench.ConfigNode;
import io.pivotry.internal.workbench.SorterCatalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lays out reports of made-up times. */
class AblationReportTest {
  private static final Map<String, Double> TIMES =
      Map.of("pivots = 1", 200.0, "rearranger = lomuto", 50.0, "Arrays.sort", 80.0);
  private static final String SWEEP =
      "vary { pivots = [1, 2], rearranger = lomuto }, sizes = [10, 1000]";

  private static Ablation ablation(String text) {
    return new Ablation(
        ExperimentReader.read(
            ConfigNode.read("base = kushagra, " + text, "e.conf"),
            Path.of("e.conf"),
            SorterCatalog.builtIn()));
  }

  private static Report report(Ablation ablation, ToDoubleFunction<Row> time) {
    ablation.comparisons().forEach(comparison -> MadeUpForks.fill(comparison, time));
    return AblationReport.of(ablation, Map.of());
  }

  private static double time(Row row) {
    return TIMES.getOrDefault(row.label(), 100.0);
  }

  @Test
  void findingsSetEachChangeAgainstTheBase() {
    Report report = report(ablation(SWEEP), AblationReportTest::time);
    assertThat(report.findings().get(0).text())
        .contains("ns per key, over 8 forks", "the control, ran at");
    assertThat(report.findings().subList(1, 5))
        .allMatch(finding -> finding.group().startsWith("uniform, int, n = 1,000"))
        .extracting(Finding::subject, Finding::verdict, f -> f.text().replaceFirst(",.*", ""))
        .containsExactly(
            tuple("rearranger = lomuto", Verdict.GOOD, "faster"),
                tuple("Arrays.sort", Verdict.GOOD, "faster"),
            tuple("pivots = 2", Verdict.NEUTRAL, "the same within 5%"),
                tuple("pivots = 1", Verdict.BAD, "slower"));
    assertThat(report.summary())
        .contains("1 faster, 1 slower, 1 same", "gain is from “rearranger = lomuto”");
  }

  @ParameterizedTest
  @CsvSource({"2, 'n = 10: 1 slower'", "9, 'all 9 inputs: 1 faster, 8 slower'"})
  void theSummaryCoversEveryInput(int inputs, String counts) {
    List<Integer> sizes = IntStream.range(10, 10 + inputs).boxed().toList();
    Ablation ablation = ablation("vary.pivots = 1, sizes = " + sizes);
    for (Comparison each : ablation.comparisons()) {
      double time = each.workload().size() == 11 ? 50 : 200 + each.workload().size();
      MadeUpForks.fill(each, row -> row.role() == Row.Role.VARIANT ? time : 100);
    }
    assertThat(AblationReport.of(ablation, Map.of()).summary())
        .contains(counts, "gain is from “pivots = 1” on uniform, int, n = 11", "The largest loss");
  }

  @Test
  void ratiosAreDrawnOnALogarithmicAxis() {
    assertThat(report(ablation(SWEEP), AblationReportTest::time).sections().get(0).charts())
        .filteredOn(chart -> chart.kind() == Chart.Kind.RATIO)
        .hasSize(2)
        .allMatch(chart -> chart.y().logarithmic());
  }

  @Test
  void aTimeThatStillMovedIsMarkedInTheTableTheFindingsAndTheWarnings() {
    Ablation ablation = ablation("timing.forks = 1");
    MadeUpForks.addRounds(
        ablation.comparisons().get(0),
        row -> row.role() == Row.Role.PEER ? List.of(14.0, 14.0, 1.2) : List.of(4.0, 4.0, 4.0));
    Report report = AblationReport.of(ablation, Map.of());
    assertThat(Tables.results(ablation)).extracting("settled").containsExactly(true, false);
    assertThat(Tables.mainColumns(ablation)).contains("settled");
    assertThat(report.findings()).map(f -> f.text().contains("moved")).containsExactly(false, true);
    assertThat(report.warnings()).singleElement().asString().contains("“Arrays.sort” still moved");
  }

  @Test
  void anUndecidedRowSaysHowLongDecidingWouldTakeAndOneWithFlagsThatItIsUnpaired() {
    Ablation ablation =
        ablation("variants.v.jvm-flags = [\"-Xint\"], timing { forks = 3, margin = 0.1% }");
    assertThat(report(ablation, row -> 100).findings())
        .filteredOn(finding -> finding.subject().equals("v"))
        .singleElement()
        .extracting(Finding::text)
        .asString()
        .containsPattern("undecided, .* about \\d+ (s|min) more would decide; unpaired");
    assertThat(Tables.results(ablation).get(1))
        .containsEntry("paired", false)
        .containsEntry("verdict", "undecided");
  }

  @Test
  void aFindingSaysWhy(@TempDir Path directory) throws IOException {
    Ablation ablation = ablation("vary.rearranger = [permute], sizes = 2000");
    report(ablation, row -> 100);
    WorkloadResults results = ablation.results().get(0);
    new Diagnosis(
            new Journal(directory, true),
            new Fingerprints(ablation.experiment(), Map.of(), List.of()))
        .count(results, 5);
    results.samples().put(results.comparison().rows().get(1), List.of(0.0, 0.0, 20.0, 5.0, 75.0));

    // It classifies each key twice.
    assertThat(AblationReport.of(ablation, Map.of()).findings())
        .filteredOn(finding -> finding.subject().contains("permute"))
        .singleElement()
        .extracting(finding -> String.join(" ", finding.details()))
        .asString()
        .matches(
            "Counts: .*comparisons \\+[5-9]\\d%.* Groups split 7\\d% evenly. Time: 75% stage 1 partitioning, 20% small sorter, 5% stage 1 sampling.");
  }

  @Test
  void aProductGivesEachEffectAndTheInteractions() {
    Ablation ablation =
        ablation("combine = product, vary { pivots = [2, 4, 7], rearranger = [exchange, lomuto] }");
    Map<String, Double> speeds =
        Map.of(
            "pivots = 4, rearranger = exchange",
            2.0,
            "pivots = 2, rearranger = lomuto",
            3.0,
            "pivots = 4, rearranger = lomuto",
            1.5,
            "pivots = 7, rearranger = exchange",
            5.0);
    report(ablation, row -> 100 / speeds.getOrDefault(row.label(), 1.0));

    // Lomuto's scheme takes no 7 pivots, so that value is set against 2 under exchange alone.
    assertThat(Tables.effects(ablation))
        .extracting(
            row -> row.get("sorter"),
            row -> row.get("kind"),
            row -> Math.round(20 * (double) row.get("ratio")) / 20.0)
        .containsExactlyInAnyOrder(
            tuple("pivots = 4", "effect", Math.sqrt(2 * 0.5)), tuple("pivots = 7", "effect", 5.0),
            tuple("rearranger = lomuto", "effect", Math.sqrt(3 * 0.75)),
                tuple("pivots = 4, rearranger = lomuto", "interaction", 0.25));
  }

  @Test
  void theBaseIsAPointOnTheCurveOverK() {
    Chart chart =
        report(ablation(SWEEP), AblationReportTest::time).sections().get(0).charts().stream()
            .filter(c -> c.title().startsWith("Time over k"))
            .findFirst()
            .orElseThrow();
    assertThat(chart.series()).map(Chart.Series::name).containsExactly("n = 10", "n = 1,000");
    assertThat(chart.series().get(0).points())
        .extracting(Chart.Point::x, point -> Math.round(point.y() / 10))
        .containsExactly(tuple(1, 20L), tuple(2, 10L), tuple(3, 10L));
  }

  @Test
  void unfinishedAndFailedRowsAreKeptButNotJudged() {
    Ablation ablation = ablation(SWEEP);
    MadeUpForks.add(
        ablation.comparisons().get(0),
        0,
        row -> row.label().equals("pivots = 2") ? Double.NaN : time(row));
    assertThat(AblationReport.of(ablation, Map.of()).summary())
        .startsWith("Unfinished: 2 of 2")
        .contains("failed: 1");
    assertThat(Tables.results(ablation).subList(1, 3))
        .extracting("status", "ns_per_key", "verdict")
        .containsExactly(tuple("unfinished", 200.0, "undecided"), tuple("failed", null, null));
  }
}
