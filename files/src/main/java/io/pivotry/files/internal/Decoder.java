package io.pivotry.files.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.pivotry.files.internal.Text.Encoding;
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

/** Finds out the encoding of a file, and makes a {@link Text} of it. */
final class Decoder {
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private static final Charset UTF_32 = Charset.forName("UTF-32");

  /** UTF-32 comes first, because its little-endian mark begins with that of UTF-16. */
  private static final List<Charset> UNICODE =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

  private static final int CHUNK = 1 << 16;

  private Decoder() {}

  /** Decodes a file. A byte-order mark counts for more than the given encoding. */
  static Text decode(Source source, @Nullable Charset given, boolean quotes) {
    byte[] raw = source.bytes;
    if (given == null && isAscii(raw)) {
      return new Text(
          source.name, raw, 0, new Encoding(UTF_8, false, true), Text.lineEnd(raw, quotes));
    }
    Encoding encoding = marked(raw);
    if (encoding == null) {
      // These two leave the byte order open, and would write a mark that the file did not have.
      boolean wide = UTF_16.equals(given) || UTF_32.equals(given);
      encoding = new Encoding(given == null || wide ? detect(raw, wide) : given, false, false);
    }
    return convert(source, encoding, quotes);
  }

  /** Takes a file's bytes as they are, unless it is UTF-16 or UTF-32 or an encoding is given. */
  static Text asBytes(Source source, @Nullable Charset given) {
    byte[] raw = source.bytes;
    return given != null || marked(raw) != null || firstZero(raw) >= 0
        ? decode(source, given, false)
        : new Text(
            source.name, raw, 0, new Encoding(UTF_8, false, false), Text.lineEnd(raw, false));
  }

  /** Returns the encoding whose byte-order mark the bytes begin with, or null. */
  private static @Nullable Encoding marked(byte[] raw) {
    return UNICODE.stream()
        .map(charset -> new Encoding(charset, true, false))
        .filter(
            form ->
                Arrays.equals(
                    Arrays.copyOf(raw, Math.min(raw.length, form.mark().length)), form.mark()))
        .findFirst()
        .orElse(null);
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
    return Blocks.search(bytes.length, (from, to) -> Text.indexOf(bytes, from, to, 0));
  }

  private static Charset detect(byte[] raw, boolean wide) {
    byte[] head = Arrays.copyOf(raw, Math.min(raw.length, CHUNK));
    if (firstZero(head) >= 0) {
      return UNICODE.stream().filter(each -> isWide(head, each, wide)).findFirst().orElse(UTF_8);
    }
    int bad = scan(raw, 0, UTF_8, chars -> {});
    return bad < 0 || isMostlyUtf8(raw, bad) ? UTF_8 : WINDOWS_1252;
  }

  /**
   * Tells whether bytes with zeros are text in an encoding. That shows in the line ends: read in
   * the wrong one, most are lost. Unless the user says otherwise, lines of ASCII with a zero byte
   * beside their ends are just that, though each two letters would also make a Chinese character.
   */
  private static boolean isWide(byte[] head, Charset charset, boolean said) {
    String wide = new String(head, charset);
    String narrow = new String(head, ISO_8859_1);
    boolean ascii = wide.chars().allMatch(c -> c < 0x80);
    boolean strayZeros = narrow.replaceAll("\0?[\r\n]\0?", "").matches("[\t -~]*");
    return wide.indexOf(0) < 0
        && (said
            ? ascii || lineEnds(wide) > 0
            : 2 * lineEnds(wide) > lineEnds(narrow) && (ascii || !strayZeros));
  }

  private static long lineEnds(String text) {
    return text.chars().filter(c -> c == '\n' || c == '\r').count();
  }

  /** Tells damaged UTF-8 from another encoding, by the characters around the first bad byte. */
  private static boolean isMostlyUtf8(byte[] raw, int bad) {
    int from = Math.max(0, bad - CHUNK);
    String near = new String(raw, from, Math.min(2 * CHUNK, raw.length - from), UTF_8);
    long broken = near.chars().filter(c -> c == 0xFFFD).count();
    return near.chars().filter(c -> c >= 0x80).count() >= 2 * broken;
  }

  private static Text convert(Source source, Encoding encoding, boolean quotes) {
    byte[] raw = source.bytes;
    Charset charset = encoding.charset();
    boolean inPlace = charset.equals(UTF_8);
    int start = encoding.mark().length;
    var utf8 = new ByteArrayOutputStream();
    Consumer<CharBuffer> copy =
        chars -> {
          byte[] more = chars.toString().getBytes(UTF_8);
          Source.checkSize(source.name, (long) utf8.size() + more.length);
          utf8.writeBytes(more);
        };
    int bad = scan(raw, start, charset, inPlace ? chars -> {} : copy);
    byte[] bytes = inPlace ? raw : utf8.toByteArray();
    Text text =
        new Text(source.name, bytes, inPlace ? start : 0, encoding, Text.lineEnd(bytes, quotes));
    int zero = firstZero(text.bytes);
    if (zero >= 0) {
      throw text.mistake(
          zero,
          "expected text, found binary data; for raw keys pass --binary and --type, for wide text"
              + " --encoding, and unpack an archive or save a spreadsheet as CSV first");
    }
    if (bad >= 0) {
      throw text.mistake(
          inPlace ? bad : bytes.length,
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
}
