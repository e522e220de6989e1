package io.pivotry.bench.internal.speed;

import io.pivotry.bench.internal.timing.Timing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the forks measured for one duel.
 *
 * @param forks the median round of each fork
 */
record Outcome(String table, String row, String column, double target, List<Fork> forks) {
  /**
   * One JVM's figures.
   *
   * @param ours nanoseconds per key
   * @param ratio the peer's time over ours, round by round
   * @param allocated bytes that our side allocated in a round
   */
  record Fork(double ours, double peer, double ratio, double allocated) {}

  /** Returns the mean ratio of the forks, with its confidence interval. */
  Timing ratio() {
    return new Timing(forks.stream().map(fork -> List.of(fork.ratio())).toList());
  }

  /** Returns the means of the forks as a row of figures. */
  Map<String, Object> cells() {
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("table", table);
    cells.put("row", row);
    cells.put("column", column);
    cells.put("ours", forks.stream().mapToDouble(Fork::ours).average().orElseThrow());
    cells.put("peer", forks.stream().mapToDouble(Fork::peer).average().orElseThrow());
    cells.put("ratio", ratio().mean());
    cells.put("error", ratio().error());
    cells.put("target", target);
    return cells;
  }

  boolean missed() {
    return ratio().mean() < target;
  }
}
