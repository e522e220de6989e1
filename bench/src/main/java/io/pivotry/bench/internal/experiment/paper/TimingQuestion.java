package io.pivotry.bench.internal.experiment.paper;

import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.data.Distribution;
import io.pivotry.bench.internal.data.Input;
import io.pivotry.bench.internal.experiment.Findings;
import io.pivotry.bench.internal.measure.Columns;
import io.pivotry.bench.internal.measure.Comparison;
import io.pivotry.bench.internal.measure.Operation;
import io.pivotry.bench.internal.measure.Ratio;
import io.pivotry.bench.internal.measure.Row;
import io.pivotry.bench.internal.measure.TimingSettings;
import io.pivotry.bench.internal.measure.Workload;
import io.pivotry.bench.internal.report.Chart;
import io.pivotry.bench.internal.report.Report;
import io.pivotry.internal.workbench.SorterCatalog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A question about running time: is one of the challengers faster than all the other sorters?
 * Whichever way it comes out, that is a finding and no failure.
 *
 * <p>A short survey times all the sorters. The fastest challenger and the fastest of the others
 * then meet in a fresh run, which goes on until it can tell them apart or bound their difference.
 *
 * @param entries the sorters; speeds are relative to the first
 * @param paperSays the paper's answer, or null if it leaves the question open
 */
