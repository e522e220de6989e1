package io.pivotry.files.internal.types;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.Currency;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number with its unit, as in {@code 9.5%}, {@code 1 200 kg}, {@code ($5)} or {@code EUR 12,-}.
 *
 * @param numeral the number alone, with its sign in front; its decimal mark is still open
 * @param unit the unit in the singular, or nothing
 * @param isMoney whether the unit is a currency and nothing else
 */
record Amount(String numeral, String unit, boolean isMoney) {
  private static final String CURRENCY =
      "[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|S?Fr\\.?|[Kk]r\\.?|Rs\\.?|Rp|zł|Kč|Ft";

  private static final Pattern SPELLING =
      Pattern.compile(
          """
          (?<sign>[-+−–(])?\\ *
          (?:(?<before>%s)\\ *(?<innerSign>[-+−–(])?)?
          (?<number>
              (?:[1-9]\\d{0,2}(?:\\ \\d{3})+ | (?<lakhs>[1-9]\\d?(?:,\\d\\d)+,\\d{3}))(?:[.,]\\d+)?
            | [.,]?\\d(?:[\\d.,'’]*\\d)?(?:[eE][-+]?\\d+)?)
          (?:[.,][-–—]{1,2})?                  # No cents, as in 12,-
          (?<end>[-−)])?\\ *
          (?<after>[\\p{L}\\p{Sc}%%‰°][\\p{L}\\p{Sc}%%°²³/.\\ ]*+(?:(?<=m|ft)[23])?)?
          (?<outerEnd>[-−)])?
          """
              .formatted(CURRENCY),
          Pattern.COMMENTS);

  private static final Pattern CURRENCY_SIGN = Pattern.compile(CURRENCY);

  /** Units that measure something, so that two of them in a column are a fault and not text. */
  private static final Pattern MEASURE =
      Pattern.compile(
          "[%‰]|°.?|[kKMGTB]|[kKMGTP]i?[Bb](it|p|/)?s?|[nµμumcdhkMG]?(g|m[²³23]?|[lL]|Wh?|V|Hz|Pa|J|cal)"
              + "|t|ha|lb|oz|in|ft|yd|mi|gal|mph|km/h|m/|mn|bn|thousand|[mb]illion|byte"
              + "|(kilo|centi|milli)?(gram|met(er|re)|lit(er|re))|ton(ne)?|pound|ounce|mile|feet");

  /** Holds the codes of ISO 4217, which are loaded only if a cell may have one. */
  private static final class Codes {
    static final Set<String> ALL =
        Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(toUnmodifiableSet());
  }

  /** Returns the amount in a cell, or null. Only a currency may stand before the number. */
  static @Nullable Amount parse(String cell) {
    Matcher parts = SPELLING.matcher(Padding.withPlainSpaces(cell));
    if (cell.length() > Column.MAX_SPELLING || !parts.matches()) {
      return null;
    }
    String before = group(parts, "before");
    String signs =
        group(parts, "sign")
            + group(parts, "innerSign")
            + group(parts, "end")
            + group(parts, "outerEnd");
    boolean negative = signs.equals("()") || (signs.length() == 1 && "-−–".contains(signs));
    if (!(negative || signs.isEmpty() || signs.equals("+"))
        || !(before.isEmpty() || isCurrency(before))) {
      return null;
    }
    String number = parts.group("number").replace(" ", "");
    number = parts.group("lakhs") == null ? number : number.replace(",", "");
    String unit = before + group(parts, "after").strip();
    return new Amount((negative ? "-" : "") + number, singular(unit), isCurrency(unit));
  }

  private static String group(Matcher parts, String name) {
    return Objects.requireNonNullElse(parts.group(name), "");
  }

  private static boolean isCurrency(String unit) {
    return CURRENCY_SIGN.matcher(unit).matches()
        && (Codes.ALL.contains(unit) || !unit.chars().allMatch(c -> c >= 'A' && c <= 'Z'));
  }

  /** Makes one unit of "mile" and "miles", and of the endings of 1st, 2nd, 3rd and 4th. */
  private static String singular(String unit) {
    if (unit.equals("st") || unit.equals("nd") || unit.equals("rd")) {
      return "th";
    }
    return unit.length() > 2 && unit.endsWith("s") ? unit.substring(0, unit.length() - 1) : unit;
  }

  /** Tells whether the amount has no unit, or one that is known to be one and not just a word. */
  boolean isMeasured() {
    return unit.isEmpty()
        || isMoney
        || Character.getType(unit.charAt(0)) == Character.CURRENCY_SYMBOL
        || MEASURE.matcher(unit).matches();
  }

  /** Tells whether two amounts can be compared by their numbers alone. */
  boolean isComparableTo(Amount withUnit) {
    return unit.equals(withUnit.unit)
        || (unit.isEmpty() && (withUnit.isMoney || numeral.matches("-?[0.,]+")));
  }
}
