package io.pivotry.files.internal.order;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The order that a sort has found, and its ties: the runs of rows that are equal in all keys. */
public final class Order {
  private final int[] rows;

  /** For each row, whether an earlier one is equal in all keys. */
  private final boolean[] repeats;

  Order(int[] rows, boolean[] repeats) {
    this.rows = rows;
    this.repeats = repeats;
  }

  /** Returns the numbers of all rows, or only of the first in each tie. */
  public int[] rows(boolean unique) {
    return unique ? IntStream.of(rows).filter(row -> !repeats[row]).toArray() : rows;
  }

  boolean agreesWith(Order other) {
    return Arrays.equals(repeats, other.repeats) && Arrays.equals(rows, other.rows);
  }

  /** Within each tie, moves the rows with equal contents up to the first of them. */
  public void gather(IntFunction<Object> content) {
    // A tie belongs to the block of its first row. That row stays, so all threads see the same
    // ties.
    Blocks.forEach(
        rows.length,
        (from, to) -> {
          for (int start = from, end; start < to; start = end) {
            end = start + 1;
            boolean alike = true;
            while (!repeats[rows[start]] && end < rows.length && repeats[rows[end]]) {
              alike &= content.apply(rows[end++]).equals(content.apply(rows[start]));
            }
            if (!alike) {
              gather(start, end, content);
            }
          }
        });
  }

  private void gather(int from, int to, IntFunction<Object> content) {
    Map<Object, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int i = from; i < to; i++) {
      groups.computeIfAbsent(content.apply(rows[i]), key -> IntStream.builder()).add(rows[i]);
    }
    int[] gathered = groups.values().stream().flatMapToInt(IntStream.Builder::build).toArray();
    for (int i = from; i < to; i++) {
      rows[i] = gathered[i - from];
    }
  }
}
