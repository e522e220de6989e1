package io.pivotry;

/** How far a composition's code is adapted to it: the configuration key {@code specialize}. */
public enum Specialization {
  /** Plain interface calls, on classes that all compositions share. */
  OFF,

  /** Private copies of the classes, so that the JIT can inline every call. */
  ISOLATE,

  /** Private copies, and generated code for what depends on the number of pivots. */
  UNROLL
}
