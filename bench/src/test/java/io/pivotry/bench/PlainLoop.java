package io.pivotry.bench;

import io.pivotry.Pivotry;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The reference of the script {@code bench/warm-up-check}: sorts the numbers of a file for a long
 * time, with Pivotry and the JDK in turn. It prints the median nanoseconds per key of each in the
 * last third of that time, and the median of their ratio.
 */
public final class PlainLoop {
  private static final long TURN_NANOS = 20_000_000;

  private PlainLoop() {}

  /** Takes the file, {@code int} or {@code double}, and the seconds. */
  public static void main(String[] args) throws IOException {
    List<String> lines = Files.readAllLines(Path.of(args[0]));
    long nanos = Long.parseLong(args[2]) * 1_000_000_000;
    if (args[1].equals("int")) {
      int[] keys = lines.stream().mapToInt(Integer::parseInt).toArray();
      int[] work = keys.clone();
      compare(keys, work, () -> Pivotry.sort(work), () -> Arrays.sort(work), nanos);
    } else {
      double[] keys = lines.stream().mapToDouble(Double::parseDouble).toArray();
      double[] work = keys.clone();
      compare(keys, work, () -> Pivotry.sort(work), () -> Arrays.sort(work), nanos);
    }
  }

  private record Round(double ours, double jdk) {}

  private static void compare(Object keys, Object work, Runnable ours, Runnable jdk, long nanos) {
    List<Round> rounds = new ArrayList<>();
    for (long start = System.nanoTime(); System.nanoTime() - start < nanos; ) {
      Round round = new Round(turn(keys, work, ours), turn(keys, work, jdk));
      if (System.nanoTime() - start > nanos * 2 / 3) {
        rounds.add(round);
      }
    }
    System.out.printf(
        "%s %s %s%n",
        median(rounds, Round::ours),
        median(rounds, Round::jdk),
        median(rounds, round -> round.jdk / round.ours));
  }

  private static double turn(Object keys, Object work, Runnable sort) {
    int size = Array.getLength(keys);
    long nanos = 0;
    long sorted = 0;
    for (; nanos < TURN_NANOS; sorted += size) {
      System.arraycopy(keys, 0, work, 0, size);
      nanos -= System.nanoTime();
      sort.run();
      nanos += System.nanoTime();
    }
    return (double) nanos / sorted;
  }

  private static double median(List<Round> rounds, ToDoubleFunction<Round> figure) {
    return rounds.stream().mapToDouble(figure).sorted().toArray()[rounds.size() / 2];
  }
}
