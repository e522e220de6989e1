package io.pivotry.internal.ops;

import io.pivotry.api.spi.Keys;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes and applies orders: arrays whose entry i is the index of the element that belongs at i. */
final class Permutations {
  private static final int CHUNK = 1024;

  private Permutations() {}

  static int[] identity(int from, int to) {
    int[] order = new int[to - from];
    for (int i = 0; i < order.length; i++) {
      order[i] = from + i;
    }
    return order;
  }

  /** Returns a permuted copy of primitive keys. */
  static Keys gather(Keys keys, int[] order) {
    Keys gathered = keys.allocate(order.length);
    for (int i = 0; i < order.length; i++) {
      gathered.set(i, keys.get(order[i]));
    }
    return gathered;
  }

  /** Permutes the objects from {@code from} on; allocates nothing once the first one has moved. */
  static void apply(@Nullable Object[] array, int from, int[] order) {
    int[] displaced = fewDisplaced(from, order);
    if (displaced != null) {
      @Nullable Object[] held = new Object[displaced.length];
      for (int i = 0; i < held.length; i++) {
        held[i] = array[order[displaced[i]]];
      }
      for (int i = 0; i < held.length; i++) {
        array[from + displaced[i]] = held[i];
      }
      return;
    }
    @Nullable Object[] source = Arrays.copyOfRange(array, from, from + order.length);
    // Single stores into a large, old array each pay the collector's barrier; bulk copies pay once.
    @Nullable Object[] chunk = Arrays.copyOf(source, Math.min(CHUNK, order.length));
    for (int done = 0; done < order.length; ) {
      int size = Math.min(CHUNK, order.length - done);
      for (int i = 0; i < size; ) {
        int run = runLength(order, done + i, done + size);
        if (run == 1) {
          chunk[i] = source[order[done + i] - from];
        } else {
          // Unlike a single store, this need not look at the object to check its class.
          System.arraycopy(source, order[done + i] - from, chunk, i, run);
        }
        i += run;
      }
      System.arraycopy(chunk, 0, array, from + done, size);
      done += size;
    }
  }

  private static int runLength(int[] order, int start, int to) {
    int end = start + 1;
    while (end < to && order[end] == order[end - 1] + 1) {
      end++;
    }
    return end - start;
  }

  /** Returns the places whose element changes, or null if they are more than a few. */
  private static int @Nullable [] fewDisplaced(int from, int[] order) {
    int[] displaced = new int[order.length / 64];
    int count = 0;
    for (int i = 0; i < order.length; i++) {
      if (order[i] != from + i) {
        if (count == displaced.length) {
          return null;
        }
        displaced[count++] = i;
      }
    }
    return Arrays.copyOf(displaced, count);
  }
}
