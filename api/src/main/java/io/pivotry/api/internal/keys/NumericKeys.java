package io.pivotry.api.internal.keys;

/** Keys whose order is that of their {@code long} values. */
public interface NumericKeys extends BoundKeys {
  @Override
  default boolean less(long a, long b) {
    return a < b;
  }

  /**
   * Arithmetic, because the JIT compiles a conditional to a branch if it first sees sorted keys.
   */
  @Override
  default int lessBit(long a, long b) {
    return (int) (negativeIfLess(a, b) >>> 63);
  }

  @Override
  default long min(long a, long b) {
    return b ^ ((a ^ b) & (negativeIfLess(a, b) >> 63));
  }

  /** The difference, with its sign put right where it overflows (Hacker's Delight, 2-12). */
  private static long negativeIfLess(long a, long b) {
    long difference = a - b;
    return difference ^ ((a ^ b) & (difference ^ a));
  }

  @Override
  default boolean numeric() {
    return true;
  }
}
