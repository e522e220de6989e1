package io.pivotry.api;

import java.util.Comparator;

/** An order on {@code int} values, without boxing. */
@FunctionalInterface
public interface IntComparator {
  /** Returns a negative number, zero or a positive number, as {@link Comparator#compare} does. */
  int compare(int a, int b);
}
