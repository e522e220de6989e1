package io.pivotry.files.internal.order;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The order that a sort has found, and its ties: the runs of rows that are equal in all keys. */
public final class Order {
  private final int[] rows;

  /** For each row, by how many rows the first of its tie precedes it in the file. */
  private final int[] distances;

  Order(int[] rows, int[] distances) {
    this.rows = rows;
    this.distances = distances;
  }

  /** Returns the numbers of all rows, or only of the first in each tie. */
  public int[] rows(boolean unique) {
    return unique ? IntStream.of(rows).filter(row -> distances[row] == 0).toArray() : rows;
  }

  boolean agreesWith(Order other) {
    return Arrays.equals(distances, other.distances) && Arrays.equals(rows, other.rows);
  }

  /**
   * Within each tie, moves identical lines up to the first of them.
   *
   * @param starts where each line begins in the bytes, then their end
   * @param line gives a line as it is written, with its line end
   */
  public void gather(byte[] bytes, int[] starts, IntFunction<Object> line) {
    // Few ties hold different lines. They are found in the file's order, which spares cache misses.
    boolean[] mixed = new boolean[rows.length];
    Blocks.Mapper<Boolean> markMixed =
        (from, to) -> {
          boolean found = false;
          for (int row = from; row < to; row++) {
            int first = row - distances[row];
            if (first < row
                && !Arrays.equals(
                    bytes, starts[row], starts[row + 1], bytes, starts[first], starts[first + 1])) {
              mixed[first] = true;
              found = true;
            }
          }
          return found;
        };
    if (Blocks.map(rows.length, markMixed).contains(true)) {
      for (int at = 0; at < rows.length; ) {
        at = mixed[rows[at]] ? gatherTie(at, line) : at + 1;
      }
    }
  }

  /** Returns where the tie ends that begins at a place in the order. */
  private int gatherTie(int from, IntFunction<Object> line) {
    Map<Object, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int at = from; at == from || (at < rows.length && distances[rows[at]] > 0); at++) {
      groups.computeIfAbsent(line.apply(rows[at]), key -> IntStream.builder()).add(rows[at]);
    }
    int[] gathered = groups.values().stream().flatMapToInt(IntStream.Builder::build).toArray();
    System.arraycopy(gathered, 0, rows, from, gathered.length);
    return from + gathered.length;
  }
}
