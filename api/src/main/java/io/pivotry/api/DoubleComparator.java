package io.pivotry.api;

import java.util.Comparator;

/** An order on {@code double} values, without boxing. */
@FunctionalInterface
public interface DoubleComparator {
  /** Returns a negative number, zero or a positive number, as {@link Comparator#compare} does. */
  int compare(double a, double b);
}
