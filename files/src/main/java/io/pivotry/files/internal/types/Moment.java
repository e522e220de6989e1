package io.pivotry.files.internal.types;

import static java.time.temporal.ChronoField.NANO_OF_SECOND;

import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A valid date, time or both, with only what its cell says.
 *
 * @param year the year, or {@link #NONE}
 * @param lacksCentury whether the year is only the last two digits of one
 * @param month the month from 1, or {@link #NONE} for a time alone
 */
record Moment(
    int year, boolean lacksCentury, int month, int day, LocalTime time, @Nullable ZoneId zone) {
  static final int NONE = -1;

  /** Stands in for a missing year or century. It is a leap year, so that every day exists. */
  private static final int LEAP_YEAR = 2000;

  private static final long NANOS_PER_SECOND = 1_000_000_000;

  /** Returns 0 for a time alone, 1 for a day of any year, and 2 for a date. */
  int completeness() {
    return year != NONE ? 2 : month != NONE ? 1 : 0;
  }

  /**
   * Returns the nanoseconds since 1970 as a numeral. A moment with no zone is taken as UTC.
   *
   * @param firstYear the first of the hundred years that two digits can stand for
   */
  String nanos(int firstYear) {
    int fullYear = lacksCentury() ? firstYear + Math.floorMod(year - firstYear, 100) : year;
    LocalDate date =
        completeness() == 0
            ? LocalDate.EPOCH
            : LocalDate.of(year == NONE ? LEAP_YEAR : fullYear, Math.max(1, month), day);
    long seconds =
        zone == null
            ? date.toEpochDay() * 86_400 + time.toSecondOfDay()
            : date.atTime(time).atZone(zone).toEpochSecond();
    return Math.abs(seconds) < Long.MAX_VALUE / NANOS_PER_SECOND
        ? Long.toString(seconds * NANOS_PER_SECOND + time.get(NANO_OF_SECOND))
        : BigInteger.valueOf(seconds)
            .multiply(BigInteger.valueOf(NANOS_PER_SECOND))
            .add(BigInteger.valueOf(time.get(NANO_OF_SECOND)))
            .toString();
  }
}
