package io.pivotry.bench.internal.experiment.tune;

import io.pivotry.bench.internal.measure.Comparison;
import io.pivotry.bench.internal.measure.Ratio;
import io.pivotry.bench.internal.measure.Workload;
import io.pivotry.files.internal.InputException;
import io.pivotry.internal.workbench.SorterCatalog;
import io.pivotry.internal.workbench.SorterSpec;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * Spends a budget of time on fitting a sorter to some workloads. It searches for the winner of each
 * {@link Cell}, drops those whose gain a fresh measurement does not bear out, finds the sizes at
 * which one winner gives way to the next, and measures the sorter that results.
 */
public final class Tuner {
  /** The rows of a fork that confirms: {@code auto}, the tuned sorter and the JDK's sort. */
  private static final int CONFIRMING_ROWS = 3;

  /** A threshold is known well enough between two sizes that differ by this factor. */
  private static final double CLOSE = 1.25;

  /** The workloads that no case can tell apart, and which therefore share a sorter. */
  private record Cell(Kind kind, int size) {}

  private final SorterCatalog catalog;
  private final Timer timer;
  private final long seed;
  private final SorterSpec auto;
  private final Winners winners;
  private final Map<Cell, List<Workload>> cells = new LinkedHashMap<>();
  private final Map<Cell, Integer> tried = new HashMap<>();

  public Tuner(SorterCatalog catalog, Timer timer, long seed) {
    this.catalog = catalog;
    this.timer = timer;
    this.seed = seed;
    auto = catalog.sorter("auto");
    winners = new Winners(auto);
  }

  public Tuning tune(List<Workload> given) {
    List<Workload> workloads = group(given);
    boolean several = cells.size() > 1;
    timer.calibrate(workloads, auto);
    Duration perRow = timer.perRow(workloads);
    Duration least = leastToConfirm(workloads);
    Duration needed = least.multipliedBy(several ? 2 : 1).plus(perRow.multipliedBy(2));
    if (timer.left().compareTo(needed) < 0) {
      throw new InputException(
          "one measurement of these keys takes %s ms, so --budget must be at least %ss"
              .formatted(
                  perRow.toMillis(),
                  timer.budget().minus(timer.left()).plus(needed).plus(perRow).toSeconds() + 1));
    }
    // With one cell, the measurement that proves its winner is also the last.
    Duration forProof = Collections.max(List.of(least, timer.budget().dividedBy(several ? 4 : 3)));
    Duration forLast = several ? least : Duration.ZERO;
    Duration forThresholds =
        several ? timer.left().minus(forProof).minus(forLast).dividedBy(5) : Duration.ZERO;

    search(forProof.plus(forThresholds).plus(forLast));
    Map<Cell, SorterSpec> found = new HashMap<>();
    cells.keySet().forEach(cell -> found.put(cell, winner(cell)));
    SorterSpec measured = winners.sorter();
    List<Comparison> last = prove(workloads, measured, forThresholds.plus(forLast));
    findThresholds(leastToConfirm(workloads));
    SorterSpec tuned = winners.sorter();
    if (!tuned.equals(measured) && !tuned.equals(auto)) {
      timer.log("Measuring the sorter that is written.");
      last = timer.confirm(workloads, auto, tuned, workloads.size(), Duration.ZERO);
      measured = tuned;
    }

    List<Tuning.Finding> findings = new ArrayList<>();
    for (Cell cell : cells.keySet()) {
      for (Comparison each : in(cell, last)) {
        // The one winner that was dropped is still worth a figure; several together are not.
        SorterSpec shown = workloads.size() > 1 ? tuned : measured;
        findings.add(
            new Tuning.Finding(
                each.workload(),
                cell.kind().probes(),
                tried.getOrDefault(cell, 1),
                Objects.requireNonNull(found.get(cell)).toString(),
                !winner(cell).equals(auto),
                each.speedup(Timer.row(shown), Timer.row(auto)).orElse(null),
                each.speedup(Timer.row(tuned), Timer.JDK).orElseThrow(),
                each.warnings()));
      }
    }
    return new Tuning(winners.config(), findings);
  }

  private Duration leastToConfirm(List<Workload> workloads) {
    return timer.perRow(workloads).multipliedBy(CONFIRMING_ROWS * Comparison.FEWEST_FORKS);
  }

  /** Fills the cells, and returns the workloads in their order. */
  private List<Workload> group(List<Workload> workloads) {
    for (Workload workload : workloads) {
      Cell cell = new Cell(Kind.of(workload.input(), catalog), workload.size());
      cells.computeIfAbsent(cell, key -> new ArrayList<>()).add(workload);
      winners.of(cell.kind()).put(cell.size(), auto);
    }
    Stream<Kind.Keys> keys = cells.keySet().stream().map(cell -> cell.kind().keys()).distinct();
    if (keys.filter(each -> each.type() == long.class).count() > 1) {
      throw new InputException(
          "text and records with keys are sorted as longs, so tune them apart from long numbers");
    }
    return cells.values().stream().flatMap(List::stream).toList();
  }

