package io.pivotry.files.internal.types;

import io.pivotry.files.internal.InputException;
import io.pivotry.files.internal.order.Cells;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides on the type of a column, and reads it.
 *
 * <p>A sample of the cells votes for a type, which must then read every cell. A cell that does not
 * fit joins the sample for another vote: one {@code $5} makes amounts of a million numbers. If the
 * same type wins again, that cell is reported. A column in which no type has a majority is text.
 */
public final class Inference {
  /** The share of values from which a column of text gets a note. */
  private static final double MANY = 0.2;

  private final Hints hints;
  private final MissingMarks givenMarks;
  private final @Nullable DateType givenDates;

  /** The table of types. The earlier wins a tie, as it must where a later one includes it. */
  private final List<ColumnType> types;

  /** Prepares to read columns. A hint that makes no sense is an {@link InputException}. */
  public Inference(Hints hints) {
    this.hints = hints;
    givenMarks = new MissingMarks(hints.missing());
    givenDates = DateType.of(hints.dateFormats());
    types =
        List.of(
            new PlainNumberType(null, hints.decimal()),
            DateType.DETECTED,
            new AmountType(hints.decimal()),
            DurationType.of(hints.dateFormats()));
  }

  /** Tells whether a cell would have no value in a column that is not text. */
  public boolean isMissing(String cell) {
    return cell.isEmpty() || givenMarks.contains(cell) || MissingMarks.USUAL.contains(cell);
  }

  /** Tells whether a cell, taken alone, is of a type other than text. */
  public boolean isValue(String cell) {
    return !isMissing(cell) && vote(List.of(cell)) != null;
  }

  /** Returns the test of whether a cell fits in with these, or nothing if they are text. */
  public Optional<Predicate<String>> fitting(List<String> cells) {
    List<String> sample = cells.stream().filter(cell -> !isMissing(cell)).toList();
    ColumnType type = vote(sample);
    if (type == null) {
      return Optional.empty();
    }
    Predicate<String> recognizer = type.recognizer(sample);
    return Optional.of(cell -> isMissing(cell) || recognizer.test(cell) || widens(cell, sample));
  }

  /** Tells whether a cell fits a type that the others have too, as $5 does among numbers. */
  private boolean widens(String cell, List<String> others) {
    List<String> sample = new ArrayList<>(others);
    sample.add(cell);
    ColumnType type = vote(sample);
    return type != null && type.recognizer(sample).test(cell);
  }

  /**
   * Reads a column.
   *
   * @param given its type, or null to infer it
   * @param onlyKey whether no other column is read, so that {@code --date-format} means this one
   */
  public Values read(Column whole, @Nullable KeyType given, boolean onlyKey) {
    Column column = givenMarks.emptiedIn(whole);
    if (given != null) {
      return !given.isNumber()
          ? new Texts(column.cells(), given == KeyType.NATURAL)
          : readAs(new PlainNumberType(given, hints.decimal()), column);
    }
    if (givenDates != null && onlyKey) {
      return readAs(givenDates, column);
    }
    Cells cells = column.cells();
    List<String> sample = column.sample(row -> !MissingMarks.USUAL.contains(cells, row));
    if (sample.isEmpty()) {
      sample = column.sample(row -> !MissingMarks.AMONG_NUMBERS.contains(cells, row));
    }
    Set<ColumnType> tried = new HashSet<>();
    for (ColumnType type = vote(sample); type != null; ) {
      try {
        Column values = withoutMarks(column, type);
        Numbers numbers = type.read(values);
        if (type instanceof PlainNumberType number) {
          number.noteIfVersions(values, sample, numbers);
        }
        return numbers;
      } catch (Misfit misfit) {
        tried.add(type);
        if (!sample.contains(cells.text(misfit.row))) {
          sample.add(cells.text(misfit.row));
        }
        ColumnType next = vote(sample);
        if (tried.contains(next)) {
          return readAsTextIfHarmless(column, type, type.recognizer(sample), misfit.row);
        }
        type = next;
      }
    }
    return OrderedNames.read(column, sample);
  }

