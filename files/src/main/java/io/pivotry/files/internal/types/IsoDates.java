package io.pivotry.files.internal.types;

import io.pivotry.files.internal.order.Blocks;
import io.pivotry.files.internal.order.Cells;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * Reads dates such as {@code 2024-01-31} and {@code 2024-01-31T09:30:00.25+01:00} straight from
 * their bytes. Large columns of dates are mostly written so, and this gives the values of {@link
 * DateSpelling} several times as fast.
 */
final class IsoDates {
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  private final byte[] bytes;
  private int at;
  private int to;
  private boolean valid;
  private boolean zoned;

  private IsoDates(byte[] bytes) {
    this.bytes = bytes;
  }

  /**
   * Returns the nanoseconds since 1970, or null unless all are such dates, with zones or without.
   */
  static @Nullable Numbers read(Column column) {
    Cells cells = column.cells();
    long[] nanos = new long[cells.size()];
    boolean[] seenZoned = new boolean[2];
    int misfit =
        Blocks.search(
            cells.size(),
            (from, to) -> {
              IsoDates reader = new IsoDates(cells.bytes());
              for (int row = from; row < to; row++) {
                if (!cells.isEmpty(row)) {
                  nanos[row] = reader.read(cells.from(row), cells.to(row));
                  if (!reader.valid) {
                    return row;
                  }
                  DateReading.see(seenZoned, reader.zoned ? 1 : 0);
                }
              }
              return -1;
            });
    return misfit >= 0 || (seenZoned[0] && seenZoned[1]) ? null : new Numbers(column, nanos);
  }

  private long read(int from, int end) {
    at = from;
    to = end;
    valid = true;
    zoned = false;
    try {
      long day = LocalDate.of(digits(4), twoDigitsAfter('-'), twoDigitsAfter('-')).toEpochDay();
      long time = skip('T') || skip(' ') ? time() : 0;
      valid &= at == to;
      return Math.addExact(Math.multiplyExact(day, 86_400 * NANOS_PER_SECOND), time);
    } catch (DateTimeException | ArithmeticException e) {
      valid = false;
      return 0;
    }
  }

  /** Returns the nanoseconds since the midnight of UTC. */
  private long time() {
    long nanos = LocalTime.of(digits(2), twoDigitsAfter(':'), twoDigitsAfter(':')).toNanoOfDay();
    if (skip('.')) {
      long unit = NANOS_PER_SECOND;
      do {
        unit /= 10;
        nanos += unit * digits(1);
      } while (unit > 1 && at < to && Texts.isDigit(bytes[at]));
    }
    int sign = skip('+') ? 1 : skip('-') ? -1 : 0;
    zoned = sign != 0 || skip('Z');
    return sign == 0
        ? nanos
        : nanos - sign * LocalTime.of(digits(2), twoDigitsAfter(':')).toNanoOfDay();
  }

  private int twoDigitsAfter(char separator) {
    valid &= skip(separator);
    return digits(2);
  }

  private int digits(int count) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      valid &= at < to && Texts.isDigit(bytes[at]);
      value = valid ? 10 * value + bytes[at++] - '0' : 0;
    }
    return value;
  }

  private boolean skip(char wanted) {
    boolean found = at < to && bytes[at] == wanted;
    at += found ? 1 : 0;
    return found;
  }
}
