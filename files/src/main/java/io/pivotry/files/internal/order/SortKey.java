package io.pivotry.files.internal.order;

/**
 * A key of each row, read as a sequence of small unsigned numbers, its <em>pieces</em>. The first
 * piece in which two rows differ decides their order. A <em>depth</em> says how far a key has been
 * read, from 0, in a unit of the key's choice.
 *
 * <p>Many threads read a key at once, but a row's first read is by one thread alone.
 */
public interface SortKey {
  /** The depth after the last piece. */
  int END = -1;

  /** Returns a row's piece at a depth, in at most {@code bits} bits, which are 32 to 56. */
  long piece(int row, int depth, int bits);

  /** Returns the depth that follows this piece, or {@link #END}. */
  int next(long piece, int depth, int bits);

  /** Returns by how much, up to a limit, the depth can grow before two rows may differ. */
  default int commonLength(int row, int other, int depth, int limit) {
    return 0;
  }

  /** Brings the piece at a depth into the cache, and returns something that was read. */
  default int prefetch(int row, int depth) {
    return 0;
  }

  /** Returns the key that gives the opposite order. Rows that tie still tie. */
  default SortKey reversed() {
    SortKey ascending = this;
    return new SortKey() {
      @Override
      public long piece(int row, int depth, int bits) {
        return (1L << bits) - 1 - ascending.piece(row, depth, bits);
      }

      @Override
      public int next(long piece, int depth, int bits) {
        return ascending.next((1L << bits) - 1 - piece, depth, bits);
      }

      @Override
      public int prefetch(int row, int depth) {
        return ascending.prefetch(row, depth);
      }

      @Override
      public int commonLength(int row, int other, int depth, int limit) {
        return ascending.commonLength(row, other, depth, limit);
      }
    };
  }
}
