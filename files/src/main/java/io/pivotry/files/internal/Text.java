package io.pivotry.files.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pivotry.files.internal.order.Blocks;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text file as UTF-8, with what it takes to write it as it was and to name its lines. */
final class Text {
  /** From an offset on, the text comes from this line of a file. */
  record Part(int offset, String file, int line) {}

  /**
   * How the file is encoded.
   *
   * @param marked whether it begins with a byte-order mark
   * @param ascii whether it is known to be all ASCII
   */
  record Encoding(Charset charset, boolean marked, boolean ascii) {
    byte[] mark() {
      return (marked ? "\uFEFF" : "").getBytes(charset);
    }
  }

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101_0101_0101_0101L;
  private static final int PEEKED_BYTES = 1 << 16;

  final String name;

  /** The text in UTF-8. */
  final byte[] bytes;

  /** Where the text begins in {@link #bytes}, which may hold a byte-order mark. */
  final int start;

  final Encoding encoding;

  /** The last byte of a line: LF, which any number of CRs may precede, or else CR. */
  final byte lineEnd;

  private final List<Part> parts;

  Text(String name, byte[] bytes, int start, Encoding encoding, byte lineEnd) {
    this(List.of(new Part(0, name, 1)), bytes, start, encoding, lineEnd);
  }

  /** Wraps the bytes that were joined from some parts. */
  Text(List<Part> parts, byte[] bytes, int start, Encoding encoding, byte lineEnd) {
    this.parts = parts;
    this.name = parts.get(0).file;
    this.bytes = bytes;
    this.start = start;
    this.encoding = encoding;
    this.lineEnd = lineEnd;
  }

  /**
   * Returns CR if the lines end in it, or else LF. That is so if there is no LF, or if quotes count
   * and the first LF lies within them, as spreadsheets on the Mac write a cell of two lines.
   */
  static byte lineEnd(byte[] bytes, boolean quotes) {
    int lf = indexOf(bytes, 0, bytes.length, '\n');
    int cr = indexOf(bytes, 0, lf < 0 ? bytes.length : lf, '\r');
    boolean quoted = quotes && cr >= 0 && isLoneCr(bytes, cr) && count(bytes, 0, lf, '"') % 2 == 1;
    return (byte) (cr >= 0 && (lf < 0 || quoted) ? '\r' : '\n');
  }

  private static boolean isLoneCr(byte[] bytes, int cr) {
    return cr + 1 < bytes.length && bytes[cr + 1] != '\n' && bytes[cr + 1] != '\r';
  }

  /** Returns the offset of the first such byte in a range, or -1. */
  static int indexOf(byte[] bytes, int from, int to, int wanted) {
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      long found = matches(bytes, at, wanted);
      if (found != 0) {
        return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
      }
    }
    while (at < to && bytes[at] != wanted) {
      at++;
    }
    return at < to ? at : -1;
  }

  private static int count(byte[] bytes, int from, int to, int wanted) {
    int count = 0;
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      count += Long.bitCount(matches(bytes, at, wanted));
    }
    for (; at < to; at++) {
      count += bytes[at] == wanted ? 1 : 0;
    }
    return count;
  }

  /** Reads eight bytes at once, and returns a word with one bit for each that is the wanted one. */
  private static long matches(byte[] bytes, int at, int wanted) {
    long differences = (long) WORDS.get(bytes, at) ^ (ONES * wanted);
    long low = ONES * 0x7F;
    // The sum carries into the high bit of each byte that has any of its low bits set.
    return ~(((differences & low) + low) | differences | low);
  }

  /** Returns where the line after the one at this offset begins, or the end of the text. */
  int nextLine(int offset) {
    int end = indexOf(bytes, offset, bytes.length, lineEnd);
    return end < 0 ? bytes.length : end + 1;
  }

  /** Returns where the text begins after its first lines. */
  int afterLines(int count) {
    int offset = start;
    for (int line = 0; line < count && offset < bytes.length; line++) {
      offset = nextLine(offset);
    }
    return offset;
  }

  int countLineEnds(int from, int to) {
    return count(bytes, from, to, lineEnd);
  }

  /** Tells whether a stretch of lines ends with the text's last line, and that has no line end. */
  boolean lacksLineEnd(int from, int to) {
    return from < to && to == bytes.length && bytes[to - 1] != lineEnd;
  }

  /** Returns the line end that the first line has. */
  String newline() {
    int end = indexOf(bytes, 0, bytes.length, lineEnd);
    int crs = 0;
    while (crs < end && bytes[end - 1 - crs] == '\r') {
      crs++;
    }
    return "\r".repeat(crs) + (char) lineEnd;
  }

  /** Notes a character within a line that other programs take for the end of one. */
  void noteOtherLineEnd(Consumer<String> notes) {
    int cr = lineEnd == '\r' ? -1 : Blocks.search(bytes.length, this::firstLoneCr);
    if (cr >= 0) {
      notes.accept(at(cr, "a CR with no LF ends no line here; if it should, convert it with tr"));
    } else if (nextLine(start) == bytes.length) {
      String line = new String(bytes, 0, Math.min(bytes.length, PEEKED_BYTES), UTF_8);
      Matcher other = Pattern.compile("[\u0085\u2028\u2029]").matcher(line);
      if (other.find()) {
        int code = line.charAt(other.start());
        notes.accept(at(start, "U+%04X ends no line here; convert it to LF".formatted(code)));
      }
    }
  }

  private int firstLoneCr(int from, int to) {
    int cr = indexOf(bytes, from, to, '\r');
    while (cr >= 0 && !isLoneCr(bytes, cr)) {
      cr = indexOf(bytes, cr + 1, to, '\r');
    }
    return cr;
  }

  /** Returns a message that begins with the file and the line of this offset. */
  String at(int offset, String message) {
    Part part = parts.get(0);
    for (Part later : parts) {
      part = later.offset <= offset ? later : part;
    }
    int line = part.line + countLineEnds(part.offset, offset);
    return part.file + ", line " + line + ": " + message;
  }

  InputException mistake(int offset, String message) {
    return new InputException(at(offset, message));
  }
}