  /** Gives each cell an equal share of the time, and the winners so far to start from. */
  private void search(Duration kept) {
    int waiting = cells.size();
    for (var entry : cells.entrySet()) {
      Cell cell = entry.getKey();
      Duration share = timer.left().minus(kept).dividedBy(waiting--);
      Duration forOthers = kept.plus(share.multipliedBy(waiting));
      timer.log("Searching on " + entry.getValue() + "; speeds are over the best so far.");
      Search search =
          new Search(
              new Neighbours(catalog, cell.kind().keys().type(), winners.sorters(), seed),
              (leader, candidates) -> timer.race(entry.getValue(), cell.kind(), leader, candidates),
              () -> timer.rowsUntil(forOthers, entry.getValue()));
      winners.of(cell.kind()).put(cell.size(), search.run());
      tried.put(cell, search.tried());
    }
  }

  /**
   * Gives each cell back to {@code auto} unless the whole sorter, with its probes, is clearly
   * faster there. Nothing from the search is used again: a winner was chosen for having been lucky,
   * too.
   */
  private List<Comparison> prove(List<Workload> workloads, SorterSpec sorter, Duration kept) {
    timer.log("Measuring the winners afresh, beside auto and Arrays.sort.");
    List<Cell> won = cells.keySet().stream().filter(cell -> !winner(cell).equals(auto)).toList();
    List<Comparison> all = timer.confirm(workloads, auto, sorter, Math.max(1, won.size()), kept);
    for (Cell cell : won) {
      Ratio gain =
          Ratio.mean(
              in(cell, all).stream()
                  .map(each -> each.speedup(Timer.row(sorter), Timer.row(auto)).orElseThrow())
                  .toList());
      boolean proved = gain.low() > 1;
      timer.log((proved ? "Kept at " : "Dropped at ") + gain + " on " + cells.get(cell) + ".");
      if (!proved) {
        winners.of(cell.kind()).put(cell.size(), auto);
      }
    }
    return all;
  }

  /**
   * Times two different winners and {@code auto} halfway between their sizes, and then again in the
   * halves whose ends still differ. All thresholds get a step before any gets the next.
   */
  private void findThresholds(Duration kept) {
    record Gap(Kind kind, int smaller, int larger, List<Workload> workloads) {}
    Queue<Gap> gaps = new ArrayDeque<>();
    cells.forEach(
        (cell, workloads) -> {
          Integer smaller = winners.of(cell.kind()).lowerKey(cell.size());
          if (smaller != null) {
            gaps.add(new Gap(cell.kind(), smaller, cell.size(), workloads));
          }
        });
    while (!gaps.isEmpty()
        && timer.rowsUntil(kept, gaps.element().workloads()) >= CONFIRMING_ROWS) {
      Gap gap = gaps.remove();
      NavigableMap<Integer, SorterSpec> bySize = winners.of(gap.kind());
      List<SorterSpec> rivals =
          new ArrayList<>(bySize.subMap(gap.smaller(), true, gap.larger(), true).values());
      int size = Winners.halfway(gap.smaller(), gap.larger());
      if (rivals.get(0).equals(rivals.get(1))
          || gap.larger() <= CLOSE * gap.smaller()
          || size == gap.smaller()) {
        continue;
      }
      rivals.remove(auto);
      List<Workload> between =
          gap.workloads().stream()
              .map(each -> new Workload(each.input().shortened(size), each.operation()))
              .toList();
      timer.log("Seeking a threshold on " + between + "; speeds are over auto.");
      bySize.put(
          size,
          timer.race(between, gap.kind(), auto, rivals).entrySet().stream()
              .filter(speedup -> speedup.getValue() > Search.MARGIN)
              .max(Map.Entry.comparingByValue())
              .map(Map.Entry::getKey)
              .orElse(auto));
      gaps.add(new Gap(gap.kind(), gap.smaller(), size, gap.workloads()));
      gaps.add(new Gap(gap.kind(), size, gap.larger(), gap.workloads()));
    }
  }

  private SorterSpec winner(Cell cell) {
    return Objects.requireNonNull(winners.of(cell.kind()).get(cell.size()));
  }

  private List<Comparison> in(Cell cell, List<Comparison> all) {
    List<Workload> own = Objects.requireNonNull(cells.get(cell));
    return all.stream().filter(each -> own.contains(each.workload())).toList();
  }
}
