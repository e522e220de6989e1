package io.pivotry.files.internal.gnu;

import io.pivotry.files.internal.InputException;
import io.pivotry.files.internal.order.Cells;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value of {@code -k}: the part of a line from one field to another, and how it is compared.
 *
 * <p>Without a separator, a field is a run of blanks and the run of other bytes after it.
 *
 * @param first the number of the first field, from 1
 * @param last the number of the last field, or {@link #LINE_END}
 * @param skipsBlanks whether the blanks at the start are left out
 * @param letters the key's own flags; if it has none, it takes those of the command
 */
record FieldKey(int first, int last, boolean skipsBlanks, String letters) {
  static final int LINE_END = Integer.MAX_VALUE;

  /** The key that applies if there is no {@code -k}. */
  static final FieldKey WHOLE_LINE = new FieldKey(1, LINE_END, false, "");

  private static final Pattern SYNTAX =
      Pattern.compile("0*([1-9]\\d{0,8})([a-zA-Z]*)(?:,0*([1-9]\\d{0,8})([a-zA-Z]*))?");

  static FieldKey parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          "-k %s: expected whole fields from 1, as in -k 2 or -k 2,2nr; cut out a part of a field with cut or awk"
              .formatted(text));
    }
    String letters = parts.group(2) + Objects.requireNonNullElse(parts.group(4), "");
    String unknown = letters.replaceAll("[bfgnr]", "");
    if (!unknown.isEmpty()) {
      String advice = RefusedFlags.advice("-" + unknown.charAt(0));
      throw new InputException(
          "-k %s: only the letters b, f, g, n and r are supported%s"
              .formatted(text, advice == null ? "" : "; " + advice));
    }
    int last = parts.group(3) == null ? LINE_END : Integer.parseInt(parts.group(3));
    return new FieldKey(
        Integer.parseInt(parts.group(1)), last, parts.group(2).contains("b"), letters);
  }

  String lettersOr(String ofCommand) {
    return letters.isEmpty() ? ofCommand : letters;
  }

  /** Returns this key of each line. */
  Cells cut(Cells lines, @Nullable Character separator) {
    if (first == 1 && last == LINE_END && !skipsBlanks) {
      return lines;
    }
    byte[] bytes = lines.bytes();
    return Cells.of(
        bytes,
        lines.size(),
        row -> {
          int end = lines.to(row);
          int from = endOfFields(first - 1, bytes, lines.from(row), end, separator);
          if (separator != null && first > 1 && from < end) {
            from++;
          }
          from = skipsBlanks ? skipBlanks(bytes, from, end) : from;
          int to =
              last == LINE_END ? end : endOfFields(last, bytes, lines.from(row), end, separator);
          return Cells.span(from, Math.max(from, to));
        });
  }

  private static int endOfFields(
      int count, byte[] bytes, int from, int to, @Nullable Character separator) {
    int at = from;
    for (int field = 0; field < count && at < to; field++) {
      if (separator == null) {
        at = skipBlanks(bytes, at, to);
      } else if (field > 0) {
        at++;
      }
      while (at < to && (separator == null ? !isBlank(bytes[at]) : bytes[at] != separator)) {
        at++;
      }
    }
    return at;
  }

  static int skipBlanks(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && isBlank(bytes[at])) {
      at++;
    }
    return at;
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || b == '\t';
  }
}
