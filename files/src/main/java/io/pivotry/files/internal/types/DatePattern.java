package io.pivotry.files.internal.types;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.ERA;
import static java.time.temporal.ChronoField.HOUR_OF_AMPM;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoField.YEAR;

import io.pivotry.files.internal.InputException;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A pattern of {@link DateTimeFormatter} that the user gave, with English names. */
final class DatePattern {
  private final DateTimeFormatter formatter;
  private final boolean twoDigitYears;

  DatePattern(String pattern) {
    String letters = pattern.replaceAll("'[^']*'", "");
    // Other letters would be parsed and then ignored. In dd/mm/yyyy, the month would be minutes.
    if (!letters.matches("[yuMLdDEaHkhKmsSnVzOXxZ\\P{Alpha}]*")
        || !letters.matches(".*[yuMLdHkhKms].*")
        || letters.contains("%")
        || (letters.contains("D") && !letters.matches("[^ML]*[yu][^ML]*"))
        || (letters.matches("[^MLD]*")
            && letters.matches(".*[yu].*")
            && letters.matches(".*[dm].*"))
        || letters.matches(".*[Hh]:M.*")) {
      throw mistake(pattern, null);
    }
    try {
      formatter =
          new DateTimeFormatterBuilder()
              .parseCaseInsensitive()
              .parseLenient()
              .appendPattern(pattern)
              .parseDefaulting(ERA, 1)
              .toFormatter(Locale.ENGLISH)
              .withResolverStyle(ResolverStyle.STRICT);
    } catch (IllegalArgumentException e) {
      throw mistake(pattern, e);
    }
    twoDigitYears = letters.matches("[^yu]*[yu]{2}[^yu]*");
  }

  private static InputException mistake(String pattern, @Nullable Exception cause) {
    String message =
        "--date-format: expected dmy, mdy, ymd, hm, ms or a pattern such as 'dd/MM/yyyy HH:mm:ss',"
            + " in which the letter case matters; found "
            + Column.quote(pattern);
    return cause == null ? new InputException(message) : new InputException(message, cause);
  }

  /** Returns the moment in a cell, or null. */
  @Nullable Moment parse(String cell) {
    try {
      TemporalAccessor fields = formatter.parse(Padding.withPlainSpaces(cell));
      int year = get(fields, YEAR, Moment.NONE);
      int month = get(fields, MONTH_OF_YEAR, fields.isSupported(DAY_OF_MONTH) ? 1 : Moment.NONE);
      int day = MonthDay.of(Math.max(1, month), get(fields, DAY_OF_MONTH, 1)).getDayOfMonth();
      LocalTime time =
          LocalTime.of(
              get(fields, HOUR_OF_DAY, get(fields, HOUR_OF_AMPM, 0)),
              get(fields, MINUTE_OF_HOUR, 0),
              get(fields, SECOND_OF_MINUTE, 0),
              get(fields, NANO_OF_SECOND, 0));
      // The formatter puts two-digit years into this century, but the column decides on that.
      boolean lacksCentury =
          (year < 100 ? year >= 0 : twoDigitYears && year / 100 == 20)
              && !cell.contains(Integer.toString(10_000 + year).substring(1));
      year = lacksCentury ? year % 100 : year;
      return new Moment(year, lacksCentury, month, day, time, fields.query(TemporalQueries.zone()));
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static int get(TemporalAccessor fields, ChronoField field, int absent) {
    return fields.isSupported(field) ? fields.get(field) : absent;
  }
}
