package io.pivotry.internal.plan;

/**
 * A whole sorter: a plan and the settings that apply to all its stages.
 *
 * @param patterns whether the driver looks for long runs, few outliers and, in a stage without
 *     pivots, few distinct keys
 */
public record Recipe(Plan plan, boolean patterns, Mode mode) {
  /** The sorter {@code auto}. */
  public static final Recipe AUTO = new Recipe(new Plan.Auto(), true, Mode.UNROLL);
}
