package io.pivotry.files.internal.types;

import static java.util.stream.Collectors.joining;

import io.pivotry.files.internal.types.DateSpelling.FieldOrder;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Dates, times or both, read as nanoseconds since 1970. Spellings may be mixed, but the whole
 * column has one order of day, month and year.
 *
 * @param orders the field orders to choose from
 * @param patterns the user's patterns, which replace the usual spellings if there are any
 */
record DateType(List<FieldOrder> orders, List<DatePattern> patterns) implements ColumnType {
  /** Finds out the spelling and the field order. */
  static final DateType DETECTED = new DateType(List.of(FieldOrder.values()), List.of());

  /** Three numbers with dots, which may be a version. */
  private static final Predicate<String> DOTTED =
      Pattern.compile("\\d\\d?\\.\\d\\d?\\.\\d{1,3}").asMatchPredicate();

  /** What a version can look like: no number has a leading zero. */
  private static final Predicate<String> VERSION =
      Pattern.compile("[1-9]\\d?\\.[1-9]\\d?\\.[1-9]\\d").asMatchPredicate();

  /** Returns the type that the values of {@code --date-format} describe, or null if none does. */
  static @Nullable DateType of(List<String> dateFormats) {
    List<FieldOrder> orders = new ArrayList<>();
    List<DatePattern> patterns = new ArrayList<>();
    for (String format : dateFormats) {
      List<FieldOrder> named =
          DETECTED.orders.stream().filter(order -> format.equalsIgnoreCase(order.name())).toList();
      orders.addAll(named);
      if (named.isEmpty() && !format.equals("hm") && !format.equals("ms")) {
        patterns.add(new DatePattern(format));
      }
    }
    if (!patterns.isEmpty()) {
      return new DateType(List.of(FieldOrder.DMY), patterns);
    }
    return orders.isEmpty() ? null : new DateType(orders, patterns);
  }

  @Override
  public String name() {
    return equals(DETECTED) ? "a date or time" : "a date as --date-format describes it";
  }

  @Override
  public Predicate<String> recognizer(List<String> sample) {
    if (!equals(DETECTED)) {
      return this::isDate;
    }
    // Beside 1.2.3, the version 1.2.10 is no date. Clocks alone are left to the durations.
    boolean versions = sample.stream().anyMatch(DOTTED.and(cell -> !isDate(cell)));
    boolean times = sample.stream().anyMatch(cell -> isDate(cell) && !isBareClock(cell));
    return cell -> times && isDate(cell) && !(versions && VERSION.test(cell));
  }

  private boolean isDate(String cell) {
    return orders.stream().anyMatch(order -> parse(cell, order, usual -> {}) != null);
  }

  private static boolean isBareClock(String cell) {
    DateSpelling spelling = DateSpelling.parse(cell);
    return spelling != null && spelling.isBareClock();
  }

  private @Nullable Moment parse(String cell, FieldOrder order, IntConsumer usualOrders) {
    for (DatePattern pattern : patterns) {
      Moment moment = pattern.parse(cell);
      if (moment != null) {
        return moment;
      }
    }
    DateSpelling spelling = patterns.isEmpty() ? DateSpelling.parse(cell) : null;
    if (spelling == null) {
      return null;
    }
    usualOrders.accept(spelling.usualOrders());
    return spelling.resolve(order);
  }

  @Override
  public Numbers read(Column column) {
    Numbers iso = patterns.isEmpty() ? IsoDates.read(column) : null;
    if (iso != null) {
      return iso;
    }
    Map<FieldOrder, DateReading> readings = new EnumMap<>(FieldOrder.class);
    LongAccumulator usual = new LongAccumulator(Math::max, 0);
    int misfit = -1;
    for (FieldOrder order : orders) {
      try {
        readings.put(order, new DateReading(column, cell -> parse(cell, order, usual::accumulate)));
        if (order == FieldOrder.DMY && usual.get() <= 1) {
          break;
        }
      } catch (Misfit e) {
        misfit = Math.max(misfit, e.row);
      }
    }
    if (readings.isEmpty()) {
      if (isDate(column.cells().text(misfit))) {
        throw column.mistake(
            misfit, "has day, month and year in another order than a date above it; correct one");
      }
      throw new Misfit(misfit);
    }
    DateReading chosen = readings.values().iterator().next();
    if (equals(DETECTED) && usual.get() > 0) {
      checkRivals(column, readings, usual.intValue());
      checkVersions(column, chosen.numbers());
    }
    chosen.check();
    return chosen.numbers();
  }

  /**
   * Stops if a field order that is as usual as the first gives another order of the rows. If the
   * choice rests on custom alone, or goes against it, that is noted.
   */
  private static void checkRivals(Column column, Map<FieldOrder, DateReading> readings, int usual) {
    var first = readings.entrySet().iterator().next();
    FieldOrder chosen = first.getKey();
    boolean unusual = chosen.rank >= usual;
    List<FieldOrder> rivals = new ArrayList<>();
    readings.forEach(
        (order, reading) -> {
          if (order != chosen && !reading.numbers().isOrderedAs(first.getValue().numbers())) {
            rivals.add(order);
          }
        });
    int row = column.firstRow(cell -> true);
    if (rivals.stream().anyMatch(rival -> unusual || rival.rank < usual)) {
      throw column.mistake(
          row,
          "is a date, but no key shows the order of day, month and year; pass "
              + readings.keySet().stream()
                  .map(order -> "--date-format " + order)
                  .collect(joining(" or ")));
    }
    if (unusual || !rivals.isEmpty()) {
      column.note(
          row, "is read as a date in the order " + chosen + "; --date-format names another");
    }
  }

  private static void checkVersions(Column column, Numbers dates) {
    if (column.firstRow(VERSION.negate()) >= 0) {
      return;
    }
    int unpadded = column.firstRow(cell -> cell.length() < "31.12.99".length());
    if (unpadded >= 0 && !dates.isOrderedAs(new Texts(column.cells(), true))) {
      throw column.mistake(
          unpadded, "may be a date or a version; pass --date-format dmy or --type natural");
    }
  }
}
