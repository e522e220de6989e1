package io.pivotry.testing;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A primitive type. Tests hold its keys as raw bits, so that one test serves all seven. */
public enum Primitive {
  INT(int.class),
  LONG(long.class),
  FLOAT(float.class),
  DOUBLE(double.class),
  SHORT(short.class),
  CHAR(char.class),
  BYTE(byte.class);

  /** The types that have every operation. */
  public static final List<Primitive> WIDE = List.of(INT, LONG, FLOAT, DOUBLE);

  private final Class<?> element;

  Primitive(Class<?> element) {
    this.element = element;
  }

  /** Returns a new array of the keys with these bits. */
  public Object array(long[] bits) {
    Object array = Array.newInstance(element, bits.length);
    for (int i = 0; i < bits.length; i++) {
      switch (this) {
        case INT -> ((int[]) array)[i] = (int) bits[i];
        case LONG -> ((long[]) array)[i] = bits[i];
        case FLOAT -> ((float[]) array)[i] = Float.intBitsToFloat((int) bits[i]);
        case DOUBLE -> ((double[]) array)[i] = Double.longBitsToDouble(bits[i]);
        case SHORT -> ((short[]) array)[i] = (short) bits[i];
        case CHAR -> ((char[]) array)[i] = (char) bits[i];
        case BYTE -> ((byte[]) array)[i] = (byte) bits[i];
      }
    }
    return array;
  }

  /** Returns the bits of an array's keys. */
  public long[] bits(Object array) {
    long[] bits = new long[Array.getLength(array)];
    for (int i = 0; i < bits.length; i++) {
      bits[i] =
          switch (this) {
            case INT -> ((int[]) array)[i];
            case LONG -> ((long[]) array)[i];
            case FLOAT -> Float.floatToRawIntBits(((float[]) array)[i]);
            case DOUBLE -> Double.doubleToRawLongBits(((double[]) array)[i]);
            case SHORT -> ((short[]) array)[i];
            case CHAR -> ((char[]) array)[i];
            case BYTE -> ((byte[]) array)[i];
          };
    }
    return bits;
  }

  /** Returns the keys with a range sorted by the JDK. */
  public long[] sorted(long[] bits, int from, int to) {
    Object array = array(bits);
    switch (this) {
      case INT -> Arrays.sort((int[]) array, from, to);
      case LONG -> Arrays.sort((long[]) array, from, to);
      case FLOAT -> Arrays.sort((float[]) array, from, to);
      case DOUBLE -> Arrays.sort((double[]) array, from, to);
      case SHORT -> Arrays.sort((short[]) array, from, to);
      case CHAR -> Arrays.sort((char[]) array, from, to);
      case BYTE -> Arrays.sort((byte[]) array, from, to);
    }
    return bits(array);
  }

  public long[] sorted(long[] bits) {
    return sorted(bits, 0, bits.length);
  }

  /** Returns the indexes of the keys as the JDK's stable sort orders them. */
  public int[] stableOrder(long[] bits) {
    return IntStream.range(0, bits.length)
        .boxed()
        .sorted((i, j) -> compare(bits[i], bits[j]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  public int compare(long a, long b) {
    return this == FLOAT || this == DOUBLE
        ? Double.compare(toDouble(a), toDouble(b))
        : Long.compare(a, b);
  }

  double toDouble(long bits) {
    return this == FLOAT ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
  }

  /** Returns the bits of a whole number, cast to this type. */
  public long whole(long value) {
    return switch (this) {
      case FLOAT -> Float.floatToRawIntBits((float) value);
      case DOUBLE -> Double.doubleToRawLongBits((double) value);
      default -> truncate(value);
    };
  }

  /** Keeps as many low bits as a key has. */
  long truncate(long bits) {
    return switch (this) {
      case LONG, DOUBLE -> bits;
      case INT, FLOAT -> (int) bits;
      case SHORT -> (short) bits;
      case CHAR -> (char) bits;
      case BYTE -> (byte) bits;
    };
  }

  /**
   * Returns the keys at and beside the ends of the type and zero. For floating point these are both
   * zeros, both infinities, the largest and smallest numbers, and quiet NaNs of either sign.
   */
  long[] extremes() {
    long sign =
        switch (this) {
          case LONG, DOUBLE -> Long.MIN_VALUE;
          case INT, FLOAT -> Integer.MIN_VALUE;
          case SHORT, CHAR -> Short.MIN_VALUE;
          case BYTE -> Byte.MIN_VALUE;
        };
    long infinity = this == FLOAT ? 0x7f800000L : this == DOUBLE ? 0x7ffL << 52 : 3;
    long nan = infinity | infinity >> 1;
    return LongStream.of(0, 1, whole(1), infinity - 1, infinity, nan, nan + 1, ~sign - 1, ~sign)
        .flatMap(bits -> LongStream.of(bits, bits ^ sign))
        .map(this::truncate)
        .toArray();
  }
}
