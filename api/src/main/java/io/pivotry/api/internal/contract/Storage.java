package io.pivotry.api.internal.contract;

/** How the keys of a trial are stored and compared. */
enum Storage {
  /** Numeric keys whose every access is checked. */
  WATCHED("long keys"),
  /** A bare array, which a part may recognize and treat in a way of its own. */
  LONG("a long[]"),
  INT("an int[]"),
  COMPARED("keys under a comparator"),
  LESS_OR_EQUAL("a comparator that says <= for <"),
  ALWAYS_LESS("a comparator that always says less"),
  RANDOM_ANSWERS("a comparator that answers at random");

  final String description;

  Storage(String description) {
    this.description = description;
  }

  boolean numeric() {
    return this == WATCHED || this == LONG || this == INT;
  }

  /** Returns whether there is an order, so that a result can be right or wrong. */
  boolean consistent() {
    return numeric() || this == COMPARED;
  }
}
