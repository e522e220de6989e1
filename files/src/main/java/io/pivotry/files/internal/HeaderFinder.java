package io.pivotry.files.internal;

import static java.util.stream.Collectors.joining;

import io.pivotry.files.internal.Records.Row;
import io.pivotry.files.internal.types.Column;
import io.pivotry.files.internal.types.Inference;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Finds the comments, the title, the header and the key columns of a CSV or TSV file. */
final class HeaderFinder {
  private static final int LISTED_NAMES = 12;
  private static final int NO_HEADER = -1;

  private final Text text;
  private final int from;
  private final FileForm form;
  private final Consumer<String> notes;
  private final Sample sample;
  private final List<Row> rows;
  private final RowShapes shapes;
  private final boolean hasRowNames;

  /** The index of the first row below the title. */
  private final int top;

  private HeaderFinder(
      Text text, int from, FileForm form, Inference inference, Consumer<String> notes) {
    this.text = text;
    this.from = from;
    this.form = form;
    this.notes = notes;
    Sample best = Sample.best(text, from, form, inference);
    hasRowNames = lacksFirstName(best, new RowShapes(best, inference));
    sample = hasRowNames ? best.withEmptyCorner() : best;
    rows = sample.rows();
    shapes = new RowShapes(sample, inference);
    top = shapes.firstBelowTitle();
  }

  /** Tells whether the first row is a header with no name for the first column, as R writes it. */
  private boolean lacksFirstName(Sample table, RowShapes shapes) {
    if (Boolean.FALSE.equals(form.header()) || !shapes.hasRowNames()) {
      return false;
    }
    // One text, or a line above a blank one, is a title unless a name in it is asked for.
    boolean adjoins = text.nextLine(table.rows().get(0).offset()) == table.rows().get(1).offset();
    return form.columnNames().isEmpty()
        ? table.width() > 2 && adjoins && (form.header() != null || !shapes.hasValue(0))
        : isNamedIn(table.rows().get(0)) && !isNamedIn(table.rows().get(1));
  }

  /** Returns the layout of the table that begins at an offset, and notes what had to be guessed. */
  static Layout find(
      Text text, int from, FileForm form, Inference inference, Consumer<String> notes) {
    List<Integer> comments = Comments.bounds(text, from);
    int first = comments.size() - 1;
    HeaderFinder finder = new HeaderFinder(text, comments.get(first), form, inference, notes);
    // The last lines that begin with # may be the header, as in "# x,y", or rows, as in "#f00,3".
    if (first > 0 && !finder.startsWithHeader()) {
      boolean prose = Comments.isProse(text, comments.get(first - 1));
      if (prose) {
        first -= finder.mayBeHeader(comments.get(first - 1)) ? 1 : 0;
      }
      while (!prose && first > 0 && finder.mayBeRow(comments.get(first - 1))) {
        first--;
      }
      finder = new HeaderFinder(text, comments.get(first), form, inference, notes);
    }
    return finder.layout();
  }

  private boolean startsWithHeader() {
    return !rows.isEmpty()
        && !Boolean.FALSE.equals(form.header())
        && (shapes.isHeader(top) || isNamedIn(rows.get(top)));
  }

  private boolean isNamedIn(Row row) {
    return form.columnNames().stream().anyMatch(name -> !row.columnsNamed(name).isEmpty());
  }

  private boolean mayBeHeader(int comment) {
    Row row = sample.rowAt(text, comment, form);
    return row != null
        && !Boolean.FALSE.equals(form.header())
        && (isNamedIn(row)
            || (row.width() == sample.width() && !rows.isEmpty() && shapes.hasValue(top)));
  }

  private boolean mayBeRow(int comment) {
    Row row = sample.rowAt(text, comment, form);
    return row != null && !Comments.isProse(text, comment) && row.width() == sample.width();
  }

  private Layout layout() {
    if (rows.isEmpty()) {
      return new Layout(
          text, from, from, List.of(), sample.delimiter(), List.of(ColumnChoice.ONLY));
    }
    if (form.columns().isEmpty() && sample.width() > 1) {
      throw mistake("there are " + sample.width() + " columns; choose one with --column");
    }
    List<ColumnChoice> choices =
        form.columns().isEmpty()
            ? List.of(ColumnChoice.ONLY)
            : form.columns().stream().map(this::choice).toList();
    int header =
        choices.stream()
            .filter(choice -> !isByNumber(choice))
            .findFirst()
            .map(this::headerWith)
            .orElseGet(this::guessHeader);
    List<ColumnChoice> keys =
        choices.stream()
            .map(key -> isByNumber(key) ? key : key.foundAt(index(key, header)))
            .toList();
    if (header == NO_HEADER) {
      return new Layout(text, from, from, List.of(), sample.delimiter(), keys);
    }
    if (hasRowNames) {
      note(
          header,
          "the header has one name fewer than the rows have fields; it names the last ones");
    }
    int next = header + 1;
    if (next < rows.size() && shapes.namesValues(next) && !shapes.hasValue(next)) {
      note(next, "taken as a row, though it looks like a header; --skip sets lines above it aside");
    }
    Row row = rows.get(header);
    List<String> names = IntStream.range(0, row.width()).mapToObj(row::text).toList();
    Records records = new Records(text, row.offset(), sample.delimiter(), form.quotes());
    records.next();
    Row below = records.next();
    int rowsStart = below == null ? text.bytes.length : below.offset();
    return new Layout(text, row.offset(), rowsStart, names, sample.delimiter(), keys);
  }

