package io.pivotry.bench.internal.experiment;

import io.pivotry.bench.internal.measure.Columns;
import io.pivotry.bench.internal.measure.Comparison;
import io.pivotry.bench.internal.measure.Operation;
import io.pivotry.bench.internal.measure.Ratio;
import io.pivotry.bench.internal.measure.Row;
import io.pivotry.bench.internal.theory.Measure;
import io.pivotry.internal.workbench.SorterSpec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rows of an experiment's tables. Their columns are part of the format of the result files. */
public final class Tables {
  /** The columns of the results that fit on a screen. */
  private static final List<String> MAIN_COLUMNS =
      List.of(
          "sorter",
          "input",
          "type",
          "n",
          "ns_per_key",
          "error",
          "vs_base",
          "vs_base_low",
          "vs_base_high",
          "vs_jdk",
          "verdict");

  private Tables() {}

  /** Returns the main columns, and those of the others that have something to say. */
  public static List<String> mainColumns(Ablation ablation) {
    List<String> columns = new ArrayList<>(MAIN_COLUMNS);
    List<Comparison> all = ablation.comparisons();
    if (all.stream().anyMatch(each -> each.workload().operation() != Operation.SORT)) {
      columns.add("operation");
    }
    if (all.stream().anyMatch(each -> !each.rows().stream().allMatch(each::hasSettled))) {
      columns.add("settled");
    }
    return columns;
  }

  /** Returns the columns that say which row it is, for every row. */
  public static List<Map<String, @Nullable Object>> names(Ablation ablation) {
    List<Map<String, @Nullable Object>> table = new ArrayList<>();
    ablation
        .comparisons()
        .forEach(
            each ->
                each.rows()
                    .forEach(
                        row -> table.add(withOperation(name(row.label(), each), row.operation()))));
    return table;
  }

  /** Returns a row for each sorter and workload that has been started. */
  public static List<Map<String, @Nullable Object>> results(Ablation ablation) {
    List<Map<String, @Nullable Object>> table = new ArrayList<>();
    for (WorkloadResults results : ablation.results()) {
      Comparison comparison = results.comparison();
      comparison.rows().stream()
          .filter(row -> comparison.times(row).length > 0 || comparison.failures().containsKey(row))
          .forEach(row -> table.add(result(results, row)));
    }
    return table;
  }

  private static Map<String, @Nullable Object> result(WorkloadResults results, Row row) {
    Comparison comparison = results.comparison();
    Map<String, @Nullable Object> cells = name(row.label(), comparison);
    Optional<Ratio> speedup = results.speedup(row);
    String failure = comparison.failures().get(row);
    cells.putAll(Columns.of(comparison, row));
    cells.putAll(Columns.of("vs_base", speedup.orElse(null)));
    cells.putAll(
        Columns.of(
            "vs_jdk", comparison.jdk().flatMap(jdk -> comparison.speedup(row, jdk)).orElse(null)));
    for (Measure measure : WorkloadResults.MEASURES) {
      cells.put(
          measure.toString(),
          results.costs().containsKey(row) ? results.count(row, measure) : null);
    }
    for (Measure measure : WorkloadResults.MEASURES) {
      cells.put("predicted_" + measure, Columns.rounded(results.predicted(row, measure)));
    }
    cells.put("forks", Columns.forks(comparison.times(row)));
    cells.put("role", row.role().toString());
    cells.put("status", failure != null ? "failed" : comparison.isDone() ? "done" : "unfinished");
    cells.put("reason", failure);
    cells.put("verdict", speedup.map(ratio -> results.verdict(ratio).toString()).orElse(null));
    cells.put(
        "seconds_to_decide",
        speedup
            .filter(ratio -> results.verdict(ratio) == Ratio.Verdict.UNDECIDED)
            .flatMap(comparison::timeToDecide)
            .map(Duration::toSeconds)
            .orElse(null));
    cells.put("paired", row.pairedWith(comparison.base()));
    cells.put("evenness", Columns.rounded(results.evenness(row)));
    withOperation(cells, row.operation()).put("settled", comparison.hasSettled(row));
    return cells;
  }

