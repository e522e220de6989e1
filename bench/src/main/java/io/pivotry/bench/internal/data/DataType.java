package io.pivotry.bench.internal.data;

import io.pivotry.internal.workbench.ConfigNode;
import java.util.List;
import java.util.Locale;

/** The types of keys that commands name. Each command takes those of one of the lists here. */
public enum DataType {
  INT(int.class, Integer.BYTES),
  LONG(long.class, Long.BYTES),
  FLOAT(float.class, Float.BYTES),
  DOUBLE(double.class, Double.BYTES),
  SHORT(short.class, Short.BYTES),
  CHAR(char.class, Character.BYTES),
  BYTE(byte.class, Byte.BYTES),
  /** Strings, which are sorted through {@code long} keys. The size is that of a short word. */
  TEXT(long.class, 24),
  /** Objects under a comparator; in experiments, {@link Item}s. */
  OBJECT(Object.class, 24),
  /** An {@link ObjectList} in place of an array. */
  LIST(Object.class, 24);

  /** The numbers that files and distributions hold. */
  public static final List<DataType> NUMBERS = List.of(INT, LONG, FLOAT, DOUBLE);

  /** What a sorter can be explained for, and distributions timed as. */
  public static final List<DataType> TIMED =
      List.of(INT, LONG, FLOAT, DOUBLE, SHORT, CHAR, BYTE, TEXT, OBJECT);

  private final Class<?> keyClass;
  private final int bytes;

  DataType(Class<?> keyClass, int bytes) {
    this.keyClass = keyClass;
    this.bytes = bytes;
  }

  /**
   * Returns the one of {@code choices} that a value names; {@code string} is another name for text.
   */
  public static DataType of(ConfigNode name, List<DataType> choices) {
    return name.text().equalsIgnoreCase("string") ? TEXT : name.oneOf("type", choices);
  }

  /** Returns the type of a primitive array or a {@code String[]}. */
  public static DataType ofArray(Object keys) {
    Class<?> element = keys.getClass().getComponentType();
    return element.isPrimitive() ? valueOf(element.getName().toUpperCase(Locale.ROOT)) : TEXT;
  }

  /** Returns the class of the keys that a composition's parts see. */
  public Class<?> keyClass() {
    return keyClass;
  }

  /** Returns the size of one key. */
  public int bytes() {
    return bytes;
  }

  public boolean isNumber() {
    return NUMBERS.contains(this);
  }

  /**
   * Returns whether this is a type of number that can only be sorted, and not selected or read from
   * a file.
   */
  public boolean isNarrow() {
    return this == SHORT || this == CHAR || this == BYTE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
