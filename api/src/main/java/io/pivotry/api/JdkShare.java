package io.pivotry.api;

/**
 * The whole arrays and lists that a composition leaves to the JDK's sort. That one needs no
 * workspace, no indexes and no keys, so it cannot be beaten where making those is much of the work.
 * All guarantees of a {@link Sorter} hold for these too.
 *
 * <p>A share is a short form of cases that use the sorter {@code jdk}, which can say more.
 *
 * @param size the most numbers that the JDK gets, or the most objects whatever the comparator
 * @param longSize the fewest numbers from which it gets them again
 * @param opaqueSize the most objects that it gets if the comparator has no keys to sort by, unless
 *     thousands of objects take few values
 * @param presorted whether it gets objects that a few probes find nearly in order, or in reverse
 */
public record JdkShare(int size, int longSize, int opaqueSize, boolean presorted) {
  /** Leaves nothing to the JDK. */
  public static final JdkShare NONE = upTo(0);

  /** Returns the share that has all arrays and lists of at most this size, and no others. */
  public static JdkShare upTo(int size) {
    return new JdkShare(size, Integer.MAX_VALUE, 0, false);
  }

  /** Returns whether the JDK gets a whole array of this many numbers. */
  public boolean hasNumbers(int length) {
    return length <= size || length >= longSize;
  }
}
