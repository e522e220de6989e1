package io.pivotry.bench.internal.experiment.tune;

import io.pivotry.bench.internal.measure.Comparison;
import io.pivotry.bench.internal.measure.Operation;
import io.pivotry.bench.internal.measure.Peer;
import io.pivotry.bench.internal.measure.Ratio;
import io.pivotry.bench.internal.measure.Row;
import io.pivotry.bench.internal.measure.TimingSettings;
import io.pivotry.bench.internal.measure.Workload;
import io.pivotry.internal.workbench.SorterSpec;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs the forks of {@code tune}, each on several workloads, and keeps track of their cost. */
public final class Timer {
  static final Row JDK = Peer.JDK.row(Operation.SORT);

  /** The search needs only a rough figure from each fork. */
  private static final int SEARCH_ROUNDS = 8;

  private final Consumer<List<Comparison>> addFork;
  private final InstantSource clock;
  private final Duration budget;
  private final Instant deadline;
  private final PrintWriter log;

  /** What a row took on a workload in the last fork. Starting the row counts as one workload. */
  private Duration unit = Duration.ZERO;

  private Duration timeout = TimingSettings.DEFAULT.timeout();

  /** Starts the clock. {@code addFork} runs one fork, as {@code PairedHarness.addFork} does. */
  public Timer(
      Consumer<List<Comparison>> addFork, InstantSource clock, Duration budget, PrintWriter log) {
    this.addFork = addFork;
    this.clock = clock;
    this.budget = budget;
    this.log = log;
    deadline = clock.instant().plus(budget);
  }

  Duration budget() {
    return budget;
  }

  /** Returns what is left of the budget, which is negative once that is overrun. */
  Duration left() {
    return Duration.between(clock.instant(), deadline);
  }

  /** Estimates what one row takes in a fork that has these workloads. */
  Duration perRow(List<Workload> workloads) {
    return unit.multipliedBy(workloads.size() + 1L);
  }

  /** Returns how many rows can run on some workloads before only so much time is left. */
  long rowsUntil(Duration kept, List<Workload> workloads) {
    return left().minus(kept).dividedBy(perRow(workloads));
  }

  void log(String text) {
    log.printf(Locale.ROOT, "%4d s left  %s%n", Math.max(0, left().toSeconds()), text);
  }

  /** Runs a first fork, to learn what a row takes. */
  void calibrate(List<Workload> workloads, SorterSpec auto) {
    List<Comparison> first =
        workloads.stream()
            .map(each -> Comparison.withControl(each, List.of(row(auto)), TimingSettings.DEFAULT))
            .toList();
    fork(first);
    first.forEach(Comparison::requireWorking);
    // A candidate whose one turn takes as long as this whole fork has lost already.
    timeout = perRow(workloads).multipliedBy(2).plusMillis(1);
  }

  /**
   * Times candidates beside a leader in one fork. Returns the geometric mean of the speedups over
   * the workloads, for each candidate that failed on none.
   */
  Map<SorterSpec, Double> race(
      List<Workload> workloads, Kind kind, SorterSpec leader, List<SorterSpec> candidates) {
    List<Row> rows =
        Stream.concat(Stream.of(leader), candidates.stream())
            .map(each -> row(Winners.trial(kind.keys(), each)))
            .toList();
    int size = workloads.get(0).size();
    int rounds = Math.min(SEARCH_ROUNDS, TimingSettings.DEFAULT.rounds(size));
    TimingSettings timing =
        TimingSettings.DEFAULT.with(
            Map.of("iterations", rounds, "timeout", timeout.toMillis() + "ms"));
    List<Comparison> all =
        workloads.stream().map(each -> new Comparison(each, rows, rows.get(0), timing, 1)).toList();
    fork(all);
    all.forEach(each -> each.failures().values().forEach(failure -> log("left out " + failure)));
    Map<SorterSpec, Double> speedups = new HashMap<>();
    for (int i = 0; i < candidates.size(); i++) {
      Row row = rows.get(i + 1);
      List<Ratio> ratios =
          all.stream().flatMap(each -> each.speedup(row, rows.get(0)).stream()).toList();
      if (ratios.size() == all.size()) {
        double speedup = Ratio.mean(ratios).value();
        speedups.put(candidates.get(i), speedup);
        String doubt =
            all.stream().allMatch(each -> each.hasSettled(row)) ? "" : " (its time still moved)";
        log(String.format(Locale.ROOT, "%6.2fx  %s%s", speedup, candidates.get(i), doubt));
      }
    }
    return speedups;
  }

  /**
   * Times a sorter beside {@code auto} and the JDK's sort, until the ratios are precise or only so
   * much time is left.
   *
   * @param decisions how many decisions will rest on the intervals, and so share their error rate
   */
  List<Comparison> confirm(
      List<Workload> workloads, SorterSpec auto, SorterSpec sorter, int decisions, Duration kept) {
    List<Row> rows = Stream.of(row(auto), row(sorter), JDK).distinct().toList();
    TimingSettings timing = TimingSettings.DEFAULT.with(Map.of("budget", budget.toMillis() + "ms"));
    List<Comparison> all =
        workloads.stream()
            .map(each -> new Comparison(each, rows, rows.get(0), timing, decisions))
            .toList();
    for (int forks = 0;
        forks < Comparison.FEWEST_FORKS
            || (rowsUntil(kept, workloads) >= rows.size()
                && !all.stream().allMatch(Comparison::isDone));
        forks++) {
      fork(all);
      all.forEach(Comparison::requireWorking);
    }
    return all;
  }

  private void fork(List<Comparison> comparisons) {
    Instant start = clock.instant();
    addFork.accept(comparisons);
    long units = comparisons.get(0).allRows().size() * (comparisons.size() + 1L);
    unit = Duration.between(start, clock.instant()).dividedBy(units);
  }

  static Row row(SorterSpec sorter) {
    return Row.of(sorter.toString(), Row.Role.OTHER, sorter, Operation.SORT);
  }
}
