package io.pivotry.files.internal;

import static java.util.Collections.frequency;

import io.pivotry.files.internal.Records.Row;
import io.pivotry.files.internal.types.Inference;
import io.pivotry.files.internal.types.Padding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a table that are not blank, split at one delimiter.
 *
 * @param width the commonest number of fields among the rows that the delimiter splits
 */
record Sample(char delimiter, List<Row> rows, int width) {
  private static final int MAX_ROWS = 200;

  /** The earlier wins a tie: commas also occur in numbers and prose, tabs hardly ever. */
  private static final String DELIMITERS = "\t;,|";

  /** Returns the sample whose delimiter splits the most rows alike. */
  static Sample best(Text text, int from, FileForm form, Inference inference) {
    if (form.delimiter() != null) {
      return take(text, from, form.delimiter(), form);
    }
    Sample whole = take(text, from, Records.NONE, form);
    // R separates its fields by spaces, and puts quotes around each name.
    String first = Padding.strip(text.bytes, from, text.nextLine(from), false);
    boolean spaced = whole.rows.isEmpty() && first.replaceAll("\"[^\"]*+\"", "").isBlank();
    List<Sample> splitting =
        (spaced ? DELIMITERS + " " : DELIMITERS)
            .chars()
            .mapToObj(delimiter -> take(text, from, (char) delimiter, form))
            .filter(sample -> sample.splits() && !sample.splitsValues(whole, inference))
            .toList();
    List<String> names = form.columnNames();
    Predicate<Sample> hasName = sample -> names.stream().anyMatch(sample::hasCell);
    Comparator<Sample> fit = Comparator.comparing(hasName::test).thenComparing(Sample::agreement);
    Sample best = splitting.stream().reduce(BinaryOperator.maxBy(fit)).orElse(whole);
    boolean namesWholeLine =
        whole.rows.size() >= (best.rows.size() > 1 ? 2 : 1)
            && names.stream().anyMatch(name -> !whole.rows.get(0).columnsNamed(name).isEmpty());
    return namesWholeLine && !hasName.test(best) ? whole : best;
  }

  private static Sample take(Text text, int from, char delimiter, FileForm form) {
    List<Row> rows = new ArrayList<>();
    Records records = new Records(text, from, delimiter, form.quotes());
    try {
      for (Row row; rows.size() < MAX_ROWS && (row = records.next()) != null; ) {
        if (!row.filled().isEmpty()) {
          rows.add(row);
        }
      }
    } catch (InputException e) {
      // Either this is the wrong delimiter, or reading the table will report the quote.
      if (rows.isEmpty() && form.delimiter() != null) {
        throw e;
      }
    }
    List<Integer> widths = rows.stream().map(Row::width).filter(width -> width > 1).toList();
    Comparator<Integer> commonness = Comparator.comparing(width -> frequency(widths, width));
    int width = widths.stream().distinct().max(commonness.thenComparing(each -> each)).orElse(1);
    return new Sample(delimiter, rows, width);
  }

  /** Returns this sample with an empty field before those of its first row. */
  Sample withEmptyCorner() {
    Row first = rows.get(0);
    List<String> fields = Stream.concat(Stream.of(""), first.fields().stream()).toList();
    List<Row> changed = new ArrayList<>(rows);
    changed.set(0, new Row(first.offset(), first.lines(), fields));
    return new Sample(delimiter, changed, width);
  }

  private long agreement() {
    return rows.stream().filter(row -> row.width() == width).count();
  }

  /** A delimiter that is in a few rows only is a part of their text. */
  private boolean splits() {
    if (width == 1) {
      return false;
    }
    long split = rows.stream().filter(row -> row.width() > 1).count();
    return 2 * split >= rows.size() || rows.get(rows.size() - 1).width() == width;
  }

  /** Tells whether this takes the commas in one column of values, under a name, for delimiters. */
  private boolean splitsValues(Sample whole, Inference inference) {
    List<String> lines = whole.rows.stream().map(line -> line.text(0)).toList();
    int first = 0;
    while (first < lines.size() && !inference.isValue(lines.get(first))) {
      first++;
    }
    return first > 0
        && first < Math.min(lines.size(), rows.size())
        && rows.get(first - 1).width() == 1
        && lines.stream()
            .skip(first)
            .allMatch(line -> inference.isMissing(line) || inference.isValue(line));
  }

  /** Tells whether a row that the delimiter splits has a cell with this name. */
  boolean hasCell(String name) {
    return rows.stream().anyMatch(row -> hasCell(row, name));
  }

  boolean hasCell(Row row, String name) {
    return (width == 1 || row.width() > 1) && !row.columnsNamed(name).isEmpty();
  }

  /** Returns the row at an offset, split in the same way, or null if its quotes do not allow it. */
  @Nullable Row rowAt(Text text, int offset, FileForm form) {
    try {
      return new Records(text, offset, delimiter, form.quotes()).next();
    } catch (InputException e) {
      return null;
    }
  }
}
