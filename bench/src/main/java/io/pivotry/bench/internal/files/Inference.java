package io.pivotry.bench.internal.files;

import static io.pivotry.bench.internal.files.DecimalMark.COMMA;
import static io.pivotry.bench.internal.files.DecimalMark.POINT;

import io.pivotry.bench.internal.inputs.NumberType;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides whether keys are numbers, and with which decimal mark, or says why it cannot. */
final class Inference {
  private static final int SAMPLED_KEYS = 200;

  /** Numbers in a dress that is not read: 5%, $5, (5), 5-, 5 000. */
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?U)[-+\u2212(]?\\p{Sc}?\\s?[-+\u2212]?\\d{1,18}([.,'\\s]\\d{1,18}){0,6}\\s?[\\p{Sc}%]?[-),;]?");

  /** What is no amount though it looks like one: versions, addresses, lists of numbers. */
  private static final Pattern UNDRESSED = Pattern.compile("[\\d.,\\s]*\\d");

  private static final Pattern SPACED_THOUSANDS =
      Pattern.compile("-?\\d{1,3}( \\d{3}){1,6}([.,]\\d+)?");

  /** Dates that do not begin with the year. */
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)(\\d\\d?([./-])\\d\\d?\\2|\\d\\d?[ -]%1$s[ -]|%1$s \\d\\d?,? )\\d{4}( .*)?"
              .concat("|\\d\\d?/\\d\\d?/\\d\\d( .*)?")
              .formatted("(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}"));

  private static final Pattern MISSING = Pattern.compile("(?i)#?n/?a|null|none|[-?.]");

  private final Table table;
  private final int[] rows;
  private final @Nullable NumberType type;

  private Inference(Table table, int[] rows, @Nullable NumberType type) {
    this.table = table;
    this.rows = rows;
    this.type = type;
  }

  /** Returns the keys of these rows as numbers, or null if they are text. */
  static @Nullable Numbers numbers(Table table, int[] rows, FileForm form) {
    if (form.type() == ValueType.TEXT) {
      return null;
    }
    var inference =
        new Inference(table, rows, form.type() == null ? null : form.type().numberType());
    Numbers numbers =
        form.decimal() == null ? inference.detectMark() : inference.read(form.decimal());
    if (numbers.failures() == 0) {
      return numbers;
    }
    inference.requireText(numbers, form.decimal() != null);
    return null;
  }

  private Numbers read(DecimalMark mark) {
    return new Numbers(table, rows, type, mark);
  }

  private Numbers detectMark() {
    DecimalMark usual = table.semicolons ? COMMA : POINT;
    DecimalMark other = table.semicolons ? POINT : COMMA;
    Numbers numbers = read(usual);
    int grouped = firstWith(usual.thousands);
    if (grouped < 0) {
      return numbers;
    }
    Numbers alternative = read(other);
    if (numbers.failures() == 0 && alternative.failures() == 0 && !allHaveOne(usual.thousands)) {
      throw table.mistake(
          grouped, "may have a fraction or thousands; pass --decimal point or --decimal comma");
    }
    return alternative.failures() < numbers.failures() ? alternative : numbers;
  }

  private int firstWith(char mark) {
    Cells.Cursor cell = table.keys.new Cursor();
    for (int row : rows) {
      if (count(cell.moveTo(row), mark) > 0) {
        return row;
      }
    }
    return -1;
  }

  /** If so, the two readings differ by a factor of 1000 throughout, and give one order. */
  private boolean allHaveOne(char mark) {
    Cells.Cursor cell = table.keys.new Cursor();
    return Arrays.stream(rows)
        .allMatch(
            row -> count(cell.moveTo(row), '.') + count(cell, ',') == 1 && count(cell, mark) == 1);
  }

  private int count(Cells.Cursor cell, char wanted) {
    int count = 0;
    for (int i = cell.from; i < cell.to; i++) {
      count += table.keys.bytes[i] == wanted ? 1 : 0;
    }
    return count;
  }

  /** Throws unless the keys are plainly text, because text order would put 10 before 9. */
  private void requireText(Numbers numbers, boolean markGiven) {
    int row = numbers.firstFailure();
    String key = table.keys.text(row);
    boolean atTop = row == rows[0] && table.starts[0] == table.text.start;
    String header = atTop ? "--header if it is a header, --skip for a title, or " : "";
    if (type != null) {
      throw table.mistake(
          row,
          Numeral.isNumber(key)
              ? "does not fit --type " + type + (markGiven ? " with this --decimal" : "")
              : "is not a number; correct it, or pass " + header + "--type text");
    }
    int[] sampled = new int[Math.min(rows.length, SAMPLED_KEYS)];
    Arrays.setAll(sampled, i -> rows[(int) ((long) i * rows.length / sampled.length)]);
    if (markGiven || 2L * numbers.failures() < rows.length || most(sampled, Numeral::isNumber)) {
      throw table.mistake(
          row,
          Numeral.isNumber(key)
              ? "has another decimal mark than the other keys; correct it, or pass --type text"
              : "is not a number, but most keys are; correct it, or pass "
                  + header
                  + "--type text");
    }
    if (numbers.failures() < rows.length
        && Arrays.stream(sampled)
            .mapToObj(table.keys::text)
            .allMatch(MISSING.asMatchPredicate().or(Numeral::isNumber))) {
      throw table.mistake(row, "stands for a missing number; empty such keys, or pass --type text");
    }
    if (most(sampled, text -> Numeral.isNumber(text) || isAmount(text))) {
      throw table.mistake(
          row,
          "looks like an amount, but is not a plain number; remove units and spaces, or pass"
              + " --type text to sort it as text");
    }
    if (most(sampled, DATE.asMatchPredicate())) {
      throw table.mistake(
          row,
          "looks like a date; write dates as 2024-01-31, or pass --type text to sort them as text");
    }
  }

  private static boolean isAmount(String text) {
    return SPACED_THOUSANDS.matcher(text).matches()
        || (AMOUNT.matcher(text).matches() && !UNDRESSED.matcher(text).matches());
  }

  private boolean most(int[] sampled, Predicate<String> test) {
    return 2 * Arrays.stream(sampled).mapToObj(table.keys::text).filter(test).count()
        > sampled.length;
  }
}
