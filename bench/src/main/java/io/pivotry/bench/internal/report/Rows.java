package io.pivotry.bench.internal.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Renders rows of named values as an aligned table, CSV or JSON. */
public final class Rows {
  private static final MathContext TABLE_DIGITS = new MathContext(6);
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+@-]");

  private Rows() {}

  /** Returns CSV with a header. Text that a spreadsheet would run gets a leading apostrophe. */
  public static String csv(List<? extends Map<String, ?>> rows) {
    return grid(rows, Rows::csvCell).stream()
        .map(line -> CSVFormat.RFC4180.format(line.toArray()) + "\n")
        .collect(joining());
  }

  /** Returns indented JSON. */
  public static String json(Object value) {
    try {
      return new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a table with a header, whose columns of numbers are aligned to the right. */
  public static String table(List<? extends Map<String, ?>> rows) {
    List<String> columns = columns(rows);
    boolean[] right = new boolean[columns.size()];
    for (int c = 0; c < right.length; c++) {
      String column = columns.get(c);
      right[c] = rows.stream().anyMatch(row -> row.get(column) instanceof Number);
    }
    return align(grid(rows, Rows::tableCell), right);
  }

  private static List<String> columns(List<? extends Map<String, ?>> rows) {
    return rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
  }

  private static List<List<String>> grid(
      List<? extends Map<String, ?>> rows, Function<@Nullable Object, String> cell) {
    if (rows.isEmpty()) {
      return List.of();
    }
    List<String> columns = columns(rows);
    List<List<String>> lines = new ArrayList<>();
    lines.add(columns.stream().map(cell).toList());
    rows.forEach(row -> lines.add(columns.stream().map(c -> cell.apply(row.get(c))).toList()));
    return lines;
  }

  private static String align(List<List<String>> lines, boolean[] right) {
    int[] widths = new int[right.length];
    for (List<String> line : lines) {
      Arrays.setAll(widths, c -> Math.max(widths[c], line.get(c).length()));
    }
    StringBuilder table = new StringBuilder();
    for (List<String> line : lines) {
      StringJoiner cells = new StringJoiner("  ");
      for (int c = 0; c < widths.length; c++) {
        String padding = " ".repeat(widths[c] - line.get(c).length());
        cells.add(right[c] ? padding + line.get(c) : line.get(c) + padding);
      }
      table.append(cells.toString().stripTrailing()).append('\n');
    }
    return table.toString();
  }

  private static String tableCell(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      BigDecimal exact = BigDecimal.valueOf(number);
      // Rounding stops at the point: zeros in place of a count's last digits would mislead.
      return Math.abs(number) >= 1e5
          ? String.format(Locale.ROOT, "%.0f", exact)
          : exact.round(TABLE_DIGITS).stripTrailingZeros().toPlainString();
    }
    return Objects.toString(value, "");
  }

  private static String csvCell(@Nullable Object value) {
    String text = Objects.toString(value, "");
    return !(value instanceof Number) && FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }
}
