package io.pivotry.bench.internal.speed;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** Lays outcomes out as the tables of the performance page. A missed target is bold. */
final class Markdown {
  private static final double WORST_FORK_LIMIT = 1.25;

  private Markdown() {}

  static String tables(List<Outcome> outcomes) {
    StringBuilder page = new StringBuilder();
    group(outcomes, Outcome::table)
        .forEach(
            (title, cells) ->
                page.append("### ").append(title).append("\n\n").append(table(title, cells)));
    return page.toString();
  }

  private static String table(String title, List<Outcome> cells) {
    return switch (title) {
      case NumberDuels.DISTRIBUTIONS -> summary(cells) + losses(cells);
      case HistoryDuels.WORST_FORK -> grid(cells, Markdown::spread);
      case ColdStarts.TABLE -> grid(cells, Markdown::coldStart);
      default -> grid(cells, Markdown::ratio);
    };
  }

  private static String grid(List<Outcome> cells, Function<Outcome, String> text) {
    List<String> columns = cells.stream().map(Outcome::column).distinct().toList();
    List<List<String>> rows = new ArrayList<>();
    group(cells, Outcome::row)
        .forEach(
            (name, row) -> {
              List<String> line = new ArrayList<>(Collections.nCopies(columns.size() + 1, ""));
              line.set(0, name);
              row.forEach(cell -> line.set(1 + columns.indexOf(cell.column()), text.apply(cell)));
              rows.add(line);
            });
    List<String> header = new ArrayList<>(List.of(""));
    header.addAll(columns);
    return lay(header, rows);
  }

  private static String summary(List<Outcome> cells) {
    List<List<String>> rows = new ArrayList<>();
    group(cells, cell -> cell.row().substring(0, cell.row().lastIndexOf(':')))
        .forEach(
            (name, cases) -> {
              double[] ratios = cases.stream().mapToDouble(c -> c.ratio().mean()).toArray();
              rows.add(
                  List.of(
                      name,
                      format("%.2f", StatUtils.geometricMean(ratios)),
                      format("%.2f", StatUtils.min(ratios)),
                      cases.stream().filter(c -> c.ratio().mean() < 1).count() + "",
                      cases.stream().filter(Outcome::missed).count() + " of " + cases.size()));
            });
    return lay(
        List.of("", "geometric mean", "lowest", "below 1", "below " + NumberDuels.NO_LOSS), rows);
  }

  /** Lists the cases below their target, and those below 1 by more than their error. */
  private static String losses(List<Outcome> cells) {
    List<Outcome> losses =
        cells.stream()
            .filter(cell -> cell.missed() || cell.ratio().high() < 1)
            .sorted(Comparator.comparing(Outcome::column))
            .toList();
    Map<String, List<Outcome>> rows = group(cells, Outcome::row);
    rows.values().forEach(row -> row.retainAll(losses));
    List<List<String>> lines = new ArrayList<>();
    rows.forEach(
        (name, row) -> {
          if (!row.isEmpty()) {
            lines.add(
                List.of(
                    name,
                    row.stream().map(c -> c.column() + ": " + ratio(c)).collect(joining("; "))));
          }
        });
    return lay(List.of("where we lose", "n: ratio"), lines);
  }

  private static String ratio(Outcome cell) {
    String text = format("%.2f ± %.2f", cell.ratio().mean(), cell.ratio().error());
    return cell.missed() ? format("**%s** (%.2g)", text, cell.target()) : text;
  }

  private static String spread(Outcome cell) {
    double[] times = values(cell, Outcome.Fork::ours);
    double[] relative = values(cell, fork -> 1 / fork.ratio());
    double worst = StatUtils.max(times) / StatUtils.percentile(times, 50);
    return format(
        "%s (%+.0f%% relative to the peer), %.0f bytes",
        boldIf(worst > WORST_FORK_LIMIT, format("%+.0f%%", 100 * (worst - 1))),
        100 * (StatUtils.max(relative) / StatUtils.percentile(relative, 50) - 1),
        StatUtils.max(values(cell, Outcome.Fork::allocated)));
  }

  private static String coldStart(Outcome cell) {
    double ours = StatUtils.percentile(values(cell, Outcome.Fork::ours), 50);
    double peer = StatUtils.percentile(values(cell, Outcome.Fork::peer), 50);
    return boldIf(ours - peer > cell.target(), format("%.0f ms against %.0f", ours, peer));
  }

  private static double[] values(Outcome cell, ToDoubleFunction<Outcome.Fork> figure) {
    return cell.forks().stream().mapToDouble(figure).toArray();
  }

  private static String boldIf(boolean missed, String text) {
    return missed ? "**" + text + "**" : text;
  }

  private static Map<String, List<Outcome>> group(
      List<Outcome> outcomes, Function<Outcome, String> name) {
    return outcomes.stream().collect(groupingBy(name, LinkedHashMap::new, toList()));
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
