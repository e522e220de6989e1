package io.pivotry.files.internal.types;

import io.pivotry.files.internal.order.ByteOrdering;
import io.pivotry.files.internal.order.BytesKey;
import io.pivotry.files.internal.order.Cells;
import io.pivotry.files.internal.order.SortKey;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Keys that are text.
 *
 * @param natural whether each run of digits is ordered by its value, so that a9 precedes a10
 */
public record Texts(Cells cells, boolean natural) implements Values {
  private static final Predicate<String> NUMBERED =
      Pattern.compile("^\\s*+[-+−(<>~\\p{Sc}]{0,2}\\d").asPredicate();

  /** Tells whether most cells start with digits, and notes it, because as text 10 precedes 9. */
  public static boolean noteIfNumbered(Column column, String remedy) {
    boolean numbered = Column.most(column.sample(row -> true), NUMBERED);
    if (numbered) {
      column.note(
          column.firstRow(NUMBERED),
          "starts with digits, as most keys do, but they are sorted as text; " + remedy);
    }
    return numbered;
  }

  @Override
  public List<SortKey> sortKeys(ByteOrdering ordering) {
    SortKey plain = BytesKey.of(cells, ordering);
    if (!natural) {
      return List.of(plain);
    }
    Cells counted = Cells.ofTexts(cells.size(), row -> withCountedDigits(cells.text(row)));
    return List.of(BytesKey.of(counted, ordering), plain); // The second keeps a01 and a1 apart.
  }

  @Override
  public String[] toArray() {
    return IntStream.range(0, cells.size())
        .filter(row -> !cells.isEmpty(row))
        .mapToObj(row -> natural ? withCountedDigits(cells.text(row)) : cells.text(row))
        .toArray(String[]::new);
  }

  /**
   * Drops the leading zeros of each run of digits, and puts its length in front, so that the order
   * of the text is that of the values. The length is preceded by its own length: 789 becomes 13789.
   */
  private static String withCountedDigits(String text) {
    StringBuilder counted = new StringBuilder();
    for (int from = 0, to; from < text.length(); from = to) {
      to = from + 1;
      if (!isDigit(text.charAt(from))) {
        counted.append(text.charAt(from));
        continue;
      }
      for (; to < text.length() && isDigit(text.charAt(to)); to++) {
        from += text.charAt(from) == '0' ? 1 : 0;
      }
      String length = Integer.toString(to - from);
      counted.append((char) ('0' + length.length())).append(length).append(text, from, to);
    }
    return counted.toString();
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
