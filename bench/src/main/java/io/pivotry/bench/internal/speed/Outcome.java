package io.pivotry.bench.internal.speed;

import io.pivotry.bench.internal.timing.Timing;
import java.util.List;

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

  boolean missed() {
    return ratio().mean() < target;
  }
}
