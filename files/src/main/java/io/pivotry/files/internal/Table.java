package io.pivotry.files.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pivotry.files.internal.Records.Row;
import io.pivotry.files.internal.order.Blocks;
import io.pivotry.files.internal.order.Cells;
import io.pivotry.files.internal.types.Column;
import io.pivotry.files.internal.types.DecimalMark;
import io.pivotry.files.internal.types.Padding;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The rows of a text file, and the columns to sort by. What precedes the rows stays in front. */
final class Table implements Column.Origin {
  /** Where a row begins, the bounds of its key, and the sort's own arrays and result. */
  private static final int BYTES_PER_ROW = 4 + 8 + 8 + 4 + 4;

  final Layout layout;
  final Text text;

  /** Where each row begins in the text, then the end of the text. */
  final int[] starts;

  private final boolean quotes;
  private final Consumer<String> notes;

  /** The cells of each key column, if the rows are split into fields. */
  private final List<Cells> fields = new ArrayList<>();

  /** Reads the rows. */
  Table(Layout layout, boolean quotes, Consumer<String> notes) {
    this.layout = layout;
    this.text = layout.text();
    this.quotes = quotes;
    this.notes = notes;
    starts = layout.delimiter() == null ? readLines() : readRecords(layout.delimiter());
  }

  int size() {
    return starts.length - 1;
  }

  /** Returns the cells of one of the layout's keys, without their padding. */
  Column column(int key) {
    return new Column(
        layout.delimiter() == null
            ? Padding.strip(text.bytes, starts, quotes, text.encoding.ascii())
            : fields.get(key),
        this);
  }

  /** Returns the lines as they are, but for their last byte if that ends the line. */
  Column lines() {
    byte[] bytes = text.bytes;
    return new Column(
        Cells.of(
            bytes,
            size(),
            row -> {
              int end = starts[row + 1];
              return Cells.span(starts[row], bytes[end - 1] == text.lineEnd ? end - 1 : end);
            }),
        this);
  }

  /** Returns a row's bytes as they are written. */
  ByteBuffer line(int row) {
    ByteBuffer line = ByteBuffer.wrap(text.bytes, starts[row], starts[row + 1] - starts[row]);
    if (!text.lacksLineEnd(starts[row], starts[row + 1])) {
      return line;
    }
    byte[] newline = text.newline().getBytes(UTF_8);
    return ByteBuffer.allocate(line.remaining() + newline.length).put(line).put(newline).flip();
  }

  /** Counts the lines that begin in each block of bytes first, so that all cores can list them. */
  private int[] readLines() {
    int first = layout.rowsStart();
    int size = Math.max(0, text.bytes.length - 1 - first); // No line begins after the last byte.
    List<Integer> counts =
        Blocks.map(size, (from, to) -> text.countLineEnds(first + from, first + to));
    int[] firstRows = new int[counts.size() + 1];
    firstRows[0] = layout.hasRows() ? 1 : 0;
    for (int block = 0; block < counts.size(); block++) {
      firstRows[block + 1] = firstRows[block] + counts.get(block);
    }
    int rows = firstRows[counts.size()];
    checkMemory(rows);
    int[] lineStarts = new int[rows + 1];
    lineStarts[0] = first;
    lineStarts[rows] = text.bytes.length;
    Blocks.forEach(
        size,
        (from, to) -> {
          int block = from / Blocks.SIZE;
          for (int row = firstRows[block], at = first + from; row < firstRows[block + 1]; row++) {
            at = text.nextLine(at);
            lineStarts[row] = at;
          }
        });
    return lineStarts;
  }

  private int[] readRecords(char delimiter) {
    List<ColumnChoice> keys = layout.keys();
    int width = layout.names().isEmpty() ? Integer.MAX_VALUE : layout.names().size();
    List<ByteArrayOutputStream> cells = new ArrayList<>();
    List<IntStream.Builder> cellEnds = new ArrayList<>();
    for (ColumnChoice key : keys) {
      width = Math.max(width, key.number());
      cells.add(new ByteArrayOutputStream());
      cellEnds.add(IntStream.builder().add(0));
    }
    IntStream.Builder rowStarts = IntStream.builder();
    Records records = new Records(text, layout.rowsStart(), delimiter, quotes);
    boolean noted = false;
    for (Row row; (row = records.next()) != null; ) {
      checkLineEndBefore(row);
      checkWidth(row, width);
      if (!noted && joinsRows(row, delimiter)) {
        noted = true;
        note(
            text.at(
                row.offset(),
                row.lines()
                    + " lines were read as one row, because quotes enclose them; pass --no-quotes"
                    + " if they are rows"));
      }
      rowStarts.add(row.offset());
      for (int key = 0; key < keys.size(); key++) {
        cells.get(key).writeBytes(row.bytes(keys.get(key).number() - 1));
        cellEnds.get(key).add(cells.get(key).size());
      }
    }
    int[] recordStarts = rowStarts.add(text.bytes.length).build().toArray();
    checkMemory(recordStarts.length - 1);
    for (int key = 0; key < keys.size(); key++) {
      byte[] bytes = cells.get(key).toByteArray();
      fields.add(
          Padding.strip(bytes, cellEnds.get(key).build().toArray(), false, text.encoding.ascii()));
    }
    return recordStarts;
  }

  /**
   * The parser ends a row at any CR or LF, but one that is not the file's may be a part of a field.
   */
  private void checkLineEndBefore(Row row) {
    int before = row.offset() - 1;
    if (before >= text.start && text.bytes[before] != text.lineEnd) {
      throw text.mistake(
          before,
          (text.lineEnd == '\n' ? "a CR with no LF" : "an LF")
              + " stands among other line ends; convert it, or put quotes around its field");
    }
  }

  private void checkWidth(Row row, int width) {
    for (int extra = width; extra < row.width(); extra++) {
      if (!row.text(extra).isEmpty()) {
        throw text.mistake(
            row.offset(),
            "%s fields, but the header has %s; put quotes around a field that holds the delimiter"
                .formatted(row.width(), width));
      }
    }
  }

  /**
   * Tells whether a row's quotes span lines that could each be a row, as a stray quote in one row
   * and an inch mark in another do. Files with tabs seldom have quotes, so there any lines count.
   */
  private boolean joinsRows(Row row, char delimiter) {
    if (row.lines() < 2) {
      return false;
    }
    for (int line = 0, at = row.offset(); delimiter != '\t' && line < row.lines(); line++) {
      int width = 1;
      for (int end = text.nextLine(at); at < end; at++) {
        width += text.bytes[at] == delimiter ? 1 : 0;
      }
      if (width < row.width()) {
        return false;
      }
    }
    return true;
  }

  private void checkMemory(int rows) {
    Source.checkMemory(text.name, text.bytes.length + (long) BYTES_PER_ROW * rows);
  }

  @Override
  public String at(int row, String message) {
    return text.at(starts[row], message);
  }

  @Override
  public void note(String message) {
    notes.accept(message);
  }

  @Override
  public boolean isFirstLine(int row) {
    return row == 0 && layout.names().isEmpty();
  }

  /** Semicolons separate the columns where the decimal mark is a comma. */
  @Override
  public DecimalMark usualMark() {
    return Character.valueOf(';').equals(layout.delimiter())
        ? DecimalMark.COMMA
        : DecimalMark.POINT;
  }
}
