package io.pivotry.files.internal.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pivotry.files.internal.order.Cells;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** A set of words and signs that stand for a missing value, in any letter case. */
final class MissingMarks {
  /** The usual marks in a column of numbers, where NaN is a value. */
  static final MissingMarks AMONG_NUMBERS =
      new MissingMarks(
          List.of(
              ("na n/a n.a. n.a n.d. n/d <na> nat null (null) \\n nil none missing unknown undefined"
                      + " - -- --- – — ? . .. ... … : #n/a #na #null! #num! #ref! #value! #div/0!")
                  .split(" ")));

  /** The usual marks in any other column that is not text. */
  static final MissingMarks USUAL =
      new MissingMarks(Stream.concat(AMONG_NUMBERS.marks.stream(), Stream.of("nan")).toList());

  private final Set<String> marks = new HashSet<>();

  /** The bytes that a mark can begin with. They rule out most cells without making a string. */
  private final boolean[] firstBytes = new boolean[256];

  /** Whether any mark ends in a digit. If none does, negative numbers are ruled out as quickly. */
  private boolean endsInDigit;

  MissingMarks(List<String> given) {
    for (String word : given) {
      String mark = Normalizer.normalize(word.strip(), Normalizer.Form.NFC);
      if (!mark.isEmpty()) {
        marks.add(mark.toLowerCase(Locale.ROOT));
        firstBytes[mark.toLowerCase(Locale.ROOT).getBytes(UTF_8)[0] & 0xFF] = true;
        firstBytes[mark.toUpperCase(Locale.ROOT).getBytes(UTF_8)[0] & 0xFF] = true;
        endsInDigit |= Texts.isDigit(mark.charAt(mark.length() - 1));
      }
    }
  }

  boolean contains(String text) {
    return marks.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Tells whether a cell that is not empty is a mark. */
  boolean contains(Cells cells, int row) {
    return firstBytes[cells.bytes()[cells.from(row)] & 0xFF]
        && (endsInDigit || !Texts.isDigit(cells.bytes()[cells.to(row) - 1]))
        && contains(cells.text(row));
  }

  /** Returns a column with these marks emptied. */
  Column emptiedIn(Column column) {
    return marks.isEmpty() ? column : column.without(row -> contains(column.cells(), row));
  }
}
