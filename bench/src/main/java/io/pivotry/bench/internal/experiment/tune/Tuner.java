package io.pivotry.bench.internal.experiment.tune;

import io.pivotry.bench.internal.measure.Comparison;
import io.pivotry.bench.internal.measure.Operation;
import io.pivotry.bench.internal.measure.Peer;
import io.pivotry.bench.internal.measure.Ratio;
import io.pivotry.bench.internal.measure.Row;
import io.pivotry.bench.internal.measure.TimingSettings;
import io.pivotry.bench.internal.measure.Workload;
import io.pivotry.files.internal.InputException;
import io.pivotry.internal.workbench.SorterSpec;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Spends a budget of time on a search, and on confirming its winner against {@code auto} and the
 * JDK.
 */
public final class Tuner {
  /** The search needs only a rough figure from each fork. */
  private static final int SEARCH_ROUNDS = 8;

  /** The rows of a fork that confirms: {@code auto}, the winner and the JDK's sort. */
  private static final int CONFIRMING_ROWS = 3;

  /**
   * What a search found.
   *
   * @param speedup that of {@code best} over {@code auto} in a fresh run; null if the search found
   *     nothing to set against it
   * @param overJdk that over {@code Arrays.sort}, in the same run, of {@code best} if it has won
   *     and else of {@code auto}
   * @param warnings the reasons to distrust that run
   */
  public record Result(
      int tried, SorterSpec best, @Nullable Ratio speedup, Ratio overJdk, List<String> warnings) {
    /** Returns whether {@code best} has clearly won. */
    public boolean isFaster() {
      return wins(speedup);
    }

    /** Returns the result in words. */
    public String verdict() {
      return "%s%n%s ran at %s the speed of Arrays.sort."
          .formatted(againstAuto(), isFaster() ? "It" : "auto", overJdk);
    }

    private String againstAuto() {
      String among = " of " + tried + " compositions ";
      if (speedup == null) {
        return "auto is as good: none" + among + "was faster.";
      }
      String measured =
          "in a fresh measurement, the best" + among + "ran at " + speedup + " the speed of auto";
      if (isFaster()) {
        return "Faster than auto: " + measured + ".";
      }
      boolean open = speedup.verdict(TimingSettings.DEFAULT.margin()) == Ratio.Verdict.UNDECIDED;
      return "auto is as good"
          + (open ? " as far as measured: " : ": ")
          + measured
          + ", which is no clear gain."
          + (open ? " A larger --budget may decide. That composition is: " + best : "");
    }

    /** Returns a config file that defines {@code tuned}, as {@code auto} if nothing beat that. */
    public String config(Workload workload, Map<String, String> machine) {
      StringBuilder text = new StringBuilder();
      machine.forEach((fact, value) -> text.append(comment(fact + ": " + value)));
      warnings.forEach(warning -> text.append(comment(warning)));
      String sorter = isFaster() ? "tuned {\n" + best.config().indent(2) + "}" : "tuned = auto";
      return text
          + "\nsorters {\n"
          + (comment("Tuned on " + workload + ".") + comment(verdict()) + sorter).indent(2)
          + "}\n";
    }

    private static String comment(String text) {
      return "# " + text.replaceAll("\\R", " ") + "\n";
    }
  }

  private final Workload workload;
  private final Consumer<Comparison> addFork;
  private final InstantSource clock;
  private final Duration budget;
  private final Instant deadline;
  private final PrintWriter log;
  private TimingSettings timing;

  /** What a row took in the last fork, with its share of the JVM's start. */
  private Duration perRow = Duration.ZERO;

  /** Starts the clock. {@code addFork} runs one fork, as {@link PairedHarness#addFork} does. */
  public Tuner(
      Workload workload,
      Consumer<Comparison> addFork,
      InstantSource clock,
      Duration budget,
      PrintWriter log) {
    this.workload = workload;
    this.addFork = addFork;
    this.clock = clock;
    this.budget = budget;
    this.log = log;
    deadline = clock.instant().plus(budget);
    timing =
        TimingSettings.DEFAULT.with(
            Map.of(
                "iterations",
                Math.min(SEARCH_ROUNDS, TimingSettings.DEFAULT.rounds(workload.size()))));
  }

