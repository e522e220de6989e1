package io.pivotry.files.internal.gnu;

import io.pivotry.files.internal.order.ByteOrdering;
import io.pivotry.files.internal.order.Cells;
import io.pivotry.files.internal.order.LongKey;
import io.pivotry.files.internal.order.SortKey;
import io.pivotry.files.internal.types.Column;
import io.pivotry.files.internal.types.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders cells by the number that they begin with, as {@code -n} and {@code -g} do. */
final class LeadingNumbers {
  /** What C's {@code strtold} reads. */
  private static final Pattern GENERAL =
      Pattern.compile(
          """
          \\s*+(?<sign>[-+]?)
          (?: 0x(?=\\.?\\p{XDigit})(?<hex>\\p{XDigit}*+)\\.?(?<hexFraction>\\p{XDigit}*+)
                (?:p(?<twos>[-+]?\\d++))?
            | (?<digits>\\d++\\.?\\d*+|\\.\\d++)(?:e(?<tens>[-+]?\\d++))?
            | (?<word>inf|nan))
          """,
          Pattern.COMMENTS | Pattern.CASE_INSENSITIVE);

  /** Exponents are cut off here, far beyond the range of a {@code long double}. */
  private static final BigInteger MAX_EXPONENT = BigInteger.valueOf(20_000);

  private LeadingNumbers() {}

  /** Returns the keys of {@code -n}: a minus, digits and a point. A cell with none counts as 0. */
  static List<SortKey> plain(Column column) {
    Cells cells = column.cells();
    Cells numerals =
        Cells.of(
            cells.bytes(),
            cells.size(),
            row -> plainNumeral(cells.bytes(), cells.from(row), cells.to(row)));
    return Numbers.exact(column, numerals).sortKeys(ByteOrdering.UNSIGNED);
  }

  /** Returns the span of the number, which is empty for a zero so that -0 and 0 tie. */
  private static long plainNumeral(byte[] bytes, int from, int to) {
    int start = FieldKey.skipBlanks(bytes, from, to);
    int end = start < to && bytes[start] == '-' ? start + 1 : start;
    boolean zero = true;
    for (boolean point = false; end < to; end++) {
      if (bytes[end] == '.' && !point) {
        point = true;
      } else if (bytes[end] >= '0' && bytes[end] <= '9') {
        zero &= bytes[end] == '0';
      } else {
        break;
      }
    }
    return zero ? Cells.EMPTY : Cells.span(start, end);
  }

  /** Returns the keys of {@code -g}: first the cells with no number, then NaN, then by value. */
  static List<SortKey> general(Column column) {
    Cells cells = column.cells();
    Cells numerals = Cells.ofTexts(cells.size(), row -> generalNumeral(cells.text(row)));
    long[] ranks = new long[cells.size()];
    Arrays.setAll(
        ranks,
        row -> numerals.isEmpty(row) ? 0 : numerals.bytes()[numerals.from(row)] == 'n' ? 1 : 2);
    List<SortKey> keys = new ArrayList<>(List.of(new LongKey(ranks)));
    keys.addAll(Numbers.exact(column, numerals).sortKeys(ByteOrdering.UNSIGNED));
    return keys;
  }

  private static String generalNumeral(String cell) {
    Matcher parts = GENERAL.matcher(cell);
    if (!parts.lookingAt()) {
      return "";
    }
    String sign = parts.group("sign");
    if (parts.group("word") != null) {
      return parts.group("word").equalsIgnoreCase("nan") ? "nan" : sign + "inf";
    }
    boolean isHex = parts.group("hex") != null;
    String digits = isHex ? fromHex(parts) : parts.group("digits");
    if (digits.chars().allMatch(c -> c == '0' || c == '.')) {
      return "0";
    }
    return sign + digits + (parts.group("tens") == null ? "" : "e" + exponent(parts, "tens"));
  }

  private static String fromHex(Matcher parts) {
    String fraction = parts.group("hexFraction");
    BigDecimal digits = new BigDecimal(new BigInteger(parts.group("hex") + fraction, 16));
    int twos = exponent(parts, "twos") - 4 * fraction.length();
    return digits
        .multiply(new BigDecimal(twos < 0 ? "0.5" : "2").pow(Math.abs(twos)))
        .toPlainString();
  }

  private static int exponent(Matcher parts, String group) {
    BigInteger exponent = new BigInteger(Objects.requireNonNullElse(parts.group(group), "0"));
    return exponent.min(MAX_EXPONENT).max(MAX_EXPONENT.negate()).intValue();
  }
}
