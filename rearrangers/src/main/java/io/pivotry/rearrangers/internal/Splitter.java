package io.pivotry.rearrangers.internal;

import io.pivotry.api.spi.Keys;

/** The inner loop of {@link SimdRearranger}: deals keys onto two piles, keeping their order. */
public interface Splitter {
  /** The class that does it with the Vector API. */
  String VECTOR = "io.pivotry.rearrangers.internal.vector.VectorSplitter";

  /** The number of keys in one call is a multiple of this, and so of any number of lanes. */
  int GRAIN = 16;

  /**
   * Writes the range's keys that are less than the pivot from {@code left} on, and the others to
   * {@code aside} from {@code held} on. Each pile needs room for the whole range, and what lies in
   * the room that it leaves unused is lost.
   *
   * @param left at most {@code from}
   * @return the end of the smaller keys
   */
  int split(Keys keys, int from, int to, long pivot, int left, Keys aside, int held);

  /** Splits any number of keys, one at a time and without a branch. */
  static int scalar(Keys keys, int from, int to, long pivot, int left, Keys aside, int held) {
    for (int i = from; i < to; i++) {
      long key = keys.get(i);
      int smaller = keys.lessBit(key, pivot);
      keys.set(left, key);
      aside.set(held, key);
      left += smaller;
      held += 1 - smaller;
    }
    return left;
  }
}
