package io.pivotry.bench.internal.experiment.speed;

import io.pivotry.bench.internal.data.Input;
import io.pivotry.bench.internal.measure.FreshJvm;
import io.pivotry.bench.internal.measure.Jvm;
import io.pivotry.internal.workbench.ConfigNode;
import java.util.ArrayList;
import java.util.List;

/**
 * Measures the total time that a fresh JVM spends on its first keys, with our sort and with the
 * JDK's in turn.
 */
final class FreshJvmCells {
  private static final int STARTS = 9;

  private FreshJvmCells() {}

  /**
   * Returns a cell for each of the {@code totals} of an entry, which sorts arrays of its {@code
   * size}.
   */
  static List<Cell> measure(ConfigNode entry, Platform platform, Jvm jvm) {
    int size = entry.getOrDefault("size", 0).integer(1, Input.MAX_SIZE);
    List<Integer> totals =
        entry.items("totals").stream().map(total -> total.integer(size, Input.MAX_SIZE)).toList();
    String row = platform.label() + ": arrays of " + Cell.size(size);
    List<Cell> cells =
        totals.stream()
            .map(
                total ->
                    new Cell(
                        MarkdownTables.FRESH_JVM, row, Cell.size(total), new ArrayList<>(), false))
            .toList();
    for (int start = 0; start < STARTS; start++) {
      double[] ours = FreshJvm.millis(jvm, true, size, totals);
      double[] peer = FreshJvm.millis(jvm, false, size, totals);
      for (int i = 0; i < ours.length; i++) {
        cells.get(i).forks().add(new Cell.Fork(ours[i], peer[i], peer[i] / ours[i], 0));
      }
    }
    return cells;
  }
}
