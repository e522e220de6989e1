package io.pivotry.bench.internal.reproduce;

import io.pivotry.bench.internal.report.Chart;
import io.pivotry.bench.internal.report.Report;
import io.pivotry.bench.internal.timing.Columns;
import io.pivotry.bench.internal.timing.Ratio;
import io.pivotry.bench.internal.timing.Timing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A question about running time, put as a race: is one of the challengers faster than all the other
 * sorters? Whichever way it comes out, that is a finding and no failure.
 *
 * @param entries the sorters; speeds are relative to the first
 * @param paperSays the paper's answer, or null if it leaves the question open
 */
record Race(String question, String text, List<Entry> entries, @Nullable Boolean paperSays) {
  /**
   * A sorter in a race.
   *
   * @param label its name in the report and in {@code printed.csv}
   */
  record Entry(String label, String sorter, boolean challenger) {}

  /** Returns the section for the times of the entries, in their order. */
  Outcome outcome(String name, List<Timing> times, int n) {
    List<Map<String, ?>> rows = new ArrayList<>();
    List<Chart.Point> ours = new ArrayList<>();
    List<Chart.Point> papers = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Timing time = times.get(i);
      Ratio speedup = time.speedupOver(times.get(0));
      Optional<Double> paper = paperSpeedup(name, entry);
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      row.put("quantity", "speedup of " + entry.label() + " over " + entries.get(0).label());
      row.put("paper", paper.map(Columns::rounded).orElse(null));
      row.putAll(Columns.of("measured", i == 0 ? new Ratio(1, 1, 1) : speedup));
      row.put("verdict", i == 0 ? "baseline" : describe(speedup));
      row.putAll(Columns.of(time));
      row.put("n", n);
      row.put("sorter", entry.sorter());
      rows.add(row);
      ours.add(
          new Chart.Point(
              entry.label(), speedup.value(), speedup.value() * time.error() / time.mean()));
      paper.ifPresent(value -> papers.add(new Chart.Point(entry.label(), value)));
    }
    List<Chart.Series> series = new ArrayList<>(List.of(new Chart.Series("measured", ours)));
    if (!papers.isEmpty()) {
      series.add(new Chart.Series("paper (C++, n = 2^27)", papers));
    }
    Chart chart =
        new Chart(
            "Speedup over " + entries.get(0).label(),
            Chart.Kind.BAR,
            Chart.Axis.linear("sorter"),
            Chart.Axis.linear("speedup"),
            series);
    return new Outcome(
        new Report.Section(question, text, List.of(chart), List.of(new Report.Table(name, rows))),
        finding(name, times),
        List.of());
  }

  private Optional<Double> paperSpeedup(String name, Entry entry) {
    return Printed.find(name + " " + entries.get(0).label())
        .flatMap(
            base ->
                Printed.find(name + " " + entry.label()).map(own -> base.value() / own.value()));
  }

  private static String describe(Ratio speedup) {
    return speedup.clearlyFaster() ? "faster" : speedup.clearlySlower() ? "slower" : "undecided";
  }

  private Report.Finding finding(String name, List<Timing> times) {
    int challenger = fastest(true, times);
    int other = fastest(false, times);
    Ratio speedup = times.get(challenger).speedupOver(times.get(other));
    boolean decided = speedup.clearlyFaster() || speedup.clearlySlower();
    boolean agrees = decided && Boolean.valueOf(speedup.clearlyFaster()).equals(paperSays);
    String answer = !decided ? "Undecided" : speedup.clearlyFaster() ? "Yes" : "No";
    if (decided && paperSays != null) {
      answer += agrees ? ", as in the paper" : ", unlike in the paper";
    }
    return new Report.Finding(
        "Running times",
        name,
        agrees ? Report.Verdict.GOOD : Report.Verdict.NEUTRAL,
        "%s %s: %s runs at %s the speed of %s."
            .formatted(
                question,
                answer,
                entries.get(challenger).label(),
                speedup,
                entries.get(other).label()));
  }

  private int fastest(boolean challenger, List<Timing> times) {
    return IntStream.range(0, entries.size())
        .filter(i -> entries.get(i).challenger() == challenger)
        .boxed()
        .min(Comparator.comparingDouble(i -> times.get(i).mean()))
        .orElseThrow();
  }
}
