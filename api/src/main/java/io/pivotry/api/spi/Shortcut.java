package io.pivotry.api.spi;

/**
 * Finishes or shrinks a range before it is partitioned, by making use of something that its keys
 * happen to have: long runs, few distinct values, and so on. Configuration lists shortcuts under
 * {@code before}, and they are asked in that order.
 */
public interface Shortcut {
  /**
   * Tries to sort a range.
   *
   * @return true if the range is now sorted but for the pieces given to {@link
   *     UnsortedRange#sortLater}. False passes the whole range on, with its keys in any order.
   */
  boolean trySort(UnsortedRange range);

  /**
   * Returns whether to ask about every range that is about to be partitioned, in this stage and in
   * those below it. Otherwise the shortcut is asked only about the range that its sorter is given.
   * Shortcuts for every range come after all others.
   */
  default boolean everyRange() {
    return false;
  }

  /**
   * Returns whether this shortcut finishes any range that only ascends or only descends. If it
   * stands first, the driver may then look at the first run itself where that is cheaper, and
   * objects that are nearly in order are compared, even if they have keys. See {@link
   * UnsortedRange#ascendingEnd}.
   */
  default boolean finishesRuns() {
    return false;
  }
}
