package io.pivotry.internal.plan;

/**
 * What is known before a call's size and data are looked at. It settles most conditions.
 *
 * @param selecting whether only some ranks are wanted
 * @param dropIn whether the JDK's sort could take the keys as they are; see {@link
 *     Condition#DROP_IN}
 * @param inStage whether the keys are a range that a stage hands down, and not the whole call
 * @param warm whether the cases that need a warm-up have had it
 * @param keysSorted how many keys of this type the sorter has been given
 */
public record Situation(
    KeyType type,
    boolean selecting,
    boolean dropIn,
    boolean inStage,
    boolean warm,
    long keysSorted) {

  /** Returns the situation of an ordinary sort in a program that has run for long. */
  public static Situation steady(KeyType type) {
    return new Situation(type, false, type.isDropIn(), false, true, Long.MAX_VALUE - 1);
  }

  /** Below a stage, objects have become indexes, and a range has one thread. */
  public Situation belowStage() {
    return new Situation(type, selecting, type.isNumberArray(), true, warm, keysSorted);
  }
}
