package io.pivotry.internal.plan;

import io.pivotry.api.DirectSorter;

/**
 * One entry of {@code cases}.
 *
 * @param name empty if it has none
 * @param warmUp whether the case is taken only after a background thread has found it fast
 * @param byKeys whether objects are sorted by the keys of their comparator, if it has any
 */
public record Case(String name, When when, boolean warmUp, boolean byKeys, Plan plan) {

  /** Makes a case that has no name and no other setting. */
  public Case(When when, Plan plan) {
    this("", when, false, true, plan);
  }

  public Case with(Plan other) {
    return new Case(name, when, warmUp, byKeys, other);
  }

  public Case with(When other) {
    return new Case(name, other, warmUp, byKeys, plan);
  }

  public Case withoutWarmUp() {
    return new Case(name, when, false, byKeys, plan);
  }

  /** Returns whether the case is only for calls that go straight to a {@link DirectSorter}. */
  public boolean isDirect() {
    return !when.allows(Condition.DROP_IN, "false")
        && plan instanceof Plan.Small small
        && small.before().isEmpty()
        && DirectSorter.class.isAssignableFrom(small.sorter().type());
  }
}
