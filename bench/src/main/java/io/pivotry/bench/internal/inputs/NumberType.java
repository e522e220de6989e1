package io.pivotry.bench.internal.inputs;

import io.pivotry.internal.plan.KeyType;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * The key types that inputs are made for. While an input is made, each key is a {@code long} code:
 * the number itself or its floating-point bits. Codes of the keys that distributions sort, which
 * are never negative floating-point numbers, are ordered as the keys are.
 */
public enum NumberType {
  INT(KeyType.INT, Integer.SIZE),
  LONG(KeyType.LONG, Long.SIZE),
  FLOAT(KeyType.FLOAT, Float.SIZE),
  DOUBLE(KeyType.DOUBLE, Double.SIZE);

  private final KeyType keyType;
  private final int bits;

  NumberType(KeyType keyType, int bits) {
    this.keyType = keyType;
    this.bits = bits;
  }

  /** Returns the storage that a composition is specialized for. */
  public KeyType keyType() {
    return keyType;
  }

  /** Returns the size of one key. */
  public int bytes() {
    return bits / Byte.SIZE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  long whole(long value) {
    return switch (this) {
      case INT, LONG -> value;
      case FLOAT -> Float.floatToRawIntBits((float) value);
      case DOUBLE -> Double.doubleToRawLongBits((double) value);
    };
  }

  long uniform(SplittableRandom random) {
    return switch (this) {
      case INT -> random.nextInt();
      case LONG -> random.nextLong();
      case FLOAT -> Float.floatToRawIntBits(random.nextFloat());
      case DOUBLE -> Double.doubleToRawLongBits(random.nextDouble());
    };
  }

  /** Standard normal; whole numbers are scaled so that their range spans 16 deviations. */
  long gaussian(SplittableRandom random) {
    double x = random.nextGaussian();
    return switch (this) {
      case INT, LONG -> (long) Math.scalb(x, bits - 4);
      case FLOAT -> Float.floatToRawIntBits((float) x);
      case DOUBLE -> Double.doubleToRawLongBits(x);
    };
  }

  long exponential(SplittableRandom random) {
    long leadingBit = 1L << random.nextInt(bits - 1);
    return whole(leadingBit + random.nextLong(leadingBit));
  }

  Object toArray(long[] codes) {
    return switch (this) {
      case INT -> Arrays.stream(codes).mapToInt(code -> (int) code).toArray();
      case LONG -> codes;
      case FLOAT -> {
        float[] keys = new float[codes.length];
        for (int i = 0; i < keys.length; i++) {
          keys[i] = Float.intBitsToFloat((int) codes[i]);
        }
        yield keys;
      }
      case DOUBLE -> Arrays.stream(codes).mapToDouble(Double::longBitsToDouble).toArray();
    };
  }
}
