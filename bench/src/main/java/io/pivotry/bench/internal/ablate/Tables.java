package io.pivotry.bench.internal.ablate;

import io.pivotry.bench.internal.timing.Columns;
import io.pivotry.bench.internal.timing.ElementType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of an experiment's tables. Their columns are part of the format of the result files. */
final class Tables {
  private Tables() {}

  /** Returns a row for each sorter and workload that has been started. */
  static List<Map<String, @Nullable Object>> results(Ablation ablation) {
    List<Map<String, @Nullable Object>> table = new ArrayList<>();
    for (Heat heat : ablation.heats()) {
      for (Row row : heat.rows()) {
        if (!row.forks.isEmpty() || row.failure != null) {
          table.add(result(heat, row));
        }
      }
    }
    return table;
  }

  /** Returns the columns that say which row it is. */
  static Map<String, @Nullable Object> name(Row row) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    cells.put("sorter", row.entrant.label());
    cells.putAll(Columns.of(row.workload));
    return cells;
  }

  private static Map<String, @Nullable Object> result(Heat heat, Row row) {
    Map<String, @Nullable Object> cells = name(row);
    cells.putAll(Columns.of(row.failure == null ? row.timing() : null));
    cells.putAll(Columns.of("vs_base", Heat.speedup(row, heat.base())));
    cells.putAll(Columns.of("vs_jdk", Heat.speedup(row, heat.jdk())));
    for (Cost cost : Cost.values()) {
      cells.put(cost.toString(), row.costs.isEmpty() ? null : cost.of(row));
    }
    for (Cost cost : Cost.values()) {
      cells.put("predicted_" + cost, Columns.rounded(cost.predicted(row)));
    }
    cells.put("forks", Columns.forks(row.timing()));
    cells.put("role", row.entrant.role().toString());
    cells.put("status", row.done() ? "done" : row.pending() ? "unfinished" : "failed");
    cells.put("reason", row.failure);
    return cells;
  }

  /** Returns a row for each variant and type that cannot be built. */
  static List<Map<String, String>> invalid(Ablation ablation) {
    List<Map<String, String>> table = new ArrayList<>();
    ablation
        .lineups()
        .forEach(
            (type, lineup) ->
                lineup
                    .refusals()
                    .forEach(
                        (variant, why) -> table.add(row(variant.label(), type, "reason", why))));
    return table;
  }

  /** Returns the block of each composition for each type. */
  static List<Map<String, String>> sorters(Ablation ablation) {
    List<Map<String, String>> table = new ArrayList<>();
    ablation
        .lineups()
        .forEach(
            (type, lineup) ->
                lineup.entrants().stream()
                    .filter(entrant -> entrant.recipe() != null)
                    .forEach(e -> table.add(row(e.label(), type, "config", e.definition()))));
    return table;
  }

  private static Map<String, String> row(
      String sorter, ElementType type, String column, String text) {
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("sorter", sorter);
    cells.put("type", type.toString());
    cells.put(column, text);
    return cells;
  }
}
