package io.pivotry.bench.internal.ablate;

import io.pivotry.bench.internal.cli.RunFailedException;
import io.pivotry.bench.internal.timing.ElementType;
import io.pivotry.bench.internal.timing.Jvm;
import io.pivotry.bench.internal.timing.Stopwatch;
import io.pivotry.bench.internal.timing.Workload;
import io.pivotry.internal.plan.Recipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The rows of an experiment, and the run that fills them. */
final class Ablation {
  private final Experiment experiment;
  private final Map<ElementType, Lineup> lineups = new EnumMap<>(ElementType.class);
  private final Map<Recipe, Map<Cost, Double>> predictions = new HashMap<>();
  private final List<Heat> heats = new ArrayList<>();

  Ablation(Experiment experiment, List<Path> plugins) {
    this.experiment = experiment;
    int forks = experiment.effort().forks();
    for (Workload workload : experiment.workloads()) {
      Lineup lineup =
          lineups.computeIfAbsent(workload.type(), type -> Lineup.of(experiment, type, plugins));
      List<Row> rows = lineup.entrants().stream().map(e -> new Row(e, workload, forks)).toList();
      heats.add(new Heat(workload, lineup, rows));
    }
  }

  Experiment experiment() {
    return experiment;
  }

  Map<ElementType, Lineup> lineups() {
    return lineups;
  }

  List<Heat> heats() {
    return heats;
  }

  List<Row> rows() {
    return heats.stream().flatMap(heat -> heat.rows().stream()).toList();
  }

  /** Returns the number of forks that are still to run. */
  long forksLeft() {
    int forks = experiment.effort().forks();
    return rows().stream().filter(Row::pending).mapToLong(row -> forks - row.forks.size()).sum();
  }

  /** Takes over what an earlier run has measured. */
  void resume(Journal journal, Fingerprints keys) {
    for (Row row : rows()) {
      List<Double> known;
      while (row.pending()
          && (known = journal.get(keys.fork(row.entrant, row.workload, row.forks.size())))
              != null) {
        row.forks.add(known);
      }
    }
  }

  /**
   * Measures what is missing. The sorters of a heat take turns fork by fork, so that a machine
   * whose speed drifts favours none. A sorter that fails does not stop the others.
   */
  void run(Jvm jvm, Journal journal, Fingerprints keys, Consumer<Row> afterEachFork) {
    Stopwatch stopwatch = new Stopwatch(jvm, experiment.effort());
    for (Heat heat : heats) {
      for (int fork = 0; fork < experiment.effort().forks(); fork++) {
        for (Row row : heat.rows()) {
          if (row.pending() && row.forks.size() == fork) {
            time(row, stopwatch, journal, keys);
            afterEachFork.accept(row);
          }
        }
      }
      // Counting runs in this JVM, so it is left to sorters that have shown that they end.
      heat.rows().stream().filter(Row::done).forEach(row -> count(row, journal, keys));
    }
  }

  private static void time(Row row, Stopwatch stopwatch, Journal journal, Fingerprints keys) {
    int fork = row.forks.size();
    List<Double> iterations;
    try {
      iterations = stopwatch.fork(row.entrant.contestant(), row.workload, fork);
    } catch (RunFailedException e) {
      row.failure = e.getMessage();
      return;
    }
    row.forks.add(iterations);
    journal.put(keys.fork(row.entrant, row.workload, fork), iterations);
  }

  private void count(Row row, Journal journal, Fingerprints keys) {
    Recipe recipe = row.entrant.recipe();
    if (recipe == null || experiment.trials() == 0 || row.workload.type() == ElementType.TEXT) {
      return;
    }
    String key = keys.counts(row.entrant, row.workload);
    List<Double> known = journal.get(key);
    try {
      row.costs = known != null ? known : Cost.count(recipe, row.workload, experiment.trials());
    } catch (RuntimeException e) {
      row.failure = row.entrant.label() + " on " + row.workload.label() + ": while counting: " + e;
      return;
    }
    if (known == null) {
      journal.put(key, row.costs);
    }
    if (Cost.predictable(row.workload)) {
      row.predicted = predictions.computeIfAbsent(recipe, Cost::predict);
    }
  }
}