  /** Returns a row for the control of each workload. */
  static List<Map<String, @Nullable Object>> controls(Ablation ablation) {
    List<Map<String, @Nullable Object>> table = new ArrayList<>();
    for (WorkloadResults results : ablation.results()) {
      results
          .comparison()
          .control()
          .ifPresent(ratio -> table.add(judged(results, "control", ratio)));
    }
    return table;
  }

  /** Returns a row for each effect and interaction of a product. */
  static List<Map<String, @Nullable Object>> effects(Ablation ablation) {
    List<Map<String, @Nullable Object>> table = new ArrayList<>();
    for (WorkloadResults results : ablation.results()) {
      for (FactorEffects.Effect effect : FactorEffects.of(results, ablation.experiment())) {
        Map<String, @Nullable Object> cells =
            judged(results, SorterSpec.describe(effect.changes()), effect.ratio());
        cells.put("kind", effect.isInteraction() ? "interaction" : "effect");
        cells.put("against", SorterSpec.describe(effect.against()));
        table.add(cells);
      }
    }
    return table;
  }

  /** Returns a row for each stage in which a sorter was seen. */
  static List<Map<String, @Nullable Object>> stages(Ablation ablation) {
    List<Map<String, @Nullable Object>> table = new ArrayList<>();
    for (WorkloadResults results : ablation.results()) {
      for (Row row : results.comparison().rows()) {
        results
            .timeShares(row)
            .forEach(
                (stage, share) -> {
                  Map<String, @Nullable Object> cells =
                      withOperation(name(row.label(), results.comparison()), row.operation());
                  cells.put("stage", stage);
                  cells.put("share", Columns.rounded(share));
                  table.add(cells);
                });
      }
    }
    return table;
  }

  /** Returns a row for each sorter, type and operation that cannot run. */
  public static List<Map<String, String>> invalid(Ablation ablation) {
    return texts(ablation, "reason", set -> set.refusals);
  }

  /** Returns a row for each variant, type and operation that another row stands for. */
  public static List<Map<String, String>> repeats(Ablation ablation) {
    return texts(ablation, "reason", set -> set.repeats);
  }

  /** Returns the block of each composition for each type and operation. */
  static List<Map<String, String>> sorters(Ablation ablation) {
    return texts(
        ablation,
        "config",
        set -> {
          Map<String, String> blocks = new LinkedHashMap<>();
          set.sorters.forEach((row, sorter) -> blocks.put(row.label(), sorter.toString()));
          return blocks;
        });
  }

  /** Returns a row for each text that a set has by the label of a sorter. */
  private static List<Map<String, String>> texts(
      Ablation ablation, String column, Function<VariantSet, Map<String, String>> byLabel) {
    List<Map<String, String>> table = new ArrayList<>();
    for (VariantSet set : ablation.sets()) {
      for (var text : byLabel.apply(set).entrySet()) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("sorter", text.getKey());
        cells.put("type", set.type.toString());
        cells.put(column, text.getValue());
        cells.put("operation", set.operation.toString());
        table.add(cells);
      }
    }
    return table;
  }

  private static Map<String, @Nullable Object> judged(
      WorkloadResults results, String label, Ratio ratio) {
    Map<String, @Nullable Object> cells =
        withOperation(name(label, results.comparison()), results.workload().operation());
    cells.putAll(Columns.of("ratio", ratio));
    cells.put("verdict", results.verdict(ratio).toString());
    return cells;
  }

  private static Map<String, @Nullable Object> name(String label, Comparison comparison) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    cells.put("sorter", label);
    cells.putAll(Columns.of(comparison.workload()));
    return cells;
  }

  private static Map<String, @Nullable Object> withOperation(
      Map<String, @Nullable Object> cells, Operation operation) {
    cells.put("operation", operation.toString());
    return cells;
  }
}
