package io.pivotry.files.internal.types;

import static io.pivotry.files.internal.types.Texts.isDigit;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Arrays;
import java.util.Locale;

/**
 * A decimal number of any length, read from bytes. One instance reads many numbers, so that they
 * cost no objects. A finite value is 0.d1d2d3... times ten to the {@code exponent}.
 */
final class Numeral {
  /** The digits that {@link #code} holds, which are also those that any double can keep. */
  private static final int CODE_DIGITS = 15;

  private static final long CODE_SCALE = 1_000_000_000_000_000L;
  private static final int CODE_EXPONENTS = 2000;
  private static final int LONG_DIGITS = 19;
  private static final long MAX_EXPONENT = 1_000_000_000_000_000L;
  private static final int MINUS_SIGN = 0x2212;
  private static final int APOSTROPHE = 0x2019;

  private final DecimalMark mark;

  /** Infinity or NaN if the number is one of those, or else 0. */
  private float special;

  private boolean negative;
  private boolean plain;
  private long exponent;
  private char[] digits = new char[64];
  private int count;

  private byte[] bytes = {};
  private int at;
  private int to;

  Numeral(DecimalMark mark) {
    this.mark = mark;
  }

  /** Tells whether a text is a number with either decimal mark. */
  static boolean isNumber(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return Arrays.stream(DecimalMark.values())
        .anyMatch(mark -> new Numeral(mark).read(bytes, 0, bytes.length));
  }

  /** Reads a slice, and tells whether all of it is a number. */
  boolean read(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.at = from;
    this.to = to;
    special = 0;
    plain = true;
    count = 0;
    negative = readSign();
    int whole = readWholePart();
    if (whole < 0) {
      return false;
    }
    exponent = count;
    int fraction = 0;
    if (skip(mark.fraction)) {
      plain = false;
      int before = count;
      fraction = readDigits();
      exponent -= fraction - (count - before);
    }
    if (whole + fraction == 0) {
      return plain && readWord();
    }
    while (count > 0 && digits[count - 1] == '0') {
      count--;
    }
    return at == to || readExponent();
  }

  private boolean readSign() {
    if (Padding.threeBytesAt(bytes, at, to) == MINUS_SIGN) {
      at += 3;
      return true;
    }
    return !skip('+') && skip('-');
  }

  /** Returns the length of the first group of digits, or -1 if thousands are grouped wrongly. */
  private int readWholePart() {
    int first = readDigits();
    boolean mayGroup = first <= 3 && first > 0 && count == first;
    for (int gap; mayGroup && at < to && (gap = groupMark()) > 0; ) {
      at += gap;
      if (readDigits() != 3) {
        return -1;
      }
    }
    return first;
  }

  private int groupMark() {
    if (bytes[at] == mark.thousands || bytes[at] == '\'') {
      return 1;
    }
    // A plain space is left out: it as often stands between two numbers.
    return bytes[at] >= 0
        ? 0
        : Padding.threeBytesAt(bytes, at, to) == APOSTROPHE ? 3 : Padding.spaceAt(bytes, at, to);
  }

  /** Keeps the digits but for leading zeros, and returns how many were read. */
  private int readDigits() {
    if (count + to - at > digits.length) {
      digits = Arrays.copyOf(digits, count + to - at);
    }
    int from = at;
    int i = from;
    int kept = count;
    for (; i < to && isDigit(bytes[i]); i++) {
      if (kept > 0 || bytes[i] != '0') {
        digits[kept++] = (char) bytes[i];
      }
    }
    at = i;
    count = kept;
    return i - from;
  }

  private boolean readExponent() {
    if (!skip('e') && !skip('E')) {
      return false;
    }
    plain = false;
    boolean down = readSign();
    int from = at;
    long power = 0;
    for (; at < to && isDigit(bytes[at]) && power < MAX_EXPONENT; at++) {
      power = 10 * power + bytes[at] - '0';
    }
    exponent += down ? -power : power;
    return at > from && at == to;
  }

  private boolean readWord() {
    if (to - at > "infinity".length()) {
      return false;
    }
    String word = new String(bytes, at, to - at, UTF_8).toLowerCase(Locale.ROOT);
    plain = false;
    special = word.equals("nan") ? Float.NaN : Float.POSITIVE_INFINITY;
    negative &= !Float.isNaN(special);
    return Float.isNaN(special) || word.equals("inf") || word.equals("infinity");
  }

  private boolean skip(char wanted) {
    boolean found = at < to && bytes[at] == wanted;
    at += found ? 1 : 0;
    return found;
  }

  /** Tells whether the number was written without a fraction or an exponent. */
  boolean isPlain() {
    return plain;
  }

  boolean isFinite() {
    return special == 0;
  }

  /** Tells, without converting it, whether a finite value is sure not to overflow a float. */
  boolean isSmall() {
    return exponent <= 38;
  }

  /** Tells whether the value is whole and in the range of {@code long}. */
  boolean isLong() {
    if (count == 0) {
      return isFinite();
    }
    if (count > exponent || exponent >= LONG_DIGITS) {
      long limit = negative ? Long.MIN_VALUE : Long.MAX_VALUE;
      return count <= exponent
          && exponent == LONG_DIGITS
          && Long.compareUnsigned(leading(LONG_DIGITS), limit) <= 0;
    }
    return true;
  }

  long toLong() {
    long size = count == 0 ? 0 : leading((int) exponent);
    return negative ? -size : size;
  }

  /** Rounds once, to a float or a double. By way of a double, a float would be rounded twice. */
  double round(boolean toFloat) {
    double size = special;
    if (count > 0) {
      String literal = new String(digits, 0, count) + "e" + (exponent - count);
      size =
          toFloat ? NumberInput.parseFloat(literal, true) : NumberInput.parseDouble(literal, true);
    }
    return negative ? -size : size;
  }

  /**
   * Returns a key that never contradicts the order of the values, with zeros and NaN placed as by
   * {@link Double#compare}. Different values share a code only if it is not {@link #isExact}.
   */
  long code() {
    if (Float.isNaN(special)) {
      return Long.MAX_VALUE - 1;
    }
    // The lowest bit of the size says that digits were left out.
    long size;
    if (!isFinite()) {
      size = Long.MAX_VALUE - 3;
    } else if (count == 0) {
      size = 0;
    } else if (Math.abs(exponent) >= CODE_EXPONENTS) {
      size = exponent < 0 ? 1 : Long.MAX_VALUE - 4;
    } else {
      size = 2 * ((exponent + CODE_EXPONENTS) * CODE_SCALE + leading(CODE_DIGITS));
      size += count > CODE_DIGITS ? 1 : 0;
    }
    return negative ? ~size : size;
  }

  /** Tells whether only one value has this {@link #code}. */
  static boolean isExact(long code) {
    return ((code < 0 ? ~code : code) & 1) == 0;
  }

  /** Returns a text that is ordered as the values are, among numbers with one {@link #code}. */
  String fineKey() {
    String key = count == 0 ? "" : (exponent + 500 * MAX_EXPONENT) + new String(digits, 0, count);
    if (!negative) {
      return key;
    }
    StringBuilder mirrored = new StringBuilder();
    key.chars().forEach(digit -> mirrored.append((char) ('0' + '9' - digit)));
    return mirrored.append('~').toString();
  }

  /** Returns the first digits, filled up with zeros, as an unsigned number. */
  private long leading(int length) {
    long value = 0;
    for (int i = 0; i < length; i++) {
      value = 10 * value + (i < count ? digits[i] - '0' : 0);
    }
    return value;
  }
}
