package io.pivotry.bench.internal.experiment.paper;

import static io.pivotry.bench.internal.theory.Measure.COMPARISONS;

import io.pivotry.api.SampleVector;
import io.pivotry.bench.internal.report.Chart;
import io.pivotry.bench.internal.theory.OptimalClassification;
import io.pivotry.bench.internal.theory.Quantity;
import io.pivotry.classifiers.internal.trees.GarsiaWachs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The paper's sections on the comparison count. */
final class ComparisonSections {
  private static final List<String> STRATEGIES =
      List.of("oracle", "counting", "known-sizes", "sampling");
  private static final String THREE_TREES =
      "{ type = counting, trees = [[1, 3, 2], [2, 1, 3], [3, 1, 2]] }";

  /** The trials behind each figure of the paper's table of optimal k-pivot quicksort. */
  private static final int PAPER_TRIALS = 10_000;

  private final Experiments experiments;
  private final List<CheckedRow> rows = new ArrayList<>();
  private final List<Chart.Series> lines = new ArrayList<>();

  private ComparisonSections(Experiments experiments) {
    this.experiments = experiments;
  }

  /** The constants of two- and three-pivot quicksort, as n grows. */
  static CheckedSection classifiers(Experiments experiments) {
    ComparisonSections section = new ComparisonSections(experiments);
    section.preset("ybb");
    section.preset("larger-first");
    section.preset("kushagra");
    section.converge("three trees", Experiments.direct(3, THREE_TREES), "three trees", 0);
    for (int k = 2; k <= 3; k++) {
      for (String name : STRATEGIES) {
        String sorter = Experiments.direct(k, name);
        // Until SP_k has seen its sample it uses the tree that is best for even groups.
        double whileSampling =
            experiments.theory(Experiments.direct(k, "optimal-tree"), COMPARISONS).value()
                - experiments.theory(sorter, COMPARISONS).value();
        section.converge(name, sorter, "optimal " + k, name.equals("sampling") ? whileSampling : 0);
      }
    }
    return new CheckedSection(
        "Classifiers with two and three pivots",
        """
        Comparisons of one step, per key and divided by H(t), at three sizes. A step is allowed \
        (k + 1) ln n comparisons beyond its linear term, and the strategy that samples the cost \
        of using a fixed tree for its first n^(3/4) keys. Rows for whole sorts need no theory: \
        they give the slope of the comparisons per key over ln n, from n / 64 to n.\
        """,
        List.of(CheckedSection.overSize("Comparisons as n grows", section.lines)),
        section.rows);
  }

  private void preset(String name) {
    converge(name, name, name, 0);
    rows.add(
        row(name + ", whole sorts", name, name)
            .measured(
                experiments.growth(
                    name, COMPARISONS, experiments.n(1 << 15), experiments.trials(200))));
  }

  private void converge(String name, String sorter, String printed, double whileSampling) {
    int k = experiments.pivots(sorter);
    int largest = experiments.n(1 << 14);
    List<Chart.Point> points = new ArrayList<>();
    for (int n : new int[] {largest / 64, largest / 8, largest}) {
      Observed observed =
          experiments
              .oneStep(sorter, n, experiments.trials(1200), (k + 1) * Math.log(n))
              .apply(COMPARISONS)
              .allowing(whileSampling * Math.pow(n, -0.25));
      CheckedRow row = row(name, sorter, printed).measured(observed);
      rows.add(row);
      points.add(row.point(n));
    }
    lines.add(new Chart.Series(name + ", k = " + k, points));
  }

  private CheckedRow row(String name, String sorter, String printed) {
    CheckedRow row =
        new CheckedRow(name, experiments.pivots(sorter), experiments.theory(sorter, COMPARISONS));
    PublishedFigure.find(printed).ifPresent(row::paper);
    return row;
  }

  /** The table of optimal k-pivot quicksort against median-of-k. */
  static CheckedSection optimal(Experiments experiments) {
    List<CheckedRow> rows = new ArrayList<>();
    Optional<Integer> crossover = Optional.empty();
    for (int k = 2; k <= 9; k++) {
      CheckedRow optimal = optimal(experiments, k);
      rows.add(optimal);
      if (k % 2 == 1) {
        CheckedRow median = medianOf(experiments, k);
        rows.add(median);
        if (crossover.isEmpty() && median.theory().value() < optimal.theory().value()) {
          crossover = Optional.of(k);
        }
      }
    }
    Chart chart = CheckedSection.overPivots("Optimal k-pivot quicksort against median-of-k", rows);
    int first = crossover.orElse(0);
    rows.add(
        new CheckedRow("least k at which median-of-k wins", first, Quantity.of(first, 1))
            .paper(PublishedFigure.of("crossover")));
    return new CheckedSection(
        "Optimal k-pivot quicksort against median-of-k",
        """
        The optimum is exact up to four pivots and a Monte Carlo estimate beyond. It is measured \
        on one step of the strategy that knows the group sizes. The paper's figure is an \
        experiment, and counts as close within three of its standard errors. Median-of-k is \
        measured on whole sorts, as the slope of the comparisons per key over ln n.\
        """,
        List.of(chart),
        rows);
  }

  private static CheckedRow optimal(Experiments experiments, int k) {
    String sorter = Experiments.direct(k, "known-sizes");
    double error =
        new OptimalClassification(PAPER_TRIALS, experiments.seed())
            .estimate(SampleVector.equidistant(k, 0), new GarsiaWachs(k))
            .error();
    int n = experiments.n(1 << 11);
    return new CheckedRow("optimal k-pivot", k, experiments.theory(sorter, COMPARISONS))
        .paper(PublishedFigure.of("optimal " + k), 3 * error / experiments.entropy(sorter))
        .measured(
            experiments
                .oneStep(sorter, n, experiments.trials(PAPER_TRIALS), k + 1)
                .apply(COMPARISONS));
  }

  private static CheckedRow medianOf(Experiments experiments, int k) {
    String sorter = "pivots = 1, sampler = { type = median-of, size = " + k + " }";
    return new CheckedRow("median-of-k", k, experiments.theory(sorter, COMPARISONS))
        .paper(PublishedFigure.of("median-of " + k))
        .measured(
            experiments.growth(
                sorter, COMPARISONS, experiments.n(1 << 15), experiments.trials(120)));
  }
}
