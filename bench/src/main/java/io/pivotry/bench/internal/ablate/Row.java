package io.pivotry.bench.internal.ablate;

import io.pivotry.bench.internal.timing.Timing;
import io.pivotry.bench.internal.timing.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What has been measured so far of one sorter on one workload. */
final class Row {
  final Entrant entrant;
  final Workload workload;

  /** The iterations of each finished fork. */
  final List<List<Double>> forks = new ArrayList<>();

  /** The mean of each {@link Cost}; empty if they are not counted. */
  List<Double> costs = List.of();

  /** The theory's coefficients of n ln n, where it has any for this sorter and input. */
  Map<Cost, Double> predicted = Map.of();

  @Nullable String failure;

  private final int wanted;

  Row(Entrant entrant, Workload workload, int forks) {
    this.entrant = entrant;
    this.workload = workload;
    this.wanted = forks;
  }

  boolean done() {
    return failure == null && forks.size() == wanted;
  }

  boolean pending() {
    return failure == null && forks.size() < wanted;
  }

  /** Returns the time of the finished forks, of which there must be one. */
  Timing timing() {
    return new Timing(List.copyOf(forks));
  }
}
