package io.pivotry.bench.internal.tune;

import io.pivotry.internal.plan.Recipe;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A best-first search. It tries the neighbours of the fastest composition so far, moves on as soon
 * as one is faster, and turns to the next fastest when none is.
 */
final class Search {
  /** A gain smaller than this is taken for noise. */
  private static final double MARGIN = 0.97;

  private final Function<Recipe, List<Recipe>> neighbours;
  private final ToDoubleFunction<Recipe> measure;
  private final BooleanSupplier timeLeft;
  private final Map<Recipe, Double> times = new LinkedHashMap<>();
  private final Set<Recipe> visited = new HashSet<>();
  private Recipe best;

  /**
   * Starts at a composition whose time is known.
   *
   * @param measure gives a time, which is infinite for a composition that fails or takes too long
   */
  Search(
      Recipe start,
      double time,
      Function<Recipe, List<Recipe>> neighbours,
      ToDoubleFunction<Recipe> measure,
      BooleanSupplier timeLeft) {
    this.neighbours = neighbours;
    this.measure = measure;
    this.timeLeft = timeLeft;
    best = start;
    times.put(start, time);
  }

  /** Tries these compositions, then searches until time or compositions run out. */
  Recipe run(List<Recipe> starts) {
    starts.forEach(this::beatsBest);
    for (Optional<Recipe> next = Optional.of(best);
        next.isPresent() && timeLeft.getAsBoolean();
        next = fastestUnvisited()) {
      visited.add(next.get());
      for (Recipe neighbour : neighbours.apply(next.get())) {
        if (beatsBest(neighbour)) {
          break;
        }
      }
    }
    return best;
  }

  /** Returns how many compositions were measured. */
  int tried() {
    return times.size();
  }

  private boolean beatsBest(Recipe recipe) {
    if (times.containsKey(recipe) || !timeLeft.getAsBoolean()) {
      return false;
    }
    double bar = MARGIN * Objects.requireNonNull(times.get(best));
    double time = measure.applyAsDouble(recipe);
    // The fastest of many is often just the luckiest, so it has to win twice.
    if (time < bar && timeLeft.getAsBoolean()) {
      time = Math.max(time, measure.applyAsDouble(recipe));
    }
    times.put(recipe, time);
    if (time < bar) {
      best = recipe;
    }
    return time < bar;
  }

  private Optional<Recipe> fastestUnvisited() {
    return times.entrySet().stream()
        .filter(entry -> !visited.contains(entry.getKey()) && Double.isFinite(entry.getValue()))
        .min(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }
}
