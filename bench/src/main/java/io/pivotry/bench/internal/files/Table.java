package io.pivotry.bench.internal.files;

import io.pivotry.bench.internal.cli.InputException;
import java.util.List;

/** The rows of a text file with the key of each. What precedes the first row stays in front. */
final class Table {
  /** Where a row begins, its number, its code, and the sort's own array and result. */
  private static final int BYTES_PER_ROW = 4 + 4 + 8 + 8 + 4;

  final Text text;

  /** Where each row begins in the text, then the end of the text. */
  final int[] starts;

  final Cells keys;

  /** Whether semicolons separate the columns, as they do where the decimal mark is a comma. */
  final boolean semicolons;

  final List<String> notes;

  Table(Text text, int[] starts, Cells keys, boolean semicolons, List<String> notes) {
    Source.checkMemory(text.name, text.bytes.length + (long) BYTES_PER_ROW * keys.size());
    this.text = text;
    this.starts = starts;
    this.keys = keys;
    this.semicolons = semicolons;
    this.notes = notes;
  }

  /** Makes each line from an offset on a row that is its own key. */
  static Table ofLines(Text text, int from, FileForm form) {
    int end = text.bytes.length;
    int first = from;
    for (boolean header = Boolean.TRUE.equals(form.header()); header && first < end; ) {
      int[] line = {first, text.nextLine(first)};
      header = new Cells(text.bytes, line, false).text(0).isEmpty();
      first = line[1];
    }
    int lines = first < end ? 1 : 0;
    for (int i = first; i < end - 1; i++) {
      lines += text.bytes[i] == text.lineEnd ? 1 : 0;
    }
    Source.checkMemory(text.name, end + (long) BYTES_PER_ROW * lines);
    int[] starts = new int[lines + 1];
    starts[0] = first;
    for (int line = 0; line < lines; line++) {
      starts[line + 1] = text.nextLine(starts[line]);
    }
    return new Table(text, starts, new Cells(text.bytes, starts, form.quotes()), false, List.of());
  }

  /** Returns an error about a row's key, which the message follows. */
  InputException mistake(int row, String message) {
    return text.mistake(starts[row], Text.quote(keys.text(row)) + " " + message);
  }
}