  public Result tune(Neighbours neighbours) {
    SorterSpec auto = neighbours.auto();
    Comparison first = Comparison.withControl(workload, List.of(row(auto)), timing);
    fork(first);
    first.requireWorking();
    Duration least = perRow.multipliedBy(CONFIRMING_ROWS * Comparison.FEWEST_FORKS);
    Instant searchEnd = deadline.minus(Collections.max(List.of(least, budget.dividedBy(3))));
    if (clock.instant().plus(perRow.multipliedBy(2)).isAfter(searchEnd)) {
      throw new InputException(
          "one measurement of these keys takes %s ms, so --budget must be at least %ss"
              .formatted(perRow.toMillis(), least.plus(perRow.multipliedBy(5)).toSeconds() + 1));
    }
    // A candidate whose one turn takes as long as a whole fork of auto has lost already.
    timing = timing.with(Map.of("timeout", perRow.multipliedBy(2).toMillis() + 1 + "ms"));
    Search search =
        new Search(
            neighbours,
            this::speedups,
            () -> Duration.between(clock.instant(), searchEnd).dividedBy(perRow));
    SorterSpec best = search.run();
    return confirm(search.tried(), best, auto);
  }

  private Map<SorterSpec, Double> speedups(SorterSpec leader, List<SorterSpec> candidates) {
    List<Row> rows = Stream.concat(Stream.of(leader), candidates.stream()).map(Tuner::row).toList();
    Comparison comparison = new Comparison(workload, rows, rows.get(0), timing, 1);
    fork(comparison);
    comparison.failures().values().forEach(failure -> log.println("left out " + failure));
    Map<SorterSpec, Double> speedups = new HashMap<>();
    for (SorterSpec candidate : candidates) {
      comparison
          .speedup(row(candidate), rows.get(0))
          .ifPresent(
              ratio -> {
                speedups.put(candidate, ratio.value());
                long left = Math.max(0, Duration.between(clock.instant(), deadline).toSeconds());
                log.printf(
                    Locale.ROOT,
                    "%4d s left %6.2fx the best so far  %s%s%n",
                    left,
                    ratio.value(),
                    candidate,
                    comparison.hasSettled(row(candidate)) ? "" : " (its time still moved)");
              });
    }
    return speedups;
  }

  /** Nothing from the search is used again: its winner was chosen for having been lucky, too. */
  private Result confirm(int tried, SorterSpec best, SorterSpec auto) {
    log.println("Measuring the winner afresh, beside auto and Arrays.sort.");
    Row jdk = Peer.JDK.row(Operation.SORT);
    List<Row> rows = Stream.of(row(auto), row(best), jdk).distinct().toList();
    // Each sorter but the JDK's has a budget of its own.
    long millis = Duration.between(clock.instant(), deadline).toMillis() / (rows.size() - 1);
    TimingSettings settings =
        TimingSettings.DEFAULT.with(Map.of("budget", Math.max(1, millis) + "ms"));
    // Only one ratio decides, so it needs no correction for the other.
    Comparison comparison = new Comparison(workload, rows, row(auto), settings, 1);
    while (!comparison.isDone()) {
      fork(comparison);
      comparison.requireWorking();
    }
    Ratio speedup = comparison.speedup(row(best), row(auto)).orElse(null);
    Row winner = row(wins(speedup) ? best : auto);
    return new Result(
        tried, best, speedup, comparison.speedup(winner, jdk).orElseThrow(), comparison.warnings());
  }

  private static boolean wins(@Nullable Ratio speedup) {
    return speedup != null && speedup.low() > 1;
  }

  private void fork(Comparison comparison) {
    Instant start = clock.instant();
    addFork.accept(comparison);
    perRow = Duration.between(start, clock.instant()).dividedBy(comparison.allRows().size());
  }

  private static Row row(SorterSpec sorter) {
    return Row.of(sorter.toString(), Row.Role.OTHER, sorter, Operation.SORT);
  }
}
