package io.pivotry.api.spi;

/**
 * Says whether keys have some property, so that a case can depend on it. Configuration names probes
 * under {@code when.data}.
 *
 * <p>A probe looks at a few keys and moves none. A wrong answer costs time, never correctness. Its
 * answer should not turn on luck: on inputs of one distribution it should nearly always be the
 * same.
 */
public interface Probe {

  /** Returns whether a range has the property. */
  boolean test(ProbedRange range);
}
