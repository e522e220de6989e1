package io.pivotry.files.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.pivotry.files.internal.order.Blocks;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A text file as UTF-8, with what it takes to write it as it was and to name its lines. */
final class Text {
  /** From an offset on, the text comes from this line of a file. */
  record Part(int offset, String file, int line) {}

  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private static final String MARK = "\uFEFF";
  private static final Charset UTF_32 = Charset.forName("UTF-32");

  /** UTF-32 comes first, because its little-endian mark begins with that of UTF-16. */
  private static final List<Charset> UNICODE =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

  private static final int SNIFFED_BYTES = 4096;
  private static final int CHUNK = 1 << 16;

  final String name;

  /** The text in UTF-8. */
  final byte[] bytes;

  /** Where the text begins in {@link #bytes}, which may hold a byte-order mark. */
  final int start;

  /** The file's own encoding. */
  final Charset charset;

  /** The file's byte-order mark, or nothing. */
  final byte[] mark;

  /** What ends a line: LF, also as a part of CRLF, or CR in a file without LF. */
  final byte lineEnd;

  private final List<Part> parts;
  private boolean ascii;

  private Text(String name, byte[] bytes, int start, Charset charset, byte[] mark) {
    this(List.of(new Part(0, name, 1)), bytes, start, charset, mark);
  }

  /** Wraps the bytes that were joined from some parts. */
  Text(List<Part> parts, byte[] bytes, int start, Charset charset, byte[] mark) {
    this.parts = parts;
    this.name = parts.get(0).file;
    this.bytes = bytes;
    this.start = start;
    this.charset = charset;
    this.mark = mark;
    lineEnd =
        (byte)
            (indexOf(bytes, 0, bytes.length, '\n') < 0 && indexOf(bytes, 0, bytes.length, '\r') >= 0
                ? '\r'
                : '\n');
  }

  /** Decodes a file. A byte-order mark counts for more than the given encoding. */
  static Text of(Source source, @Nullable Charset given) {
    byte[] raw = source.bytes;
    if (given == null && isAscii(raw)) {
      Text text = new Text(source.name, raw, 0, UTF_8, new byte[0]);
      text.ascii = true;
      return text;
    }
    for (Charset charset : UNICODE) {
      byte[] mark = MARK.getBytes(charset);
      if (startsWith(raw, mark)) {
        return decode(source, charset, mark);
      }
    }
    // These two leave the byte order open, and would write a mark that the file did not have.
    boolean open = given == null || given.equals(UTF_16) || given.equals(UTF_32);
    return decode(source, given == null || open ? detect(raw) : given, new byte[0]);
  }

  /** Takes a file's bytes as they are, unless it is UTF-16 or UTF-32 or an encoding is given. */
  static Text ofBytes(Source source, @Nullable Charset given) {
    byte[] raw = source.bytes;
    boolean marked = UNICODE.stream().anyMatch(charset -> startsWith(raw, MARK.getBytes(charset)));
    return given != null || marked || firstZero(raw) >= 0
        ? of(source, given)
        : new Text(source.name, raw, 0, UTF_8, new byte[0]);
  }

  /** Tells whether the text is known to be all ASCII. */
  boolean isAscii() {
    return ascii;
  }

  /** Tells whether there is nothing to decode and nothing to refuse, as in most large files. */
  private static boolean isAscii(byte[] raw) {
    return Blocks.search(
            raw.length,
            (from, to) -> {
              for (int i = from; i < to; i++) {
                if (raw[i] <= 0) {
                  return i;
                }
              }
              return -1;
            })
        < 0;
  }

  private static int firstZero(byte[] bytes) {
    return Blocks.search(bytes.length, (from, to) -> indexOf(bytes, from, to, 0));
  }

  private static boolean startsWith(byte[] raw, byte[] mark) {
    return raw.length >= mark.length && Arrays.equals(raw, 0, mark.length, mark, 0, mark.length);
  }

