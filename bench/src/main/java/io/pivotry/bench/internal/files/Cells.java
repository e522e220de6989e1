package io.pivotry.bench.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;

/** The key of each row, as consecutive slices of UTF-8 that still have their padding. */
final class Cells {
  final byte[] bytes;

  private final int[] starts;
  private final boolean quoted;

  /**
   * Wraps the slices between neighbouring {@code starts}.
   *
   * @param quoted whether a cell may still be enclosed in double quotes
   */
  Cells(byte[] bytes, int[] starts, boolean quoted) {
    this.bytes = bytes;
    this.starts = starts;
    this.quoted = quoted;
  }

  int size() {
    return starts.length - 1;
  }

  /** Returns a cell as text, without padding. */
  String text(int row) {
    Cursor cell = new Cursor().moveTo(row);
    String text = new String(bytes, cell.from, cell.to - cell.from, UTF_8);
    if (text.length() < cell.to - cell.from) {
      text = Normalizer.normalize(text, Normalizer.Form.NFC); // macOS stores accents apart.
    }
    return cell.enclosed ? text.replace("\"\"", "\"") : text;
  }

  /** Returns the length of the space that begins here, or 0. */
  static int spaceAt(byte[] bytes, int at, int to) {
    int first = bytes[at];
    if (first >= 0) {
      return first == ' ' || (first >= '\t' && first <= '\r') ? 1 : 0;
    }
    if (first == (byte) 0xC2) {
      return at + 1 < to && bytes[at + 1] == (byte) 0xA0 ? 2 : 0;
    }
    // The thin and narrow spaces that group digits, and the marks of files that were joined.
    int code = threeBytesAt(bytes, at, to);
    return code == 0x2009 || code == 0x202F || code == 0xFEFF ? 3 : 0;
  }

  /** Returns the character that begins here if it takes three bytes, or -1. */
  static int threeBytesAt(byte[] bytes, int at, int to) {
    return at + 2 < to && (bytes[at] & 0xF0) == 0xE0
        ? (bytes[at] & 0x0F) << 12 | (bytes[at + 1] & 0x3F) << 6 | (bytes[at + 2] & 0x3F)
        : -1;
  }

  /** The bounds of one cell without its padding. It is moved, so that rows cost no objects. */
  final class Cursor {
    int from;
    int to;

    private boolean enclosed;

    Cursor moveTo(int row) {
      from = starts[row];
      to = starts[row + 1];
      trim();
      enclosed = quoted && isEnclosed();
      if (enclosed) {
        from++;
        to--;
        trim();
      }
      return this;
    }

    boolean isEmpty() {
      return from == to;
    }

    private void trim() {
      for (int space; from < to && (space = spaceAt(bytes, from, to)) > 0; ) {
        from += space;
      }
      while (from < to) {
        int last = to - 1;
        while (last > from && (bytes[last] & 0xC0) == 0x80) {
          last--;
        }
        if (spaceAt(bytes, last, to) == 0) {
          return;
        }
        to = last;
      }
    }

    /** Quotes enclose a cell only if those inside it are doubled, as in CSV. */
    private boolean isEnclosed() {
      if (to - from < 2 || bytes[from] != '"' || bytes[to - 1] != '"') {
        return false;
      }
      for (int i = from + 1; i < to - 1; i++) {
        if (bytes[i] == '"' && (++i == to - 1 || bytes[i] != '"')) {
          return false;
        }
      }
      return true;
    }
  }
}
