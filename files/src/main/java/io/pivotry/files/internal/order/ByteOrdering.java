package io.pivotry.files.internal.order;

/** An order of strings of bytes, given by a rank for each byte. */
public final class ByteOrdering {
  /** The order of the unsigned bytes, which for UTF-8 is that of the code points. */
  public static final ByteOrdering UNSIGNED = new ByteOrdering(identity(), true);

  /**
   * The order that {@link String#compareTo} gives to UTF-8. The characters from U+E000 to U+FFFF,
   * which begin with the bytes EE and EF, follow the surrogate pairs, which begin with F0 to F4.
   */
  public static final ByteOrdering UTF_16 = UNSIGNED.moving(0xEE, 0xEF, 0xF5);

  private final byte[] ranks;

  /** Whether each byte below 0x80 is its own rank. */
  private final boolean keepsAscii;

  private ByteOrdering(byte[] ranks, boolean keepsAscii) {
    this.keepsAscii = keepsAscii;
    this.ranks = ranks;
  }

  private static byte[] identity() {
    byte[] ranks = new byte[256];
    for (int b = 0; b < ranks.length; b++) {
      ranks[b] = (byte) b;
    }
    return ranks;
  }

  /** Returns this order with the letters a to z ranked as their capitals. */
  public ByteOrdering foldingCase() {
    return moving('a', 'z', 'A');
  }

  private ByteOrdering moving(int first, int last, int rankOfFirst) {
    byte[] moved = ranks.clone();
    for (int b = first; b <= last; b++) {
      moved[b] = (byte) (rankOfFirst + b - first);
    }
    return new ByteOrdering(moved, keepsAscii && first >= 0x80);
  }

  /** Replaces each of the eight bytes of a word by its rank. */
  long rank(long word) {
    if (keepsAscii && (word & 0x8080_8080_8080_8080L) == 0) {
      return word;
    }
    long ranked = 0;
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      ranked |= (ranks[(int) (word >>> shift) & 0xFF] & 0xFFL) << shift;
    }
    return ranked;
  }
}
