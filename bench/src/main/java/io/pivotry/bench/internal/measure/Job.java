package io.pivotry.bench.internal.measure;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * What one JVM is to do. It travels in a private temporary file, as it may hold many keys.
 *
 * @param number seeds the arrays and the order of the turns
 * @param sampled whether the JVM samples its stacks, which spoils its times
 */
record Job(List<Task> tasks, TimingSettings timing, int number, boolean sampled)
    implements Serializable {
  /** The rows that take turns on a workload. */
  record Task(Workload workload, List<Row> rows) implements Serializable {}

  /** One row's part in a round, with the indexes of its task and of the row in that. */
  record Turn(int task, int round, int row) {}

  /** Returns the turns that count, in their order. */
  List<Turn> turns() {
    List<Turn> turns = new ArrayList<>();
    for (int task = 0; task < tasks.size(); task++) {
      for (int round = 0; round < timing.rounds(tasks.get(task).workload().size()); round++) {
        turns.addAll(round(task, round));
      }
    }
    return turns;
  }

  /**
   * Returns the turns of one round, in an order of its own. The rounds of a warm-up are negative.
   */
  List<Turn> round(int task, int round) {
    List<Turn> turns = new ArrayList<>();
    for (int row = 0; row < tasks.get(task).rows().size(); row++) {
      turns.add(new Turn(task, round, row));
    }
    // The seed is scrambled, because Random starts alike from neighbouring seeds.
    Collections.shuffle(
        turns, new Random(new SplittableRandom(((long) number << 32) + round).nextLong() + task));
    return turns;
  }

  Row row(Turn turn) {
    return tasks.get(turn.task()).rows().get(turn.row());
  }
}
