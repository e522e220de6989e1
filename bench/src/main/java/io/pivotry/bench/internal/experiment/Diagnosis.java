package io.pivotry.bench.internal.experiment;

import io.pivotry.bench.internal.data.Distribution;
import io.pivotry.bench.internal.data.Input;
import io.pivotry.bench.internal.measure.Counter;
import io.pivotry.bench.internal.measure.Estimate;
import io.pivotry.bench.internal.measure.Operation;
import io.pivotry.bench.internal.measure.PairedHarness;
import io.pivotry.bench.internal.measure.Row;
import io.pivotry.bench.internal.theory.CostModel;
import io.pivotry.bench.internal.theory.Measure;
import io.pivotry.bench.internal.theory.OptimalClassification;
import io.pivotry.bench.internal.theory.Prediction;
import io.pivotry.internal.workbench.SorterSpec;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Gathers what explains the times: counted and predicted costs, and the share of time in each
 * stage.
 */
final class Diagnosis {
  /** The theory is of distinct keys in random order. */
  private static final Set<Distribution> RANDOM =
      Set.of(Distribution.PERMUTATION, Distribution.UNIFORM, Distribution.GAUSSIAN);

  /** Enough for three digits where the model has to estimate. */
  private static final int SAMPLES = 20_000;

  private final Map<SorterSpec, Prediction> predictions = new HashMap<>();
  private final Journal journal;
  private final Fingerprints keys;

  Diagnosis(Journal journal, Fingerprints keys) {
    this.journal = journal;
    this.keys = keys;
  }

  /**
   * Counting runs in this JVM, so it is left to the rows that have shown in a fork that they end.
   */
  void count(WorkloadResults results, int trials) {
    Input input = results.workload().input();
    for (Row row : trials > 0 && input.type().isNumber() ? working(results) : List.<Row>of()) {
      SorterSpec sorter = results.set().mainCase(row);
      boolean selects = row.operation() == Operation.SELECT;
      String key = keys.of(results.workload(), "costs", trials, row.definition());
      List<Double> figures = journal.get(key);
      if (figures == null) {
        try {
          figures =
              figures(
                  Counter.measure(
                      sorter,
                      input,
                      trials,
                      selects ? Counter.Extent.SELECT : Counter.Extent.SORT));
        } catch (RuntimeException e) {
          results.comparison().fail(row, "while counting: " + e);
          continue;
        }
        journal.put(key, figures);
      }
      results.costs().put(row, costs(figures));
      if (!selects
          && input instanceof Input.Generated generated
          && RANDOM.contains(generated.distribution())) {
        results
            .predictions()
            .put(
                row,
                predictions.computeIfAbsent(
                    sorter, new CostModel(new OptimalClassification(SAMPLES, 1))::predict));
      }
    }
  }

  /** Samples the stacks of the rows in a fork of their own, unless the journal has them. */
  void sample(WorkloadResults results, PairedHarness harness) {
    Function<Row, String> key = row -> keys.of(results.workload(), "samples", row.definition());
    List<Row> missing =
        working(results).stream().filter(row -> journal.get(key.apply(row)) == null).toList();
    harness
        .sampleStacks(results.comparison(), missing)
        .forEach(
            (row, counts) -> journal.put(key.apply(row), counts.isEmpty() ? List.of(0.0) : counts));
    working(results)
        .forEach(
            row -> results.samples().put(row, Objects.requireNonNull(journal.get(key.apply(row)))));
  }

  private static List<Row> working(WorkloadResults results) {
    return results.set().sorters.keySet().stream()
        .filter(row -> results.comparison().times(row).length > 0)
        .toList();
  }

  /** Returns each measure's mean and error, and then any evenness. The journal has no NaN. */
  private static List<Double> figures(Counter.Costs costs) {
    List<Double> figures = new ArrayList<>();
    for (Measure measure : WorkloadResults.MEASURES) {
      Estimate cost = costs.get(measure);
      figures.addAll(List.of(cost.mean(), Double.isNaN(cost.error()) ? 0 : cost.error()));
    }
    if (!Double.isNaN(costs.evenness())) {
      figures.add(costs.evenness());
    }
    return figures;
  }

  private static Counter.Costs costs(List<Double> figures) {
    Iterator<Double> next = figures.iterator();
    Map<Measure, Estimate> means = new EnumMap<>(Measure.class);
    WorkloadResults.MEASURES.forEach(
        measure -> means.put(measure, new Estimate(next.next(), next.next())));
    return new Counter.Costs(means, next.hasNext() ? next.next() : Double.NaN);
  }
}
