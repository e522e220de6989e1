package io.pivotry.api.internal;

/** The objects of a call, as the choice of a case sees them. There are at least two. */
public interface ObjectInput {

  /** Compares the objects at two indexes, which count from 0. */
  int compare(int a, int b);

  /** Returns the length of the first run, negated if it descends. */
  int firstRun();

  /** Returns whether the comparator has keys to sort by. */
  boolean hasKeys();
}
