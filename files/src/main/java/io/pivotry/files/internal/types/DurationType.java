package io.pivotry.files.internal.types;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.HOURS;
import static java.time.temporal.ChronoUnit.MICROS;
import static java.time.temporal.ChronoUnit.MILLIS;
import static java.time.temporal.ChronoUnit.MINUTES;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.NANOS;
import static java.time.temporal.ChronoUnit.SECONDS;
import static java.time.temporal.ChronoUnit.WEEKS;
import static java.time.temporal.ChronoUnit.YEARS;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lengths of time, read as nanoseconds: {@code 2:03:59}, {@code 1h 30m}, {@code 2 days, 3:00:00} or
 * {@code PT90M}.
 *
 * @param given the unit of the first part of {@code 2:03}, or null to detect it
 */
record DurationType(@Nullable ChronoUnit given) implements ColumnType {
  /** One term of a sum. A comma before three digits may group thousands, and so is not read. */
  private static final Pattern TERM =
      Pattern.compile(
          """
          (?: (?<first>\\d+):(?<second>[0-5]?\\d)(?::(?<third>[0-5]?\\d))?(?<fraction>[.,]\\d+)?$
            | (?<count>\\d+(?:\\.\\d+|,\\d\\d?)?)\\ ?(?<unit>\\p{L}+)\\.?,?\\ *(?:and\\ )?)
          """,
          Pattern.COMMENTS);

  private static final Predicate<String> SHORT_CLOCK =
      Pattern.compile("[-+]?\\d+:\\d+([.,]\\d+)?").asMatchPredicate();

  /** A short clock that cannot be a time of day: past 24, or with a fraction. */
  private static final Predicate<String> SHOWS_MINUTES =
      Pattern.compile("[-+]?((2[5-9]|[3-9]\\d|[1-9]\\d\\d+):\\d+|\\d+:\\d+[.,]\\d+)")
          .asMatchPredicate();

  private static final Map<String, ChronoUnit> UNITS = new HashMap<>();

  static {
    Map.of(
            NANOS, "ns nanosecond nanoseconds",
            MICROS, "us µs μs microsecond microseconds",
            MILLIS, "ms msec millisecond milliseconds",
            SECONDS, "s sec secs second seconds",
            MINUTES, "m min mins minute minutes",
            HOURS, "h hr hrs hour hours",
            DAYS, "d day days",
            WEEKS, "w wk wks week weeks",
            MONTHS, "mo month months",
            YEARS, "y yr yrs year years")
        .forEach((unit, names) -> List.of(names.split(" ")).forEach(name -> UNITS.put(name, unit)));
  }

  /** Returns the type that the words {@code hm} and {@code ms} of {@code --date-format} ask for. */
  static DurationType of(List<String> dateFormats) {
    return new DurationType(
        dateFormats.contains("hm") ? HOURS : dateFormats.contains("ms") ? MINUTES : null);
  }

  @Override
  public String name() {
    return "a duration";
  }

  @Override
  public Predicate<String> recognizer(List<String> sample) {
    return cell -> nanos(cell, MINUTES) != null;
  }

  @Override
  public Numbers read(Column column) {
    Numbers numbers = read(column, given == null ? MINUTES : given);
    if (given == null && column.firstRow(SHORT_CLOCK.negate()) >= 0) {
      int row = column.firstRow(SHORT_CLOCK);
      if (row >= 0
          && column.firstRow(SHOWS_MINUTES) < 0
          && !numbers.isOrderedAs(read(column, HOURS))) {
        throw column.mistake(
            row,
            "may be hours and minutes, or minutes and seconds; pass --date-format hm or"
                + " --date-format ms");
      }
    }
    return numbers;
  }

  private static Numbers read(Column column, ChronoUnit shortClock) {
    return Numbers.exact(column, column.rewrite(cell -> nanos(cell, shortClock)));
  }

  private static @Nullable String nanos(String cell, ChronoUnit shortClock) {
    if (cell.length() > Column.MAX_SPELLING) {
      return null;
    }
    String text = Padding.withPlainSpaces(cell);
    boolean negative = text.startsWith("-") || text.startsWith("−");
    int from = negative || text.startsWith("+") ? 1 : 0;
    BigDecimal sum = text.startsWith("P", from) ? iso(text, from) : sum(text, from, shortClock);
    return sum == null
        ? null
        : (negative ? sum.negate() : sum).stripTrailingZeros().toPlainString();
  }

  private static @Nullable BigDecimal iso(String text, int from) {
    try {
      return nanos(Duration.parse(text.substring(from)));
    } catch (DateTimeParseException e) {
      return null;
    }
  }

  /** Adds up terms whose units get smaller, so that a code such as 3d5d is no duration. */
  private static @Nullable BigDecimal sum(String text, int from, ChronoUnit shortClock) {
    BigDecimal sum = null;
    ChronoUnit previous = ChronoUnit.FOREVER;
    Matcher term = TERM.matcher(text);
    for (int at = from; at < text.length(); at = term.end()) {
      if (!term.region(at, text.length()).lookingAt()) {
        return null;
      }
      String name = term.group("unit");
      ChronoUnit unit;
      BigDecimal count;
      if (name != null) {
        unit = UNITS.get(name.length() > 2 ? name.toLowerCase(Locale.ROOT) : name);
        count = new BigDecimal(term.group("count").replace(',', '.'));
      } else {
        // After a number of days, a short clock has hours.
        boolean seconds = term.group("third") != null || (sum == null && shortClock == MINUTES);
        unit = seconds ? SECONDS : MINUTES;
        count = clock(term);
      }
      if (unit == null || unit.compareTo(previous) >= 0) {
        return null;
      }
      previous = unit;
      BigDecimal nanos = count.multiply(nanos(unit.getDuration()));
      sum = sum == null ? nanos : sum.add(nanos);
    }
    return sum;
  }

  /** Returns the length of a clock in the unit of its last part. */
  private static BigDecimal clock(Matcher term) {
    BigDecimal count = new BigDecimal(term.group("first"));
    for (String part : new String[] {term.group("second"), term.group("third")}) {
      if (part != null) {
        count = count.multiply(BigDecimal.valueOf(60)).add(new BigDecimal(part));
      }
    }
    String fraction = term.group("fraction");
    return fraction == null ? count : count.add(new BigDecimal(fraction.replace(',', '.')));
  }

  private static BigDecimal nanos(Duration length) {
    return BigDecimal.valueOf(length.toSeconds(), -9).add(BigDecimal.valueOf(length.toNanosPart()));
  }
}
