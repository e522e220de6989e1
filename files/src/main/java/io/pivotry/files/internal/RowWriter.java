package io.pivotry.files.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a table's rows as the file had them: in its encoding, each with its own line end.
 *
 * <p>Sorted rows lie all over memory, so fetching them takes longer than writing them. All cores
 * therefore copy stretches of rows into buffers, which are then written in turn.
 */
final class RowWriter implements Sorted {
  private static final int BUFFER_BYTES = 1 << 19;
  private static final int BUFFERS_PER_CORE = 4;
  private static final int BATCH_ROWS = 64;

  private final Text text;
  private final int[] starts;
  private final int[] rows;

  /** Prepares to write what precedes the table's rows, and then the rows with these numbers. */
  RowWriter(Table table, int[] rows) {
    this.text = table.text;
    this.starts = table.starts;
    this.rows = rows;
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    out.write(text.encoding.mark());
    writeLines(text.start, starts[0], out);
    // A stretch of average rows fills half of a buffer.
    int stretch = (int) (1 + (long) BUFFER_BYTES / 2 * starts.length / (text.bytes.length + 1));
    int count = BUFFERS_PER_CORE * Runtime.getRuntime().availableProcessors();
    List<Buffer> buffers = new ArrayList<>();
    while (buffers.size() < Math.min(count, rows.length / stretch + 1)) {
      buffers.add(new Buffer());
    }
    for (int next = 0; next < rows.length; ) {
      for (Buffer buffer : buffers) {
        buffer.next = next;
        next += Math.min(stretch, rows.length - next);
        buffer.end = next;
      }
      buffers.parallelStream().forEach(Buffer::fill);
      for (Buffer buffer : buffers) {
        buffer.drain(out);
      }
    }
  }

  /**
   * Holds the first rows of a stretch. Those from {@code next} to {@code end} are still to come.
   */
  private final class Buffer {
    private final byte[] bytes = new byte[Math.min(BUFFER_BYTES, text.bytes.length)];
    private int size;
    private int next;
    private int end;

    /** Kept only so that the compiler does not remove the reads that make it. */
    @SuppressWarnings("unused")
    private int prefetched;

    /** Copies rows up to one that does not fit, or is the last of the text and may lack its end. */
    void fill() {
      byte[] source = text.bytes;
      int filled = 0;
      int at = next;
      for (int batchEnd = at; at < end; at++) {
        if (at == batchEnd) {
          batchEnd = Math.min(end, at + BATCH_ROWS);
          prefetch(at, batchEnd);
        }
        int from = starts[rows[at]];
        int to = starts[rows[at] + 1];
        if (to - from > bytes.length - filled || to == source.length) {
          break;
        }
        System.arraycopy(source, from, bytes, filled, to - from);
        filled += to - from;
      }
      size = filled;
      next = at;
    }

    /** Touches both ends of some rows. In a loop of their own, the cache misses overlap. */
    private void prefetch(int from, int to) {
      int sum = 0;
      for (int i = from; i < to; i++) {
        sum += starts[rows[i]];
      }
      for (int i = from; i < to; i++) {
        sum += text.bytes[starts[rows[i]]] + text.bytes[starts[rows[i] + 1] - 1];
      }
      prefetched = sum;
    }

    void drain(OutputStream out) throws IOException {
      encode(bytes, 0, size, out);
      while (next < end) {
        int row = rows[next++];
        writeLines(starts[row], starts[row + 1], out);
        fill();
        encode(bytes, 0, size, out);
      }
    }
  }

  private void writeLines(int from, int to, OutputStream out) throws IOException {
    encode(text.bytes, from, to - from, out);
    if (text.lacksLineEnd(from, to)) {
      out.write(text.newline().getBytes(text.encoding.charset()));
    }
  }

  private void encode(byte[] bytes, int from, int length, OutputStream out) throws IOException {
    if (text.encoding.charset().equals(UTF_8)) {
      out.write(bytes, from, length);
    } else {
      out.write(new String(bytes, from, length, UTF_8).getBytes(text.encoding.charset()));
    }
  }
}
