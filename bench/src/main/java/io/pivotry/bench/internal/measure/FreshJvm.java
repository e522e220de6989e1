package io.pivotry.bench.internal.measure;

import io.pivotry.Pivotry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A program that sorts arrays of ints from its start, and prints its total time so far. JMH would
 * load and warm too much.
 */
public final class FreshJvm {
  private FreshJvm() {}

  /**
   * Runs this program in a new JVM, and returns the milliseconds that it has spent in sorts by each
   * total.
   *
   * @param totals numbers of keys, which ascend and are multiples of {@code size}
   */
  public static double[] millis(Jvm jvm, boolean ours, int size, List<Integer> totals) {
    String classPath = System.getProperty("java.class.path");
    List<String> arguments =
        new ArrayList<>(List.of("-cp", classPath, FreshJvm.class.getName(), "" + ours, "" + size));
    totals.forEach(total -> arguments.add("" + total));
    return jvm.run(arguments).last(totals.size(), "a fresh JVM").stream()
        .mapToDouble(nanos -> Long.parseLong(nanos) / 1e6)
        .toArray();
  }

  /**
   * Takes whether Pivotry sorts or the JDK, the size of an array, and the totals. It uses no class
   * or lambda that a sort might otherwise have to load.
   */
  public static void main(String[] args) {
    boolean ours = Boolean.parseBoolean(args[0]);
    int[] keys = new int[Integer.parseInt(args[1])];
    Random random = new Random(1);
    long nanos = 0;
    for (int arg = 2, sorted = 0; arg < args.length; arg++) {
      for (int total = Integer.parseInt(args[arg]); sorted < total; sorted += keys.length) {
        long sum = fill(keys, random);
        nanos -= System.nanoTime();
        if (ours) {
          Pivotry.sort(keys);
        } else {
          Arrays.sort(keys);
        }
        nanos += System.nanoTime();
        check(keys, sum);
      }
      System.out.println(nanos);
    }
  }

  private static long fill(int[] keys, Random random) {
    long sum = 0;
    for (int i = 0; i < keys.length; i++) {
      keys[i] = random.nextInt();
      sum += keys[i];
    }
    return sum;
  }

  private static void check(int[] keys, long sum) {
    boolean ascends = true;
    for (int i = 0; i < keys.length; i++) {
      ascends &= i == 0 || keys[i - 1] <= keys[i];
      sum -= keys[i];
    }
    if (!ascends || sum != 0) {
      throw new IllegalStateException("wrong result");
    }
  }
}
