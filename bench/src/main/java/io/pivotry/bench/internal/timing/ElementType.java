package io.pivotry.bench.internal.timing;

import io.pivotry.api.Sorter;
import io.pivotry.bench.internal.inputs.NumberType;
import io.pivotry.internal.plan.KeyType;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;

/** The types of the arrays that can be timed. */
public enum ElementType {
  INT(int[].class, KeyType.INT, Integer.BYTES),
  LONG(long[].class, KeyType.LONG, Long.BYTES),
  FLOAT(float[].class, KeyType.FLOAT, Float.BYTES),
  DOUBLE(double[].class, KeyType.DOUBLE, Double.BYTES),
  /** Strings, which are sorted through {@code long} keys. The size is that of a short word. */
  TEXT(String[].class, KeyType.LONG, 24);

  private final Class<?> arrayClass;
  private final KeyType keyType;
  private final int bytes;

  ElementType(Class<?> arrayClass, KeyType keyType, int bytes) {
    this.arrayClass = arrayClass;
    this.keyType = keyType;
    this.bytes = bytes;
  }

  /** Returns the type of an array of keys. */
  public static ElementType ofArray(Object keys) {
    return Arrays.stream(values())
        .filter(type -> type.arrayClass.isInstance(keys))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("cannot time " + keys.getClass()));
  }

  /** Returns the type of generated keys. */
  public static ElementType of(NumberType type) {
    return valueOf(type.name());
  }

  /** Returns the storage that a composition is specialized for. */
  public KeyType keyType() {
    return keyType;
  }

  /** Returns what sorts an array of this type with a sorter. */
  public Consumer<Object> sortWith(Sorter sorter) {
    return switch (this) {
      case INT -> a -> sorter.sort((int[]) a);
      case LONG -> a -> sorter.sort((long[]) a);
      case FLOAT -> a -> sorter.sort((float[]) a);
      case DOUBLE -> a -> sorter.sort((double[]) a);
      case TEXT -> a -> sorter.sort((String[]) a);
    };
  }

  int bytes() {
    return bytes;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
