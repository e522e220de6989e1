package io.pivotry.files.internal.order;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pivotry.files.internal.InputException;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;

/**
 * One slice of an array of UTF-8 for each row. The bounds of a slice are packed into a {@code
 * long}, its <em>span</em>, so that rows cost no objects.
 */
public final class Cells {
  /** The span of an empty cell. */
  public static final long EMPTY = 0;

  private static final int MAX_BYTES = Integer.MAX_VALUE - 16;

  private final byte[] bytes;
  private final long[] spans;

  private Cells(byte[] bytes, long[] spans) {
    this.bytes = bytes;
    this.spans = spans;
  }

  /** Returns slices of an array, which is not copied. The function is called by many threads. */
  public static Cells of(byte[] bytes, int size, IntToLongFunction spanOfRow) {
    long[] spans = new long[size];
    Blocks.forEach(
        size,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            spans[row] = spanOfRow.applyAsLong(row);
          }
        });
    return new Cells(bytes, spans);
  }

  /** Returns cells that hold a copy of some texts. The function is called by many threads. */
  public static Cells ofTexts(int size, IntFunction<String> textOfRow) {
    long[] spans = new long[size];
    List<byte[]> blocks =
        Blocks.map(
            size,
            (from, to) -> {
              var block = new ByteArrayOutputStream();
              for (int row = from; row < to; row++) {
                int start = block.size();
                block.writeBytes(textOfRow.apply(row).getBytes(UTF_8));
                spans[row] = span(start, block.size());
              }
              return block.toByteArray();
            });
    long length = blocks.stream().mapToLong(block -> block.length).sum();
    if (length > MAX_BYTES) {
      throw new InputException("the limit for the keys of a column is 2 GB; split the file");
    }
    byte[] bytes = new byte[(int) length];
    int offset = 0;
    int row = 0;
    for (byte[] block : blocks) {
      System.arraycopy(block, 0, bytes, offset, block.length);
      for (int end = Math.min(size, row + Blocks.SIZE); row < end; row++) {
        spans[row] += span(offset, offset);
      }
      offset += block.length;
    }
    return new Cells(bytes, spans);
  }

  /** Packs the bounds of a slice. */
  public static long span(int from, int to) {
    return (long) from << Integer.SIZE | to;
  }

  /** Returns where a span begins. */
  public static int start(long span) {
    return (int) (span >>> Integer.SIZE);
  }

  /** Returns where a span ends, exclusively. */
  public static int end(long span) {
    return (int) span;
  }

  public byte[] bytes() {
    return bytes;
  }

  public int size() {
    return spans.length;
  }

  public int from(int row) {
    return start(spans[row]);
  }

  public int to(int row) {
    return end(spans[row]);
  }

  public boolean isEmpty(int row) {
    return from(row) == to(row);
  }

  public boolean hasEmpty() {
    return Blocks.findFirst(size(), this::isEmpty) >= 0;
  }

  public String text(int row) {
    return new String(bytes, from(row), to(row) - from(row), UTF_8);
  }

  /** Returns these cells with those emptied whose rows pass a test. */
  public Cells without(IntPredicate test) {
    IntPredicate emptied = row -> !isEmpty(row) && test.test(row);
    return Blocks.findFirst(size(), emptied) < 0
        ? this
        : of(bytes, size(), row -> emptied.test(row) ? EMPTY : spans[row]);
  }
}
