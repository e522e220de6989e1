package io.pivotry.files.internal.order;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A key that is a string of bytes for each row. The depth counts bytes. No string may hold a zero
 * byte, because zeros fill up the last piece and so mark the end.
 */
public abstract class BytesKey implements SortKey {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final ByteOrdering ordering;

  protected BytesKey(ByteOrdering ordering) {
    this.ordering = ordering;
  }

  /** Returns the key that reads cells where they lie. */
  public static SortKey of(Cells cells, ByteOrdering ordering) {
    return new BytesKey(ordering) {
      @Override
      protected byte[] bytes(int row) {
        return cells.bytes();
      }

      @Override
      public int prefetch(int row, int depth) {
        int at = cells.from(row) + depth;
        return at < cells.bytes().length ? cells.bytes()[at] : 0;
      }

      @Override
      protected long span(int row) {
        return Cells.span(cells.from(row), cells.to(row));
      }
    };
  }

  /** Returns the array that holds a row's string. */
  protected abstract byte[] bytes(int row);

  /** Returns the {@linkplain Cells#span span} of a row's string in that array. */
  protected abstract long span(int row);

  @Override
  public long piece(int row, int depth, int bits) {
    byte[] bytes = bytes(row);
    long span = span(row);
    int from = Cells.start(span) + depth;
    int width = bits / Byte.SIZE;
    int count = Math.min(width, Cells.end(span) - from);
    // No branch depends on the string, so that the cache misses of many rows can overlap.
    long word =
        from <= bytes.length - Long.BYTES
            ? (long) WORDS.get(bytes, from)
            : (long) WORDS.get(Arrays.copyOfRange(bytes, from, from + Long.BYTES), 0);
    long kept = word & ~(-1L >>> (Byte.SIZE * count));
    return ordering.rank(kept) >>> (Long.SIZE - Byte.SIZE * width);
  }

  @Override
  public int next(long piece, int depth, int bits) {
    return (piece & 0xFF) == 0 ? END : depth + bits / Byte.SIZE;
  }

  @Override
  public int commonLength(int row, int other, int depth, int limit) {
    long span = span(row);
    long otherSpan = span(other);
    int from = Cells.start(span) + depth;
    int otherFrom = Cells.start(otherSpan) + depth;
    int length =
        Math.min(limit, Math.min(Cells.end(span) - from, Cells.end(otherSpan) - otherFrom));
    int mismatch =
        Arrays.mismatch(
            bytes(row), from, from + length, bytes(other), otherFrom, otherFrom + length);
    return mismatch < 0 ? length : mismatch;
  }
}
