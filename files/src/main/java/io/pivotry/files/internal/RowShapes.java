package io.pivotry.files.internal;

import io.pivotry.files.internal.Records.Row;
import io.pivotry.files.internal.types.Inference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tells titles, headers and rows of data apart, by comparing a row's cells with the types of the
 * columns below it. Indexes count the rows of the sample.
 */
final class RowShapes {
  /**
   * How a row relates to the columns below it that are not text.
   *
   * @param typed the number of those columns
   * @param named the number of them in which the row's cell is of another type, as a name is
   */
  private record Fit(int typed, int named) {}

  private static final int ROWS_BELOW = 40;

  private final List<Row> rows;
  private final int width;
  private final Inference inference;
  private final Map<Integer, Fit> fits = new HashMap<>();

  RowShapes(Sample sample, Inference inference) {
    this.rows = sample.rows();
    this.width = sample.width();
    this.inference = inference;
  }

  /** Returns the index of the first row that is no title: one text, or too few texts for a row. */
  int firstBelowTitle() {
    for (int i = 0; i < rows.size(); i++) {
      if (!isTitle(i)) {
        // In one column of text, nothing tells a title from the rest.
        return width > 1 || namesValues(i) ? i : 0;
      }
    }
    return 0;
  }

  private boolean isTitle(int index) {
    Row row = rows.get(index);
    boolean last = index + 1 == rows.size();
    if (width == 1) {
      return !last && isText(row.text(0)) && isText(rows.get(index + 1).text(0));
    }
    return row.filled().size() == 1
        ? isText(row.text(0))
        : row.width() < width && !last && namesValues(index + 1);
  }

  private boolean isText(String cell) {
    return !inference.isMissing(cell) && !inference.isValue(cell);
  }

  /** Tells whether a row has a cell that is a number, an amount, a date or a duration. */
  boolean hasValue(int index) {
    return rows.get(index).filled().stream().anyMatch(inference::isValue);
  }

  boolean hasText(int index) {
    return rows.get(index).filled().stream().anyMatch(this::isText);
  }

  /** Tells whether a row stands out from the columns below it in one of the ways of a header. */
  boolean isHeader(int index) {
    return namesValues(index) || yearsAsNames(index) > 1 || headsFrame(index);
  }

  /**
   * Tells whether a row begins as the header of a data frame does: with no name above the labels of
   * the rows, or with the columns numbered from 0.
   */
  boolean mayHeadFrame(int index) {
    Row row = rows.get(index);
    return row.text(0).isEmpty()
        ? rows.stream().skip(index + 1L).noneMatch(below -> below.text(0).isEmpty())
        : row.width() > 1 && countsFrom(0, row.filled());
  }

  /**
   * Tells whether more speaks for that: what is numbered, or that the columns hold no such counts.
   */
  private boolean headsFrame(int index) {
    if (!mayHeadFrame(index)) {
      return false;
    } else if (!rows.get(index).text(0).isEmpty()) {
      return IntStream.range(0, width)
          .anyMatch(
              column -> !below(index, column).stream().allMatch(cell -> cell.matches("-?\\d+")));
    }
    List<String> names = rows.get(index).filled();
    return countsFrom(0, names)
        || (names.size() > 1 && countsFrom(1, names))
        || countsFrom(0, below(index, 0))
        || (!hasValue(index) && countsFrom(1, below(index, 0)));
  }

  private static boolean countsFrom(int first, List<String> cells) {
    return !cells.isEmpty()
        && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals("" + (first + i)));
  }

  /**
   * Tells whether all rows but the first have one more field, and each begins with its own label.
   */
  boolean hasRowNames() {
    List<Row> below = rows.stream().skip(1).toList();
    return !below.isEmpty()
        && below.stream().allMatch(row -> row.width() == rows.get(0).width() + 1)
        && below.stream().anyMatch(row -> !row.text(width - 1).isEmpty())
        && below.stream().map(row -> row.text(0)).distinct().count() == below.size()
        && !namesValues(1);
  }

  /** Tells whether a row has a cell that does not fit the values below it, as only a header has. */
  boolean namesValues(int index) {
    return fit(index).named > 0;
  }

  /** Tells whether a row has a name above every column of values, and there is one. */
  boolean namesAllValues(int index) {
    return namesValues(index) && fit(index).named == fit(index).typed;
  }

  /** Tells whether a row fits the columns of values below it, and there is one. */
  boolean fitsValues(int index) {
    return fit(index).typed > 0 && fit(index).named == 0;
  }

  private Fit fit(int index) {
    return fits.computeIfAbsent(index, this::compare);
  }

  private Fit compare(int index) {
    List<Boolean> fitting = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      String cell = rows.get(index).text(column);
      inference.fitting(below(index, column)).ifPresent(fits -> fitting.add(fits.test(cell)));
    }
    return new Fit(fitting.size(), (int) fitting.stream().filter(fits -> !fits).count());
  }

  private List<String> below(int index, int column) {
    return rows.stream()
        .skip(index + 1L)
        .map(row -> row.text(column))
        .filter(cell -> !inference.isMissing(cell))
        .limit(ROWS_BELOW)
        .toList();
  }

  /**
   * Returns how many years a row has as names, or 0 unless its values are all years that rise or
   * fall, above columns that are not all years.
   */
  int yearsAsNames(int index) {
    int[] columns = valueColumns(index);
    List<String> cells = IntStream.of(columns).mapToObj(rows.get(index)::text).toList();
    boolean names =
        cells.stream().allMatch(RowShapes::isYear)
            && (rises(cells, 1) || rises(cells, -1))
            && IntStream.of(columns)
                .anyMatch(column -> !below(index, column).stream().allMatch(RowShapes::isYear));
    return names ? columns.length : 0;
  }

  /** Tells whether a row's values may number the columns: whole, and rising from 0 or 1. */
  boolean countsColumns(int index) {
    List<String> cells = IntStream.of(valueColumns(index)).mapToObj(rows.get(index)::text).toList();
    return cells.size() > 1
        && cells.get(0).matches("0?[01]")
        && cells.stream().allMatch(cell -> cell.matches("\\d{1,3}"))
        && rises(cells, 1);
  }

  private int[] valueColumns(int index) {
    Row row = rows.get(index);
    return IntStream.range(0, row.width()).filter(c -> inference.isValue(row.text(c))).toArray();
  }

  private static boolean isYear(String cell) {
    return cell.matches("(1[89]|2[01])\\d\\d");
  }

  private static boolean rises(List<String> numbers, int sign) {
    return IntStream.range(1, numbers.size())
        .allMatch(
            i ->
                sign * (Integer.parseInt(numbers.get(i)) - Integer.parseInt(numbers.get(i - 1)))
                    > 0);
  }
}
