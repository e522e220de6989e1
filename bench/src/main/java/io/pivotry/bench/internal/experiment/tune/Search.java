package io.pivotry.bench.internal.experiment.tune;

import io.pivotry.internal.workbench.SorterSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;

/**
 * A best-first search. It times some neighbours of the fastest composition so far beside that, in
 * one fork. Most lose, and are dropped at once. Those that win must win a second fork too, because
 * the fastest of many is often just the luckiest. When the fastest has no neighbours left, the
 * search turns to those of the next fastest.
 */
final class Search {
  /** A gain smaller than this is taken for noise. */
  static final double MARGIN = 1.03;

  private static final int MAX_CANDIDATES = 6;

  /**
   * Times candidates beside a leader in one fork, and gives the speedup of each that did not fail.
   */
  private final BiFunction<SorterSpec, List<SorterSpec>, Map<SorterSpec, Double>> fork;

  /** Gives the number of rows that the time left is enough for. */
  private final LongSupplier rowsLeft;

  private final Neighbours neighbours;

  /**
   * The speed of each composition that was tried, as a multiple of that of {@code auto}; 0 if it
   * failed.
   */
  private final Map<SorterSpec, Double> speeds = new LinkedHashMap<>();

  private final Set<SorterSpec> visited = new HashSet<>();
  private final List<SorterSpec> queue = new ArrayList<>();
  private SorterSpec best;

  Search(
      Neighbours neighbours,
      BiFunction<SorterSpec, List<SorterSpec>, Map<SorterSpec, Double>> fork,
      LongSupplier rowsLeft) {
    this.neighbours = neighbours;
    this.fork = fork;
    this.rowsLeft = rowsLeft;
    best = neighbours.auto();
    speeds.put(best, 1.0);
  }

  /** Searches until time or compositions run out, and returns the fastest. */
  SorterSpec run() {
    queue.addAll(neighbours.starts());
    for (List<SorterSpec> candidates = next(); !candidates.isEmpty(); candidates = next()) {
      double lead = Objects.requireNonNull(speeds.get(best));
      Map<SorterSpec, Double> gains = new HashMap<>(fork.apply(best, candidates));
      List<SorterSpec> winners =
          candidates.stream().filter(each -> gains.getOrDefault(each, 0.0) > MARGIN).toList();
      if (!winners.isEmpty() && rowsLeft.getAsLong() > winners.size()) {
        Map<SorterSpec, Double> again = fork.apply(best, winners);
        winners.forEach(each -> gains.merge(each, again.getOrDefault(each, 0.0), Math::min));
      }
      candidates.forEach(each -> speeds.put(each, lead * gains.getOrDefault(each, 0.0)));
      SorterSpec fastest = Collections.max(candidates, Comparator.comparing(speeds::get));
      if (gains.getOrDefault(fastest, 0.0) > MARGIN) {
        best = fastest;
        visit(best);
      }
    }
    return best;
  }

  /** Returns how many compositions were measured. */
  int tried() {
    return speeds.size();
  }

  private void visit(SorterSpec sorter) {
    visited.add(sorter);
    queue.addAll(0, neighbours.of(sorter));
  }

  /** Returns the candidates of the next fork; none if time or compositions have run out. */
  private List<SorterSpec> next() {
    long room = Math.min(MAX_CANDIDATES, rowsLeft.getAsLong() - 1);
    queue.removeAll(speeds.keySet());
    while (queue.isEmpty() && room > 0) {
      Optional<SorterSpec> fastest =
          speeds.entrySet().stream()
              .filter(each -> !visited.contains(each.getKey()) && each.getValue() > 0)
              .max(Map.Entry.comparingByValue())
              .map(Map.Entry::getKey);
      if (fastest.isEmpty()) {
        break;
      }
      visit(fastest.get());
      queue.removeAll(speeds.keySet());
    }
    return queue.stream().distinct().limit(Math.max(0, room)).toList();
  }
}
