package io.pivotry.bench.internal.files;

import static java.util.stream.Collectors.joining;

import io.pivotry.bench.internal.cli.InputException;
import io.pivotry.bench.internal.files.Records.Row;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the title, the header and the key column of a CSV or TSV file, and reads its rows. */
final class CsvReader {
  private static final int LISTED_NAMES = 12;

  private final Text text;
  private final int from;
  private final FileForm form;
  private final Sample sample;
  private final List<String> notes = new ArrayList<>();

  private CsvReader(Text text, int from, FileForm form) {
    this.text = text;
    this.from = from;
    this.form = form;
    sample = Sample.best(text, from, form);
  }

  /** Reads the table that begins at an offset. */
  static Table read(Text text, int from, FileForm form) {
    return new CsvReader(text, from, form).read();
  }

  private Table read() {
    if (sample.rows().isEmpty()) {
      return rows(from, false, 0, 1);
    }
    String column = form.column();
    if (column == null) {
      if (sample.width() > 1) {
        throw mistake("there are " + sample.width() + " columns; choose one with --column");
      }
      return byNumber(0);
    }
    int number = column.strip().matches("[0-9]{1,9}") ? Integer.parseInt(column.strip()) : -1;
    boolean exists = number <= Math.max(sample.width(), firstRow().width());
    return number > 0 && exists ? byNumber(number - 1) : byName(column, number >= 0);
  }

  private Table byName(String name, boolean isNumber) {
    int index = Boolean.FALSE.equals(form.header()) ? -1 : sample.headerWith(name);
    int top = sample.firstBelowTitle();
    // Further down, the name is a value in a row, unless that row looks like a header too.
    if (index < 0
        || (index > top
            && (isNumber || (sample.namesNumbers(top) && !sample.namesNumbers(index))))) {
      throw mistake(
          "there is no column "
              + Text.quote(name)
              + "; expected a number from 1 to "
              + firstRow().width()
              + (Boolean.FALSE.equals(form.header()) ? "" : " or a name from the header"));
    }
    Row header = sample.rows().get(index);
    List<Integer> columns = Sample.columnsNamed(header, name);
    if (columns.size() > 1) {
      throw text.mistake(
          header.offset(),
          "columns %s and %s are both named %s; pass the number to --column"
              .formatted(columns.get(0) + 1, columns.get(1) + 1, Text.quote(name)));
    }
    if (index > top) {
      notes.add(text.at(header.offset(), "taken as the header; the lines above it stay in front"));
    }
    return rowsBelow(index, columns.get(0));
  }

  private Table byNumber(int column) {
    Row first = firstRow();
    int top = sample.firstBelowTitle();
    boolean header;
    if (form.header() != null) {
      header = form.header();
    } else {
      boolean namesNumbers = sample.namesNumbers(top);
      boolean onlyText = !sample.hasNumber(top);
      header = namesNumbers || onlyText;
      // Text alone above numbers is a header, and numbers alone are a row. All else is a guess.
      boolean plain =
          header ? namesNumbers && onlyText : first.filled().stream().allMatch(Numeral::isNumber);
      if (!plain && sample.rows().size() > top + 1) {
        String guess =
            header
                ? "taken as the header; pass --no-header if it is a row"
                : "taken as a row; pass --header if it is the header";
        notes.add(text.at(first.offset(), guess));
      }
    }
    if (header) {
      return rowsBelow(top, column);
    }
    if (top > 0 && form.header() == null) {
      throw text.mistake(
          sample.rows().get(0).offset(),
          "this may be a title or a row; pass --skip with the number of title lines, or --no-header");
    }
    return rows(from, false, column, Integer.MAX_VALUE);
  }

  private Table rowsBelow(int headerIndex, int column) {
    int next = headerIndex + 1;
    if (next < sample.rows().size() && sample.namesNumbers(next) && !sample.hasNumber(next)) {
      notes.add(
          text.at(
              sample.rows().get(next).offset(),
              "taken as a row, though it looks like a header; --skip sets lines above it aside"));
    }
    Row header = sample.rows().get(headerIndex);
    return rows(header.offset(), true, column, Math.max(header.width(), column + 1));
  }

  private Row firstRow() {
    return sample.rows().get(sample.firstBelowTitle());
  }

  /** Returns an error that shows the columns to choose from. */
  private InputException mistake(String message) {
    List<String> names = firstRow().filled();
    String shown = names.stream().limit(LISTED_NAMES).map(Text::quote).collect(joining(", "));
    return text.mistake(
        firstRow().offset(), message + ": " + shown + (names.size() > LISTED_NAMES ? ", ..." : ""));
  }

  private Table rows(int offset, boolean header, int column, int width) {
    Records records = new Records(text, offset, sample.delimiter(), form.quotes());
    if (header) {
      records.next();
    }
    IntStream.Builder starts = IntStream.builder();
    IntStream.Builder keyStarts = IntStream.builder();
    var keys = new ByteArrayOutputStream();
    for (Row row; (row = records.next()) != null; ) {
      for (int extra = width; extra < row.width(); extra++) {
        if (!row.text(extra).isEmpty()) {
          throw text.mistake(
              row.offset(),
              "%s fields, but the header has %s; put quotes around a field that holds the delimiter"
                  .formatted(row.width(), width));
        }
      }
      starts.add(row.offset());
      keyStarts.add(keys.size());
      keys.writeBytes(row.bytes(column));
    }
    Cells cells =
        new Cells(keys.toByteArray(), keyStarts.add(keys.size()).build().toArray(), false);
    return new Table(
        text,
        starts.add(text.bytes.length).build().toArray(),
        cells,
        sample.delimiter() == ';',
        notes);
  }
}
