package io.pivotry.files.internal.types;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A column of dates read in one way. It fills in what the cells leave out, centuries and zones, and
 * says where that may be wrong.
 */
final class DateReading {
  private static final int CENTURY = 100;

  /** Spreadsheets begin the two-digit years with 1930, and POSIX begins them with 1969. */
  private static final int EARLY_FIRST_YEAR = 1930;

  private static final int LATE_FIRST_YEAR = 1969;

  private final Column column;
  private final Function<String, @Nullable Moment> parser;
  private final int firstYear;
  private final Numbers numbers;

  // What was seen in the cells. Many threads set these flags, and none clears one.
  private final boolean[] shortYears = new boolean[CENTURY];
  private final boolean[] completeness = new boolean[3];
  private final boolean[] zoned = new boolean[2];
  private final boolean[] hasCentury = new boolean[1];

  /**
   * Reads the cells.
   *
   * @throws Misfit if the parser returns null for one
   */
  DateReading(Column column, Function<String, @Nullable Moment> parser) {
    this.column = column;
    this.parser = parser;
    Numbers first = read(LATE_FIRST_YEAR);
    firstYear = hasDoubtfulYear() && !hasCentury[0] ? yearAfterWidestGap() : LATE_FIRST_YEAR;
    numbers = firstYear == LATE_FIRST_YEAR ? first : read(firstYear);
  }

  Numbers numbers() {
    return numbers;
  }

  private Numbers read(int firstYear) {
    return Numbers.exact(
        column,
        column.rewrite(
            cell -> {
              Moment moment = parser.apply(cell);
              if (moment == null) {
                return null;
              }
              see(completeness, moment.completeness());
              see(zoned, moment.zone() == null ? 0 : 1);
              if (moment.lacksCentury()) {
                see(shortYears, moment.year());
              } else {
                see(hasCentury, 0);
              }
              return moment.nanos(firstYear);
            }));
  }

  /** Writes a flag only once, so that the cores do not fight over its cache line. */
  static void see(boolean[] flags, int index) {
    if (!flags[index]) {
      flags[index] = true;
    }
  }

  private boolean hasDoubtfulYear() {
    return IntStream.range(EARLY_FIRST_YEAR, LATE_FIRST_YEAR).anyMatch(this::occurs);
  }

  private boolean occurs(int year) {
    return shortYears[year % CENTURY];
  }

  /** Returns the first year that makes the span of the years shortest: 45 to 85, or 24 to 45. */
  private int yearAfterWidestGap() {
    int best = LATE_FIRST_YEAR;
    int widest = 0;
    for (int year = EARLY_FIRST_YEAR; year < EARLY_FIRST_YEAR + CENTURY; year++) {
      int gap = 1;
      while (occurs(year) && !occurs(year - gap)) {
        gap++;
      }
      if (occurs(year) && gap > widest) {
        best = year;
        widest = gap;
      }
    }
    return best;
  }

  /** Stops if the cells cannot be compared, and notes what was filled in. */
  void check() {
    if (IntStream.range(0, completeness.length).filter(i -> completeness[i]).count() > 1) {
      int most = completeness[2] ? 2 : 1;
      throw column.mistake(
          firstRow(moment -> moment.completeness() < most),
          "lacks the day or year that "
              + column.quoted(firstRow(moment -> moment.completeness() == most))
              + " has; complete it, or pass --na for it");
    }
    if (zoned[0] && zoned[1]) {
      column.note(
          firstRow(moment -> moment.zone() == null), "has no zone, unlike others; UTC is assumed");
    }
    if (hasDoubtfulYear()) {
      column.note(
          firstRow(Moment::lacksCentury),
          "has no century; years are taken to lie from %s to %s"
              .formatted(firstYear, firstYear + CENTURY - 1));
    }
  }

  private int firstRow(Predicate<Moment> test) {
    return column.firstRow(
        cell -> {
          Moment moment = parser.apply(cell);
          return moment != null && test.test(moment);
        });
  }
}
