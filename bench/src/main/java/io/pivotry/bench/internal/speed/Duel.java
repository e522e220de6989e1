package io.pivotry.bench.internal.speed;

import java.util.function.LongFunction;

/**
 * One cell of a table: a match, and how often it is played in each fork.
 *
 * @param table the table's title; empty for a duel that only warms up or sets the scene
 * @param keys the number of keys in the match's batch
 * @param target the peer's time over ours that we aim for; 0 for none
 * @param match makes the match from a seed, in the fork
 */
record Duel(
    String table,
    String row,
    String column,
    double target,
    long keys,
    int warmups,
    int rounds,
    LongFunction<Match> match) {

  /** Returns the number of JMH iterations: in each round we go first, and then the peer. */
  int iterations() {
    return 2 * (warmups + rounds);
  }
}
