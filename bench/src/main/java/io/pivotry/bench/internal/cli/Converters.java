package io.pivotry.bench.internal.cli;

import io.pivotry.bench.internal.measure.Durations;
import io.pivotry.files.internal.InputException;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/**
 * Reads the values of options that picocli would not, or not in all the ways that people write
 * them.
 */
final class Converters {
  private Converters() {}

  static void registerWith(CommandLine line) {
    line.registerConverter(int.class, Converters::wholeNumber);
    line.registerConverter(Integer.class, Converters::wholeNumber);
    line.registerConverter(
        Duration.class,
        text -> Durations.parse(text).orElseThrow(() -> expected(Durations.EXPECTED, text)));
  }

  /** Also takes {@code 1e6} and {@code 1_000_000}. */
  private static int wholeNumber(String text) {
    try {
      return new BigDecimal(text.replace("_", "")).intValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw expected("a whole number up to " + Integer.MAX_VALUE + ", as in 1000 or 1e6", text);
    }
  }

  private static TypeConversionException expected(String what, String found) {
    return new TypeConversionException("expected " + what + ", found '" + found + "'");
  }

  /** Throws unless the value of an option is null or within bounds. */
  static void requireWithin(String option, @Nullable Integer value, int min, int max) {
    if (value != null && (value < min || value > max)) {
      String range = max == Integer.MAX_VALUE ? "at least " + min : min + " to " + max;
      throw new InputException("%s: expected %s, found %s".formatted(option, range, value));
    }
  }
}
