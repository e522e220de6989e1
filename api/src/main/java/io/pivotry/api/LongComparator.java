package io.pivotry.api;

import java.util.Comparator;

/** An order on {@code long} values, without boxing. */
@FunctionalInterface
public interface LongComparator {
  /** Returns a negative number, zero or a positive number, as {@link Comparator#compare} does. */
  int compare(long a, long b);
}
