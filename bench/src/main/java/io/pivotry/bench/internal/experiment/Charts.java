package io.pivotry.bench.internal.experiment;

import io.pivotry.bench.internal.experiment.Experiment.Variant;
import io.pivotry.bench.internal.measure.Estimate;
import io.pivotry.bench.internal.measure.Ratio;
import io.pivotry.bench.internal.measure.Row;
import io.pivotry.bench.internal.report.Chart;
import io.pivotry.bench.internal.report.Chart.Axis;
import io.pivotry.bench.internal.report.Chart.Point;
import io.pivotry.bench.internal.report.Chart.Series;
import io.pivotry.bench.internal.theory.Measure;
import io.pivotry.internal.workbench.SorterSpec;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Draws the measured rows of an experiment. A curve needs two points, or it is left out. */
final class Charts {
  private static final Axis TIME = Axis.linear("ns per key (less is faster)");

  /** Values that span more than this factor get a logarithmic axis. */
  private static final int WIDE = 20;

  private Charts() {}

  /**
   * Returns, for each workload, the speed of each row over that of the base, in the colour of its
   * verdict.
   */
  static List<Chart> speedups(Ablation ablation) {
    List<Chart> charts = new ArrayList<>();
    for (WorkloadResults results : ablation.largestFirst()) {
      Map<String, List<Point>> points = new LinkedHashMap<>();
      BiConsumer<String, Ratio> add =
          (label, ratio) ->
              points
                  .computeIfAbsent(results.verdict(ratio).toString(), key -> new ArrayList<>())
                  .add(
                      new Point(
                          label,
                          ratio.value(),
                          ratio.forks() > 1 ? ratio.shownPrecision() : Double.NaN));
      results.ranking().forEach(row -> add.accept(row.label(), results.speedup(row).orElseThrow()));
      results
          .comparison()
          .control()
          .ifPresent(ratio -> add.accept("control: the base again", ratio));
      if (!points.isEmpty()) {
        Axis speed = Axis.log("times as fast as " + results.comparison().base().label());
        charts.add(
            new Chart(
                "Speed against the base on " + results.workload(),
                Chart.Kind.RATIO,
                Axis.linear("sorter"),
                speed,
                Series.of(points)));
      }
    }
    return charts;
  }

  /** Returns, for each kind of workload, a curve over n for each sorter. */
  static List<Chart> overSize(Ablation ablation) {
    List<Chart> charts = new ArrayList<>();
    byKind(ablation)
        .forEach(
            (kind, group) -> {
              Curves curves = new Curves();
              for (WorkloadResults results : group) {
                for (Row row : results.comparison().rows()) {
                  curves.add(row.label(), results.workload().size(), results, row);
                }
              }
              curves.addTo(charts, "Time over n: " + kind, "n");
            });
    return charts;
  }

  /** Returns a chart for each setting that takes numbers, as k does, and each kind of workload. */
  static List<Chart> overSettings(Ablation ablation) {
    List<String> settings =
        ablation.experiment().variants().stream()
            .filter(Variant::swept)
            .flatMap(variant -> variant.changes().entrySet().stream())
            .filter(change -> change.getValue() instanceof Number)
            .map(Map.Entry::getKey)
            .distinct()
            .toList();
    List<Chart> charts = new ArrayList<>();
    for (String setting : settings) {
      String name = setting.equals("pivots") ? "k (pivots)" : setting;
      byKind(ablation)
          .forEach(
              (kind, group) -> {
                Curves curves = new Curves();
                group.forEach(results -> trace(setting, results, curves));
                curves.addTo(charts, "Time over " + name + ": " + kind, name);
              });
    }
    return charts;
  }

  /** Variants that differ in nothing but {@code setting} lie on one curve. */
  private static void trace(String setting, WorkloadResults results, Curves curves) {
    String size = String.format(Locale.ROOT, "n = %,d", results.workload().size());
    Row base = results.comparison().base();
    if (results.comparison().times(base).length > 0) {
      results
          .set()
          .mainCase(base)
          .number(setting)
          .ifPresent(x -> curves.add(size, x, results, base));
    }
    results
        .set()
        .variants
        .forEach(
            (variant, row) -> {
              Map<String, Object> rest = new LinkedHashMap<>(variant.changes());
              if (variant.swept() && rest.remove(setting) instanceof Number x) {
                curves.add(
                    (rest.isEmpty() ? "" : SorterSpec.describe(rest) + ", ") + size,
                    x,
                    results,
                    row);
              }
            });
  }

  /** Returns a chart for each cost measure that the model predicts for some row. */
  static List<Chart> againstTheory(Ablation ablation) {
    List<Chart> charts = new ArrayList<>();
    for (Measure measure : WorkloadResults.MEASURES) {
      Map<String, List<Point>> points = new LinkedHashMap<>();
      for (List<WorkloadResults> group : byKind(ablation).values()) {
        WorkloadResults results = group.get(group.size() - 1);
        double n = results.workload().size();
        for (Row row : results.comparison().rows()) {
          double predicted = results.predicted(row, measure);
          double measured = results.count(row, measure) / (n * Math.log(n));
          if (Double.isFinite(predicted + measured)) {
            points
                .computeIfAbsent(row.label(), label -> new ArrayList<>())
                .add(new Point(predicted, measured));
          }
        }
      }
      if (!points.isEmpty()) {
        charts.add(
            new Chart(
                "Measured against predicted: " + measure + " / (n ln n), at the largest n",
                Chart.Kind.AGREEMENT,
                Axis.linear("predicted"),
                Axis.linear("measured"),
                Series.of(points)));
      }
    }
    return charts;
  }

  private static Map<String, List<WorkloadResults>> byKind(Ablation ablation) {
    return ablation.results().stream()
        .collect(
            Collectors.groupingBy(
                each -> each.workload().kind(), LinkedHashMap::new, Collectors.toList()));
  }

  /** Times over a number, by the name of their curve. */
  private static final class Curves {
    private final Map<String, TreeMap<Double, Point>> curves = new LinkedHashMap<>();

    void add(String name, Number x, WorkloadResults results, Row row) {
      double[] times = results.comparison().times(row);
      if (times.length > 0) {
        Estimate time = Estimate.of(times);
        double error = time.halfWidth(times.length);
        curves
            .computeIfAbsent(name, key -> new TreeMap<>())
            .put(
                x.doubleValue(),
                new Point(x, time.mean(), error < time.mean() ? error : Double.NaN));
      }
    }

    void addTo(List<Chart> charts, String title, String variable) {
      List<Series> series = new ArrayList<>();
      DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
      curves.forEach(
          (name, points) -> {
            if (points.size() > 1) {
              series.add(new Series(name, List.copyOf(points.values())));
              points.keySet().forEach(xs::accept);
            }
          });
      if (!series.isEmpty()) {
        Axis x = new Axis(variable, xs.getMin() > 0 && xs.getMax() > WIDE * xs.getMin());
        charts.add(new Chart(title, Chart.Kind.LINE, x, TIME, series));
      }
    }
  }
}
