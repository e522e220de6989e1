package io.pivotry.files.internal;

import io.pivotry.files.internal.types.Padding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the parts of a text file lie.
 *
 * <pre>
 * | title and comments | header | rows |
 *                      ^        ^
 *            headerStart        rowsStart
 * </pre>
 *
 * @param names the fields of the header, or none if there is no header
 * @param delimiter what separates the fields of a table, or null if each line is its own key
 * @param keys the columns to sort by, each with its number
 */
record Layout(
    Text text,
    int headerStart,
    int rowsStart,
    List<String> names,
    @Nullable Character delimiter,
    List<ColumnChoice> keys) {

  /** Returns the layout of lines from an offset on. A header is the first that is not blank. */
  static Layout ofLines(Text text, int from, boolean header) {
    int end = text.bytes.length;
    for (int start = from, next; header && start < end; start = next) {
      next = text.nextLine(start);
      String name = Padding.strip(text.bytes, start, next, false);
      if (!name.isEmpty()) {
        return new Layout(text, start, next, List.of(name), null, List.of(ColumnChoice.ONLY));
      }
    }
    int rowsStart = header ? end : from;
    return new Layout(text, rowsStart, rowsStart, List.of(), null, List.of(ColumnChoice.ONLY));
  }

  boolean isOneColumn() {
    return delimiter == null || delimiter == Records.NONE;
  }

  boolean hasRows() {
    return rowsStart < text.bytes.length;
  }
}
