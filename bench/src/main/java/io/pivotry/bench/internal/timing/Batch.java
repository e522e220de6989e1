package io.pivotry.bench.internal.timing;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * The arrays that one timed call sorts. They are refilled in rotation from many inputs, so that the
 * branch predictor cannot learn a small one.
 */
final class Batch {
  private static final int INPUT_KEYS = 1 << 20;
  private static final int MAX_INPUTS = 1 << 16;
  private static final int FIRST_KEYS = 1 << 17;

  private final int size;
  private final List<Object> inputs;
  private final List<Object> sorted = new ArrayList<>();
  private final List<Object> arrays = new ArrayList<>();
  private int first;

  Batch(Workload workload, int fork) {
    size = workload.size();
    inputs = workload.arrays(Math.max(1, Math.min(MAX_INPUTS, INPUT_KEYS / size)), fork);
    Consumer<Object> reference = Peer.JDK.start(workload.type());
    for (Object input : inputs) {
      Object copy = copy(input, 0, size);
      reference.accept(copy);
      sorted.add(copy);
    }
    add(Math.max(1, FIRST_KEYS / size));
  }

  static Object copy(Object array, int from, int length) {
    Object copy = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, from, copy, 0, length);
    return copy;
  }

  long keys() {
    return (long) size * arrays.size();
  }

  /** Doubles the number of arrays. */
  void grow() {
    add(arrays.size());
  }

  void refill() {
    first = (first + arrays.size()) % inputs.size();
    for (int i = 0; i < arrays.size(); i++) {
      System.arraycopy(inputs.get((first + i) % inputs.size()), 0, arrays.get(i), 0, size);
    }
  }

  void sort(Consumer<Object> sorter) {
    for (int i = 0; i < arrays.size(); i++) {
      sorter.accept(arrays.get(i));
    }
  }

  /** Throws unless every array holds the keys that it was filled with, in order. */
  void check() {
    for (int i = 0; i < arrays.size(); i++) {
      if (!Objects.deepEquals(arrays.get(i), sorted.get((first + i) % inputs.size()))) {
        throw new IllegalStateException("wrong result: not the input's keys in ascending order");
      }
    }
  }

  private void add(int count) {
    for (int i = 0; i < count; i++) {
      arrays.add(copy(inputs.get(0), 0, size));
    }
  }
}
