package io.pivotry.api;

import java.util.Comparator;

/** An order on {@code float} values, without boxing. */
@FunctionalInterface
public interface FloatComparator {
  /** Returns a negative number, zero or a positive number, as {@link Comparator#compare} does. */
  int compare(float a, float b);
}
