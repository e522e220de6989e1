package io.pivotry.api;

/** A need or property of a {@link Part}. */
public enum Trait {
  /** The part computes with keys, so a composition that has it refuses a comparator. */
  NUMERIC_KEYS,

  /** The rearranger follows the classifier's fixed comparison tree, so there must be one. */
  FIXED_TREE,

  /**
   * The classifier divides the span from the smallest to the largest key, in any way that keeps the
   * groups in order. It takes no pivots, so its stage has no sampler. Declare {@link #NUMERIC_KEYS}
   * too.
   */
  RANGE_BASED,

  /** The part does work that the cost model gives for free: it takes time but is not counted. */
  UNCOUNTED_WORK
}
