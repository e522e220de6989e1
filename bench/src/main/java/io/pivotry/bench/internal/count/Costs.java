package io.pivotry.bench.internal.count;

import io.pivotry.bench.internal.model.Measure;

/** The paper's costs of one trial, each as a mean with its standard error. */
public record Costs(
    Estimate comparisons,
    Estimate scanned,
    Estimate writes,
    Estimate assignments,
    Estimate rotations) {

  /** Returns the cost in one measure. */
  public Estimate get(Measure measure) {
    return switch (measure) {
      case COMPARISONS -> comparisons;
      case SCANNED -> scanned;
      case WRITES -> writes;
      case ASSIGNMENTS -> assignments;
      case ROTATIONS -> rotations;
    };
  }
}
