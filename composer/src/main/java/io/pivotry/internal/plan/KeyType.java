package io.pivotry.internal.plan;

import io.pivotry.api.LongComparator;
import io.pivotry.api.internal.CostMeter;
import io.pivotry.api.internal.ObjectOrder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of storage that a composition is specialized for. */
public enum KeyType {
  INT,
  LONG,
  FLOAT,
  DOUBLE,
  SHORT,
  CHAR,
  BYTE,
  INT_BUFFER,
  LONG_BUFFER,
  FLOAT_BUFFER,
  DOUBLE_BUFFER,
  /** An {@code int[]} of indexes; the context is an {@link ObjectOrder}. */
  OBJECT,
  /** A {@code long[]} of handles; the context is a {@link LongComparator}. */
  COMPARED,
  /** A {@code long[]}; the context is a {@link CostMeter}. */
  COUNTED;

  /** Returns the class of the array that bulk and vector code can reach, or null if none. */
  public @Nullable Class<?> arrayType() {
    if (this == INT || this == LONG) {
      return this == INT ? int[].class : long[].class;
    }
    return this == FLOAT ? float[].class : this == DOUBLE ? double[].class : null;
  }

  /** Returns whether the keys are numbers in an array, which {@code Arrays.sort} can sort too. */
  public boolean isNumberArray() {
    return arrayType() != null || this == SHORT || this == CHAR || this == BYTE;
  }

  /** Returns whether the JDK has a sort for what the caller passes as this type. */
  public boolean isDropIn() {
    return isNumberArray() || this == OBJECT;
  }

  /** Returns whether parts may compute with keys of this type. */
  public boolean numeric() {
    return this != OBJECT && this != COMPARED;
  }

  /** Returns what the condition {@code keys} calls this type. */
  public String conditionValue() {
    String name = this == COUNTED ? "LONG" : numeric() ? name() : "OBJECT";
    return name.replace("_BUFFER", "").toLowerCase(Locale.ROOT);
  }
}
