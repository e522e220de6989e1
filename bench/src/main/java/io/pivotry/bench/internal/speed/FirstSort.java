package io.pivotry.bench.internal.speed;

import io.pivotry.Pivotry;
import java.util.Arrays;
import java.util.Random;

/** A program that sorts once, and prints the nanoseconds. JMH would load and warm too much. */
public final class FirstSort {
  private FirstSort() {}

  /** Takes the number of ints, and whether Pivotry sorts them or the JDK. */
  public static void main(String[] args) {
    int[] keys = new int[Integer.parseInt(args[0])];
    Random random = new Random(1);
    for (int i = 0; i < keys.length; i++) {
      keys[i] = random.nextInt();
    }
    int[] input = keys.clone();
    long start = System.nanoTime();
    if (Boolean.parseBoolean(args[1])) {
      Pivotry.sort(keys);
    } else {
      Arrays.sort(keys);
    }
    long nanos = System.nanoTime() - start;
    if (!NumberMatches.isSorted(input, keys)) {
      throw new IllegalStateException("wrong result");
    }
    System.out.println(nanos);
  }
}
