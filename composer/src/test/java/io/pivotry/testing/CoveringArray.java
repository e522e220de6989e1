package io.pivotry.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;

/**
 * Picks a few of many cases, such that any two choices that meet in some case meet in one of them.
 */
public final class CoveringArray {
  private CoveringArray() {}

  /**
   * Picks greedily: first the cases that add the most pairs.
   *
   * @param choices returns a case's value for each factor, always in the same order
   */
  public static <T> List<T> of(List<T> cases, Function<T, List<?>> choices) {
    List<T> shuffled = new ArrayList<>(cases);
    Collections.shuffle(shuffled, new Random(1));
    List<List<Object>> pairsOfEach =
        shuffled.stream().map(choices).map(CoveringArray::pairs).toList();
    Set<Object> covered = new HashSet<>();
    List<T> picked = new ArrayList<>();
    for (int gain = pairsOfEach.get(0).size(); gain > 0; gain--) {
      for (int i = 0; i < shuffled.size(); i++) {
        List<Object> pairs = pairsOfEach.get(i);
        if (pairs.stream().filter(pair -> !covered.contains(pair)).count() >= gain) {
          covered.addAll(pairs);
          picked.add(shuffled.get(i));
        }
      }
    }
    return picked;
  }

  private static List<Object> pairs(List<?> choices) {
    List<Object> pairs = new ArrayList<>();
    for (int i = 0; i < choices.size(); i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(Arrays.asList(i, choices.get(i), j, choices.get(j)));
      }
    }
    return pairs;
  }
}