record TimingQuestion(
    String question, String text, List<Entry> entries, @Nullable Boolean paperSays) {
  private static final int SURVEY_FORKS = 4;

  /** An interval this narrow that holds 1 lies within the margin of 3%. */
  private static final double FINEST_PRECISION = 0.014;

  /**
   * A sorter in a question.
   *
   * @param label its name in the report and in {@code printed.csv}
   */
  record Entry(String label, String sorter, boolean challenger) {}

  /**
   * Answers the question on permutations of n keys. {@code measure} adds forks to a comparison
   * until it is done.
   */
  SectionResult answer(
      String name,
      SorterCatalog catalog,
      int n,
      long seed,
      TimingSettings timing,
      Consumer<Comparison> measure) {
    List<Row> rows =
        entries.stream()
            .map(
                entry ->
                    Row.of(
                        entry.label(),
                        Row.Role.OTHER,
                        catalog.sorter(entry.sorter()),
                        Operation.SORT))
            .toList();
    Comparison survey =
        Comparison.withControl(
            workload(n, seed),
            rows,
            timing.with(Map.of("forks", Objects.requireNonNullElse(timing.forks(), SURVEY_FORKS))));
    measure.accept(survey);
    Row challenger = fastest(true, survey);
    Row other = fastest(false, survey);
    // A large gap needs no fine interval. The survey sets the goal, so the fresh run's own ratio
    // does not.
    Ratio rough = survey.speedup(challenger, other).orElseThrow();
    double precision =
        Math.min(1, Math.max(FINEST_PRECISION, Math.abs(Math.log(rough.value())) / 4));
    Comparison decisive = pair(other, challenger, workload(n, seed + 1), timing, precision);
    measure.accept(decisive);
    Ratio found = decisive.speedup(challenger, other).orElseThrow();
    if (found.verdict(timing.margin()) == Ratio.Verdict.UNDECIDED
        && timing.forks() == null
        && precision > FINEST_PRECISION) {
      // The survey has overstated the gap, so that goal was too coarse.
      decisive = pair(other, challenger, workload(n, seed + 2), timing, FINEST_PRECISION);
      measure.accept(decisive);
    }
    List<String> warnings =
        Stream.concat(survey.warnings().stream(), decisive.warnings().stream()).toList();
    return new SectionResult(section(name, survey), finding(name, decisive), warnings, List.of());
  }

  private static Comparison pair(
      Row other, Row challenger, Workload workload, TimingSettings timing, double precision) {
    return new Comparison(
        workload,
        List.of(other, challenger),
        other,
        timing.with(Map.of("precision", Ratio.percent(precision))),
        1);
  }

  static Workload workload(int n, long seed) {
    return new Workload(
        new Input.Generated(Distribution.PERMUTATION, DataType.LONG, n, seed), Operation.SORT);
  }

  private Row fastest(boolean challenger, Comparison survey) {
    return IntStream.range(0, entries.size())
        .filter(i -> entries.get(i).challenger() == challenger)
        .mapToObj(survey.rows()::get)
        .max(
            Comparator.comparingDouble(
                row -> survey.speedup(row, survey.base()).map(Ratio::value).orElse(1.0)))
        .orElseThrow();
  }

  private Report.Section section(String name, Comparison survey) {
    List<Map<String, ?>> rows = new ArrayList<>();
    List<Chart.Point> ours = new ArrayList<>();
    List<Chart.Point> papers = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Row timed = survey.rows().get(i);
      Ratio speedup = survey.speedup(timed, survey.base()).orElse(new Ratio(new double[1], 1));
      Optional<Double> paper = paperSpeedup(name, entry);
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      row.put("quantity", "speedup of " + entry.label() + " over " + entries.get(0).label());
      row.put("paper", paper.map(Columns::rounded).orElse(null));
      row.putAll(Columns.of("measured", speedup));
      row.put(
          "verdict", i == 0 ? "baseline" : speedup.verdict(survey.timing().margin()).toString());
      row.putAll(Columns.of(survey, timed));
      row.put("n", survey.workload().size());
      row.put("sorter", entry.sorter());
      row.put("settled", survey.hasSettled(timed));
      rows.add(row);
      ours.add(new Chart.Point(entry.label(), speedup.value(), speedup.shownPrecision()));
      paper.ifPresent(value -> papers.add(new Chart.Point(entry.label(), value)));
    }
    List<Chart.Series> series = new ArrayList<>(List.of(new Chart.Series("measured", ours)));
    if (!papers.isEmpty()) {
      series.add(new Chart.Series("paper (C++, n = 2^27)", papers));
    }
    Chart chart =
        new Chart(
            "Speedup over " + entries.get(0).label() + ", in the survey",
            Chart.Kind.RATIO,
            Chart.Axis.linear("sorter"),
            Chart.Axis.log("speedup"),
            series);
    return new Report.Section(
        question, text, List.of(chart), List.of(new Report.Table(name, rows)));
  }

  private Optional<Double> paperSpeedup(String name, Entry entry) {
    return PublishedFigure.find(name + " " + entries.get(0).label())
        .flatMap(
            base ->
                PublishedFigure.find(name + " " + entry.label())
                    .map(own -> base.value() / own.value()));
  }

  private Report.Finding finding(String name, Comparison decisive) {
    Row challenger = decisive.rows().get(1);
    Ratio speedup = decisive.speedup(challenger, decisive.base()).orElseThrow();
    Ratio.Verdict verdict = speedup.verdict(decisive.timing().margin());
    String answer =
        switch (verdict) {
          case FASTER -> "Yes";
          case SLOWER -> "No";
          case SAME -> "Hardly";
          case UNDECIDED -> "Undecided";
        };
    boolean decided = verdict == Ratio.Verdict.FASTER || verdict == Ratio.Verdict.SLOWER;
    boolean agrees = decided && Boolean.valueOf(verdict == Ratio.Verdict.FASTER).equals(paperSays);
    if (decided && paperSays != null) {
      answer += agrees ? ", as in the paper" : ", unlike in the paper";
    }
    return new Report.Finding(
        "Running times",
        name,
        agrees ? Report.Verdict.GOOD : Report.Verdict.NEUTRAL,
        "%s %s. In %s fresh forks, %s against %s is %s."
            .formatted(
                question,
                answer,
                speedup.forks(),
                challenger.label(),
                decisive.base().label(),
                Findings.describe(speedup, decisive)));
  }
}
