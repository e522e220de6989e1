package io.pivotry.files.internal.order;

/**
 * A key that is one signed {@code long} for each row. Only the bits of its distance from the
 * smallest key are read, so keys in a narrow range are one piece. The depth counts bits.
 */
public final class LongKey implements SortKey {
  private final long[] keys;
  private final long min;
  private final int length;

  /** Wraps the keys, which are not copied. */
  public LongKey(long[] keys) {
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (long key : keys) {
      min = Math.min(min, key);
      max = Math.max(max, key);
    }
    this.keys = keys;
    this.min = min;
    length = Long.SIZE - Long.numberOfLeadingZeros(max - min);
  }

  @Override
  public long piece(int row, int depth, int bits) {
    int taken = Math.min(bits, length - depth);
    return ((keys[row] - min) >>> (length - depth - taken)) & ((1L << taken) - 1);
  }

  @Override
  public int next(long piece, int depth, int bits) {
    return depth + bits < length ? depth + bits : END;
  }
}