  /** A name in the file may end in what looks like a direction or a type. */
  private ColumnChoice choice(String given) {
    return sample.hasCell(given) ? ColumnChoice.named(given) : ColumnChoice.parse(given);
  }

  private boolean isByNumber(ColumnChoice choice) {
    return choice.number() > 0
        && choice.number() <= Math.max(sample.width(), rows.get(top).width());
  }

  /** Returns the index of the header that names a column. A row of data is never searched. */
  private int headerWith(ColumnChoice choice) {
    if (Boolean.FALSE.equals(form.header())) {
      throw noSuchColumn(choice, "");
    }
    if (sample.hasCell(rows.get(top), choice.name())) {
      boolean data =
          shapes.fitsValues(top)
              && shapes.hasValue(top)
              && shapes.yearsAsNames(top) == 0
              && !shapes.countsColumns(top)
              && !shapes.isHeader(top);
      if (data && form.header() == null) {
        throw noSuchColumn(choice, ", or --header if this row of values is the header");
      }
      return top;
    }
    for (int index = 0; index < rows.size(); index++) {
      if (sample.hasCell(rows.get(index), choice.name())
          && (index < top || (choice.number() < 0 && isLateHeader(index)))) {
        if (index > top) {
          note(index, "taken as the header; the lines above it stay in front");
        }
        return index;
      }
    }
    String skip =
        sample.hasCell(choice.name()) ? " (--skip sets lines above the header aside)" : "";
    throw noSuchColumn(choice, " or a name from the header" + skip);
  }

  /** Tells whether a row is a header though rows above it are not plainly a title. */
  private boolean isLateHeader(int index) {
    Row above = rows.get(index - 1);
    boolean belowBlankLine =
        text.countLineEnds(above.offset(), rows.get(index).offset()) > above.lines();
    if (shapes.namesAllValues(index) || shapes.yearsAsNames(index) > 1) {
      return belowBlankLine
          || !shapes.namesAllValues(top)
          || IntStream.range(top + 1, index).noneMatch(shapes::hasValue);
    }
    return !shapes.hasValue(index)
        && ((belowBlankLine && index == top + 1)
            || IntStream.range(top, index)
                .allMatch(i -> rows.get(i).width() < rows.get(index).width()));
  }

  /** Returns the index of the header where no name points to it, or {@link #NO_HEADER}. */
  private int guessHeader() {
    boolean header;
    if (form.header() != null || hasRowNames) {
      header = !Boolean.FALSE.equals(form.header());
    } else {
      boolean namesValues = shapes.namesValues(top);
      boolean hasValue = shapes.hasValue(top);
      header = shapes.isHeader(top) || !(hasValue || shapes.fitsValues(top));
      // Text alone above values is a header, and values alone are a row. All else is a guess.
      boolean plain =
          header ? namesValues && !hasValue : !shapes.hasText(top) && !shapes.mayHeadFrame(top);
      if (!plain && rows.size() > top + 1) {
        note(
            top,
            header
                ? "taken as the header; pass --no-header if it is a row"
                : "taken as a row; pass --header if it is the header");
      }
    }
    if (!header && top > 0 && form.header() == null) {
      throw text.mistake(
          rows.get(0).offset(),
          "this may be a title or a row; pass --skip with the number of title lines, or --no-header");
    }
    return header ? top : NO_HEADER;
  }

  private int index(ColumnChoice choice, int header) {
    Row row = rows.get(header);
    List<Integer> columns = row.columnsNamed(choice.name());
    if (columns.isEmpty()) {
      throw noSuchColumn(choice, " or a name from the header");
    }
    if (columns.size() > 1) {
      throw text.mistake(
          row.offset(),
          "columns %s and %s are both named %s; pass the number to --column"
              .formatted(columns.get(0) + 1, columns.get(1) + 1, Column.quote(choice.name())));
    }
    return columns.get(0);
  }

  private void note(int index, String message) {
    notes.accept(text.at(rows.get(index).offset(), message));
  }

  private InputException noSuchColumn(ColumnChoice choice, String alternative) {
    return mistake(
        "there is no column %s; expected a number from 1 to %s%s"
            .formatted(Column.quote(choice.name()), rows.get(top).width(), alternative));
  }

  /** Returns an error that shows the columns to choose from. */
  private InputException mistake(String message) {
    List<String> names = rows.get(top).filled();
    String shown = names.stream().limit(LISTED_NAMES).map(Column::quote).collect(joining(", "));
    return text.mistake(
        rows.get(top).offset(),
        message + ": " + shown + (names.size() > LISTED_NAMES ? ", ..." : ""));
  }
}
