package io.pivotry.internal.plan;

import io.pivotry.api.LongComparator;
import io.pivotry.api.internal.CostMeter;
import io.pivotry.api.internal.ObjectOrder;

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

  /** Returns whether vector instructions can reach keys of this type. */
  public boolean hasLanes() {
    return this == INT || this == LONG || this == FLOAT || this == DOUBLE;
  }

  /** Returns whether parts may compute with keys of this type. */
  public boolean numeric() {
    return this != OBJECT && this != COMPARED;
  }

  /** Returns whether the keys are floating-point numbers. */
  public boolean floating() {
    return this == FLOAT || this == DOUBLE || this == FLOAT_BUFFER || this == DOUBLE_BUFFER;
  }
}