  /** Notes if a column was inferred to be text, but that is unlikely to be the order wanted. */
  public void noteDoubtsAboutText(Column column) {
    String remedy =
        "--type natural sorts numbers in text by value, --date-format reads other dates, and"
            + " --type text keeps this order";
    if (Texts.noteIfNumbered(column, remedy)) {
      return;
    }
    List<String> sample = column.sample(row -> !MissingMarks.USUAL.contains(column.cells(), row));
    Predicate<String> typed = cell -> cell.chars().anyMatch(Texts::isDigit) && isValue(cell);
    if (!sample.isEmpty() && sample.stream().filter(typed).count() >= MANY * sample.size()) {
      column.note(
          column.firstRow(typed),
          "is a value, as many keys are, but all are sorted as text; --na puts the others last, "
              + remedy);
    } else if (OrderedNames.abound(sample, OrderedNames::begins)) {
      column.note(
          column.firstRow(OrderedNames::begins),
          "has an order of its own, as most keys do, but they are sorted as text; " + remedy);
    }
  }

  private static Column withoutMarks(Column column, ColumnType type) {
    return (type instanceof PlainNumberType ? MissingMarks.AMONG_NUMBERS : MissingMarks.USUAL)
        .emptiedIn(column);
  }

  /** Returns the type that recognizes the most cells, if that is more than half. */
  private @Nullable ColumnType vote(List<String> sample) {
    if (givenDates != null && Column.most(sample, givenDates.recognizer(sample))) {
      return givenDates;
    }
    ColumnType best = null;
    long most = 0;
    for (int i = 0; i < types.size() && most < sample.size(); i++) {
      long votes = sample.stream().filter(types.get(i).recognizer(sample)).count();
      if (votes > most) {
        best = types.get(i);
        most = votes;
      }
    }
    return 2 * most > sample.size() ? best : null;
  }

  /** Reads a column as a type that the user named. */
  private Numbers readAs(ColumnType type, Column column) {
    try {
      return type.read(withoutMarks(column, type));
    } catch (Misfit misfit) {
      if (type instanceof PlainNumberType number
          && Numeral.isNumber(column.cells().text(misfit.row))) {
        String mark = hints.decimal() == null ? "" : " with this --decimal";
        throw column.mistake(misfit.row, "does not fit --type " + number.type() + mark);
      }
      throw column.mistake(misfit.row, "is not " + type.name() + remedies(column, misfit.row));
    }
  }

  /**
   * Reports a cell that is not of its column's type. If the other cells have the same order as
   * text, as ISO dates do, nothing is at stake and a note is enough.
   */
  private Texts readAsTextIfHarmless(
      Column column, ColumnType type, Predicate<String> recognizer, int misfit) {
    String cell = column.cells().text(misfit);
    if (recognizer.test(cell)) {
      throw column.mistake(
          misfit,
          hints.decimal() == null
              ? "has another decimal mark than the other keys; correct it, or pass --type natural"
              : "does not have the decimal mark that --decimal names");
    }
    String problem = "is not " + type.name() + ", but most keys are";
    if (!(type instanceof PlainNumberType) && !column.origin().isFirstLine(misfit)) {
      Column fitting = column.without(row -> !recognizer.test(column.cells().text(row)));
      try {
        if (type.read(fitting).isOrderedAs(new Texts(fitting.cells(), false))) {
          column.note(misfit, problem + "; all are sorted as text, which keeps those in order");
          return new Texts(column.cells(), false);
        }
      } catch (Misfit another) {
        // The cell that was found first is reported.
      }
    }
    throw column.mistake(misfit, problem + remedies(column, misfit));
  }

  private static String remedies(Column column, int row) {
    return "; correct it, or pass "
        + (column.origin().isFirstLine(row)
            ? "--header if it is a header, --skip for a title, "
            : "")
        + "--na "
        + column.quoted(row)
        + " to put it last, or --type natural or --type text if the keys are text";
  }
}
