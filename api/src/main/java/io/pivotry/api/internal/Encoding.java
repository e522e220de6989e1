package io.pivotry.api.internal;

/**
 * Maps floating-point numbers one to one onto integers whose signed order is that of {@link
 * Double#compare}, with the NaNs last in some fixed order.
 *
 * <p>Flipping the magnitude of a negative number leaves the NaNs with a sign bit at the bottom;
 * subtracting their count wraps them around to the top.
 */
public final class Encoding {
  /** The number of {@code float} NaNs with the sign bit set. */
  public static final int FLOAT_NANS = (1 << 23) - 1;

  /** The number of {@code double} NaNs with the sign bit set. */
  public static final long DOUBLE_NANS = (1L << 52) - 1;

  private Encoding() {}

  public static int encode(float value) {
    return flip(Float.floatToRawIntBits(value)) - FLOAT_NANS;
  }

  public static long encode(double value) {
    return flip(Double.doubleToRawLongBits(value)) - DOUBLE_NANS;
  }

  /** Like {@link #encode(double)}, but gives all NaNs one key, as a stable sort needs. */
  public static long encodeCanonical(double value) {
    return flip(Double.doubleToLongBits(value)) - DOUBLE_NANS;
  }

  public static float decodeFloat(long key) {
    return Float.intBitsToFloat(flip((int) key + FLOAT_NANS));
  }

  public static double decodeDouble(long key) {
    return Double.longBitsToDouble(flip(key + DOUBLE_NANS));
  }

  private static int flip(int bits) {
    return bits ^ (bits >> 31 >>> 1);
  }

  private static long flip(long bits) {
    return bits ^ (bits >> 63 >>> 1);
  }
}
