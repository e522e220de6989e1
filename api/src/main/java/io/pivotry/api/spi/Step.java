package io.pivotry.api.spi;

/**
 * One partitioning step: the keys to classify, the pivots, and scratch memory.
 *
 * <p>Group {@code g} holds the keys {@code x} with {@code pivot(g - 1) <= x < pivot(g)}. The pivots
 * ascend, may be equal, and lie outside the range. A step is valid only during the call it is
 * passed to.
 */
public interface Step {
  /** Returns the keys being sorted. */
  Keys keys();

  /** Returns the first index of the range. */
  int from();

  /** Returns the index after the range, which may be empty. */
  int to();

  /**
   * Returns the number of groups: k + 1, or between 2 and k + 1 under a {@linkplain
   * io.pivotry.api.Trait#RANGE_BASED range-based} classifier.
   */
  int groups();

  /**
   * Returns the pivot between groups {@code index} and {@code index + 1}: the paper's p_(index+1).
   */
  long pivot(int index);

  /** Returns a lower bound of the keys. Only for a range-based classifier, which has no pivots. */
  long min();

  /** Returns an upper bound of the keys, above {@link #min}. Only for a range-based classifier. */
  long max();

  /**
   * Returns the one scratch sequence, with room for at least {@code length} keys and any content.
   * Ask before moving a key, so that running out of memory loses none.
   */
  Keys scratchKeys(int length);

  /** Returns the one scratch array for group numbers, at least {@code length} long. */
  char[] scratchGroups(int length);
}
