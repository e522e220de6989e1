package io.pivotry.files.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.pivotry.files.internal.types.Padding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * Reads CSV records with their places in the text. The parser is given one character per byte, so
 * that its positions are offsets and its fields are UTF-8.
 */
final class Records {
  /** The delimiter of a table with one column; no text holds it. */
  static final char NONE = 0;

  /** One record, which begins at an offset in the text and takes some lines. */
  record Row(int offset, int lines, List<String> fields) {
    int width() {
      return fields.size();
    }

    /** Returns a field in UTF-8; one that is missing is empty. */
    byte[] bytes(int column) {
      return column < width() ? fields.get(column).getBytes(ISO_8859_1) : new byte[0];
    }

    /** Returns a field without its padding. */
    String text(int column) {
      byte[] bytes = bytes(column);
      return Padding.strip(bytes, 0, bytes.length, false);
    }

    /** Returns the fields that are not empty. */
    List<String> filled() {
      return IntStream.range(0, width())
          .mapToObj(this::text)
          .filter(cell -> !cell.isEmpty())
          .toList();
    }

    /** Returns the columns with exactly this name, or else those with it in another letter case. */
    List<Integer> columnsNamed(String name) {
      String wanted = Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
      List<Integer> alike =
          IntStream.range(0, width())
              .filter(column -> !wanted.isEmpty() && text(column).equalsIgnoreCase(wanted))
              .boxed()
              .toList();
      List<Integer> exact = alike.stream().filter(column -> text(column).equals(wanted)).toList();
      return exact.isEmpty() ? alike : exact;
    }
  }

  private final Text text;
  private final int from;
  private final Iterator<CSVRecord> records;
  private final CSVParser parser;
  private long parserLines;
  private int linesRead;

  Records(Text text, int from, char delimiter, boolean quotes) {
    this.text = text;
    this.from = from;
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setQuote(quotes ? Character.valueOf('"') : null)
            .setIgnoreSurroundingSpaces(true)
            .get();
    var in = new ByteArrayInputStream(text.bytes, from, text.bytes.length - from);
    try {
      parser = format.parse(new InputStreamReader(in, ISO_8859_1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    records = parser.iterator();
  }

  /** Returns the next record, or null at the end. */
  @Nullable Row next() {
    Row row = read();
    // The parser takes CR CR LF for the end of a row, and then an empty row.
    while (row != null
        && row.offset > from
        && text.bytes[row.offset - 1] != text.lineEnd
        && row.fields.equals(List.of(""))) {
      row = read();
    }
    linesRead += row == null ? 0 : row.lines;
    return row;
  }

  private @Nullable Row read() {
    try {
      if (!records.hasNext()) {
        return null;
      }
    } catch (UncheckedIOException e) {
      int offset = from;
      for (int line = 0; line < linesRead; line++) {
        offset = text.nextLine(offset);
      }
      throw text.mistake(
          offset,
          "a quoted field is not closed, or text follows its closing quote; double the quotes"
              + " inside it, or pass --no-quotes");
    }
    CSVRecord record = records.next();
    List<String> fields = Arrays.asList(record.values());
    int lines = 1;
    if (parser.getCurrentLineNumber() > parserLines + 1) {
      lines += (int) String.join("", fields).chars().filter(c -> c == text.lineEnd).count();
    }
    parserLines = parser.getCurrentLineNumber();
    return new Row(from + (int) record.getCharacterPosition(), lines, fields);
  }
}