  private static Charset detect(byte[] raw) {
    byte[] head = Arrays.copyOf(raw, Math.min(raw.length, SNIFFED_BYTES));
    if (firstZero(head) >= 0) {
      // Wide encodings show in their line ends; read in the wrong one, there are none.
      for (Charset charset : UNICODE) {
        String text = new String(head, charset);
        if (text.indexOf(0) < 0
            && (text.contains("\n")
                || text.contains("\r")
                || text.chars().allMatch(c -> c < 0x80))) {
          return charset;
        }
      }
      return UTF_8;
    }
    int bad = scan(raw, 0, UTF_8, chars -> {});
    return bad < 0 || isMostlyUtf8(raw, bad) ? UTF_8 : WINDOWS_1252;
  }

  /** Tells damaged UTF-8 from another encoding, by the characters around the first bad byte. */
  private static boolean isMostlyUtf8(byte[] raw, int bad) {
    int from = Math.max(0, bad - CHUNK);
    String near = new String(raw, from, Math.min(2 * CHUNK, raw.length - from), UTF_8);
    long broken = near.chars().filter(c -> c == 0xFFFD).count();
    return near.chars().filter(c -> c >= 0x80).count() >= 2 * broken;
  }

  private static Text decode(Source source, Charset charset, byte[] mark) {
    byte[] raw = source.bytes;
    Text text;
    int bad;
    if (charset.equals(UTF_8)) {
      bad = scan(raw, mark.length, UTF_8, chars -> {});
      text = new Text(source.name, raw, mark.length, charset, mark);
    } else {
      var utf8 = new ByteArrayOutputStream();
      bad =
          scan(
              raw,
              mark.length,
              charset,
              chars -> {
                byte[] more = chars.toString().getBytes(UTF_8);
                Source.checkSize(source.name, (long) utf8.size() + more.length);
                utf8.writeBytes(more);
              });
      text = new Text(source.name, utf8.toByteArray(), 0, charset, mark);
    }
    int zero = firstZero(text.bytes);
    if (zero >= 0) {
      throw text.mistake(
          zero,
          "expected text, found binary data; for raw keys pass --binary and --type, and unpack"
              + " an archive or save a spreadsheet as CSV first");
    }
    if (bad >= 0) {
      throw text.mistake(
          charset.equals(UTF_8) ? bad : text.bytes.length,
          "byte 0x%02X is not valid in %s; name the encoding with --encoding (ISO-8859-1 takes any byte)"
              .formatted(raw[bad], charset));
    }
    return text;
  }

  /** Decodes piece by piece, and returns the offset of the first invalid byte, or -1. */
  private static int scan(byte[] raw, int from, Charset charset, Consumer<CharBuffer> pieces) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(raw, from, raw.length - from);
    CharBuffer chars = CharBuffer.allocate(CHUNK);
    CoderResult result;
    do {
      result = decoder.decode(in, chars.clear(), true);
      pieces.accept(chars.flip());
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }

  private static int indexOf(byte[] bytes, int from, int to, int wanted) {
    for (int i = from; i < to; i++) {
      if (bytes[i] == wanted) {
        return i;
      }
    }
    return -1;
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
    int count = 0;
    for (int i = from; i < to; i++) {
      count += bytes[i] == lineEnd ? 1 : 0;
    }
    return count;
  }

  /** Returns the line end that the first line has. */
  String newline() {
    int end = indexOf(bytes, 0, bytes.length, lineEnd);
    return end > 0 && bytes[end - 1] == '\r' && lineEnd == '\n'
        ? "\r\n"
        : Character.toString(lineEnd);
  }

  /** Returns a message that begins with the file and the line of this offset. */
  String at(int offset, String message) {
    Part part = parts.get(0);
    for (Part later : parts) {
      part = later.offset <= offset ? later : part;
    }
    return part.file
        + ", line "
        + (part.line + countLineEnds(part.offset, offset))
        + ": "
        + message;
  }

  InputException mistake(int offset, String message) {
    return new InputException(at(offset, message));
  }
}
