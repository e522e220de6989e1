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
    long difference = a - b;
    return (int) ((difference ^ ((a ^ b) & (difference ^ a))) >>> 63);
  }

  @Override
  default boolean numeric() {
    return true;
  }
}
