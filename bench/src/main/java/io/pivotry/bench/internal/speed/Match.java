package io.pivotry.bench.internal.speed;

import java.lang.reflect.Array;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;

/** A batch of arrays that two sides sort in turn. */
final class Match {
  private final List<Object> inputs;
  private final UnaryOperator<Object> ours;
  private final UnaryOperator<Object> peer;
  private final BiPredicate<Object, Object> correct;
  private final Object[] arrays;
  private final Object[] results;

  /**
   * Sets up a match.
   *
   * @param ours returns the array that it sorted, or an order
   * @param correct tests a result, given its input
   */
  Match(
      List<Object> inputs,
      UnaryOperator<Object> ours,
      UnaryOperator<Object> peer,
      BiPredicate<Object, Object> correct) {
    this.inputs = inputs;
    this.ours = ours;
    this.peer = peer;
    this.correct = correct;
    arrays =
        inputs.stream()
            .map(a -> Array.newInstance(a.getClass().getComponentType(), Array.getLength(a)))
            .toArray();
    results = new Object[arrays.length];
  }

  void refill() {
    for (int i = 0; i < arrays.length; i++) {
      System.arraycopy(inputs.get(i), 0, arrays[i], 0, Array.getLength(arrays[i]));
    }
  }

  void play(boolean ourTurn) {
    UnaryOperator<Object> side = ourTurn ? ours : peer;
    for (int i = 0; i < arrays.length; i++) {
      results[i] = side.apply(arrays[i]);
    }
  }

  void check() {
    for (int i = 0; i < arrays.length; i++) {
      if (!correct.test(inputs.get(i), results[i])) {
        throw new IllegalStateException("wrong result on array " + i + " of the batch");
      }
    }
  }
}
