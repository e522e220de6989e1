package io.pivotry.bench.internal.experiment.speed;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;

/** Lays cells out as a page of tables, which is kept as {@code docs/speed-tables.md}. */
public final class MarkdownTables {
  private static final String OPENING =
      """
      # Speed tables

      This page is the output of `pivotry speed`; [Performance](performance.md#method) has the method.
      A ratio is the peer's time over ours, so above 1 we are faster. The peer is the JDK's sort unless
      a row names another. `±` is half the width of the 95% confidence interval, and is left out where
      it exceeds the ratio. † marks a time that still moved while it was measured.

      """;

  /** The tables that have a layout of their own. */
  static final String FRESH_JVM = "Total time in a fresh JVM, by the ints sorted so far";

  /** The table that the parts of release 1.0.0 have in its place. */
  private static final String FIRST_SORT = "The first sort in a fresh JVM";

  private static final String DISTRIBUTIONS = "Other distributions";
  private static final String WORST_FORK = "The worst of ten JVM starts";

  /** A ratio below this is listed as a loss, however wide its interval. */
  private static final double NOTABLE_LOSS = 0.9;

  private MarkdownTables() {}

  public static String tables(List<Cell> all) {
    StringBuilder page = new StringBuilder(OPENING);
    group(all, Cell::table)
        .forEach(
            (title, cells) ->
                page.append("### ").append(title).append("\n\n").append(table(title, cells)));
    return page.toString();
  }

  private static String table(String title, List<Cell> cells) {
    return switch (title) {
      case DISTRIBUTIONS -> summary(cells) + losses(cells);
      case FRESH_JVM, FIRST_SORT -> grid(cells, MarkdownTables::coldStart);
      default ->
          grid(
              cells, title.startsWith(WORST_FORK) ? MarkdownTables::spread : MarkdownTables::ratio);
    };
  }

  private static String grid(List<Cell> cells, Function<Cell, String> text) {
    List<String> columns = cells.stream().map(Cell::column).distinct().toList();
    List<List<String>> rows = new ArrayList<>();
    group(cells, Cell::row)
        .forEach(
            (name, row) -> {
              List<String> line = new ArrayList<>(Collections.nCopies(columns.size() + 1, ""));
              line.set(0, name);
              row.forEach(
                  cell ->
                      line.set(1 + columns.indexOf(cell.column()), text.apply(cell) + mark(cell)));
              rows.add(line);
            });
    List<String> header = new ArrayList<>(List.of(""));
    header.addAll(columns);
    return lay(header, rows);
  }

  private static String summary(List<Cell> cells) {
    List<List<String>> rows = new ArrayList<>();
    group(cells, cell -> cell.row().substring(0, cell.row().lastIndexOf(':')))
        .forEach(
            (name, cases) -> {
              double[] ratios = cases.stream().mapToDouble(c -> c.ratio()).toArray();
              rows.add(
                  List.of(
                      name + (cases.stream().anyMatch(Cell::moved) ? " †" : ""),
                      format("%.2f", StatUtils.geometricMean(ratios)),
                      format("%.2f", StatUtils.min(ratios)),
                      cases.stream().filter(c -> c.ratio() < 1).count() + " of " + cases.size()));
            });
    return lay(List.of("", "geometric mean", "lowest", "below 1"), rows);
  }

  /** Lists the cases that are far below 1, or below it by more than their error. */
  private static String losses(List<Cell> cells) {
    List<Cell> losses =
        cells.stream()
            .filter(cell -> cell.ratio() < NOTABLE_LOSS || cell.ratio() + cell.error() < 1)
            .toList();
    List<List<String>> lines = new ArrayList<>();
    group(losses, Cell::row)
        .forEach(
            (name, row) ->
                lines.add(
                    List.of(
                        name,
                        row.stream()
                            .map(c -> c.column() + ": " + ratio(c) + mark(c))
                            .collect(joining("; ")))));
    return lay(List.of("where we lose", "n: ratio"), lines);
  }

  private static String mark(Cell cell) {
    return cell.moved() ? " †" : "";
  }

  private static String ratio(Cell cell) {
    return format(cell.error() < cell.ratio() ? "%.2f ± %.2f" : "%.2f", cell.ratio(), cell.error());
  }

  private static String spread(Cell cell) {
    double[] times = cell.values(Cell.Fork::ours);
    double[] relative = cell.values(fork -> 1 / fork.ratio());
    double worst = StatUtils.max(times) / StatUtils.percentile(times, 50);
    return format(
        "%+.0f%% (%+.0f%% relative to the peer), %.0f bytes",
        100 * (worst - 1),
        100 * (StatUtils.max(relative) / StatUtils.percentile(relative, 50) - 1),
        StatUtils.max(cell.values(Cell.Fork::allocated)));
  }

  private static String coldStart(Cell cell) {
    double ours = StatUtils.percentile(cell.values(Cell.Fork::ours), 50);
    double peer = StatUtils.percentile(cell.values(Cell.Fork::peer), 50);
    return format("%.0f ms against %.0f", ours, peer);
  }

  private static Map<String, List<Cell>> group(List<Cell> all, Function<Cell, String> name) {
    return all.stream().collect(groupingBy(name, LinkedHashMap::new, toList()));
  }

  private static String lay(List<String> header, List<List<String>> rows) {
    StringBuilder table = new StringBuilder(line(header));
    table.append("|---".repeat(header.size())).append("|\n");
    rows.forEach(row -> table.append(line(row)));
    return table.append('\n').toString();
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation would be a dependency.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
