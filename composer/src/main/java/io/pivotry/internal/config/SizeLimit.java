package io.pivotry.internal.config;

/**
 * The size up to which a sorter takes every range.
 *
 * @param smallSorter the name of the one that sets the limit; empty if a case is missing beyond it
 */
record SizeLimit(int maxSize, String smallSorter) {
  static final SizeLimit NONE = new SizeLimit(Integer.MAX_VALUE, "");

  /** Throws if the limit is below a size for lack of a case. */
  void requireCaseFor(int size, Node at) {
    if (size > maxSize && smallSorter.isEmpty()) {
      throw at.mistake(
          "no case is sure to take an input of size "
              + (maxSize + 1)
              + "; add a last case without 'when'");
    }
  }
}
