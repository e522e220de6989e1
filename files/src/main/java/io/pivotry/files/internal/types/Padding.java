package io.pivotry.files.internal.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pivotry.files.internal.order.Blocks;
import io.pivotry.files.internal.order.Cells;
import java.text.Normalizer;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Takes from a field what is no part of its key: the spaces and quotes around it. Accents are
 * composed with their letters (NFC), because macOS stores them apart.
 */
public final class Padding {
  /** The first byte of U+0300. A text of smaller bytes has nothing to compose. */
  private static final int FIRST_ACCENT = 0xCC;

  private Padding() {}

  /**
   * Returns the keys in the slices between neighbouring {@code starts}. They stay where they lie
   * unless one has to be rewritten.
   *
   * @param quoted whether a field may still be enclosed in double quotes
   * @param ascii whether the bytes are known to have no accents
   */
  public static Cells strip(byte[] bytes, int[] starts, boolean quoted, boolean ascii) {
    int size = starts.length - 1;
    AtomicBoolean plain = new AtomicBoolean(ascii);
    Cells cells =
        Cells.of(
            bytes,
            size,
            row -> {
              long span = trim(bytes, starts[row], starts[row + 1]);
              if (!quoted || !isEnclosed(bytes, span)) {
                return span;
              }
              if (plain.get()) {
                plain.set(false);
              }
              return inside(bytes, span);
            });
    if (plain.get()) {
      return cells;
    }
    int changed =
        Blocks.findFirst(
            size,
            row ->
                mayChange(bytes, cells.from(row), cells.to(row))
                    && !cells.text(row).equals(strip(bytes, starts[row], starts[row + 1], quoted)));
    return changed < 0
        ? cells
        : Cells.ofTexts(size, row -> strip(bytes, starts[row], starts[row + 1], quoted));
  }

  /** Returns the key in one slice. */
  public static String strip(byte[] bytes, int from, int to, boolean quoted) {
    long span = trim(bytes, from, to);
    boolean enclosed = quoted && isEnclosed(bytes, span);
    span = enclosed ? inside(bytes, span) : span;
    int length = Cells.end(span) - Cells.start(span);
    String text = new String(bytes, Cells.start(span), length, UTF_8);
    if (text.length() < length) {
      text = Normalizer.normalize(text, Normalizer.Form.NFC);
    }
    return enclosed ? text.replace("\"\"", "\"") : text;
  }

  private static boolean mayChange(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      if ((bytes[i] & 0xFF) >= FIRST_ACCENT || bytes[i] == '"') {
        return true;
      }
    }
    return false;
  }

  private static long inside(byte[] bytes, long span) {
    return trim(bytes, Cells.start(span) + 1, Cells.end(span) - 1);
  }

  private static long trim(byte[] bytes, int from, int to) {
    for (int space; from < to && (space = spaceAt(bytes, from, to)) > 0; ) {
      from += space;
    }
    while (from < to) {
      int last = to - 1;
      while (last > from && (bytes[last] & 0xC0) == 0x80) {
        last--;
      }
      if (spaceAt(bytes, last, to) == 0) {
        break;
      }
      to = last;
    }
    return Cells.span(from, to);
  }

  /** Quotes enclose a field only if those inside it are doubled, as in CSV. */
  private static boolean isEnclosed(byte[] bytes, long span) {
    int from = Cells.start(span);
    int to = Cells.end(span);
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

  /** Returns a text with its no-break, thin and narrow spaces made plain. */
  static String withPlainSpaces(String text) {
    return text.replace('\u00A0', ' ').replace('\u2009', ' ').replace('\u202F', ' ');
  }
}
