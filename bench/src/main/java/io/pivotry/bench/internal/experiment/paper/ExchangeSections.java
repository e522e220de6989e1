package io.pivotry.bench.internal.experiment.paper;

import static io.pivotry.bench.internal.theory.Measure.ASSIGNMENTS;
import static io.pivotry.bench.internal.theory.Measure.SCANNED;
import static io.pivotry.bench.internal.theory.Measure.WRITES;

import io.pivotry.bench.internal.measure.CacheSimulator;
import io.pivotry.bench.internal.measure.Counter;
import io.pivotry.bench.internal.measure.Estimate;
import io.pivotry.bench.internal.report.Chart;
import io.pivotry.bench.internal.theory.CacheModel;
import io.pivotry.bench.internal.theory.Measure;
import io.pivotry.bench.internal.theory.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The paper's section on rearranging: the costs of Exchange_k, and its cache misses. */
final class ExchangeSections {
  private static final CacheSimulator CACHES = CacheSimulator.PAPER;

  /**
   * The least that is allowed for what the cache model leaves out, as a share of its prediction.
   */
  private static final double MODEL_ERROR = 0.05;

  /** The paper's M: its fit of the size below which a range causes no L1 miss. */
  private static final double L1_FIT = 3751;

  /** The size of the paper's experiments. */
  private static final int PAPER_N = 1 << 27;

  /** How far the paper's hardware counters may lie from the model, as a share of it. */
  private static final double HARDWARE_TOLERANCE = 0.03;

  /** The linear term of the assignments depends on how pivots are sorted and placed. */
  private static final double LINEAR_ASSIGNMENTS = 1.5;

  private ExchangeSections() {}

  /** The figure of the three costs for k = 1 to 9. */
  static CheckedSection costs(Experiments experiments) {
    List<CheckedRow> rows = new ArrayList<>();
    for (int k = 1; k <= 9; k++) {
      String sorter = Experiments.exchange(k);
      Function<Measure, Observed> step =
          experiments.oneStep(sorter, experiments.n(1 << 13), experiments.trials(4000));
      for (Measure measure : List.of(SCANNED, WRITES, ASSIGNMENTS)) {
        rows.add(
            new CheckedRow(measure.toString(), k, experiments.theory(sorter, measure))
                .paper(PublishedFigure.of("exchange " + measure + " " + k))
                .measured(step.apply(measure)));
      }
    }
    return new CheckedSection(
        "The costs of Exchange_k",
        "Scanned elements, write accesses and assignments of one step, per key and divided by H(t).",
        List.of(CheckedSection.overPivots("The costs of sorting with Exchange_k", rows)),
        rows);
  }

  /** The table of cache misses in one step. */
  static CheckedSection stepMisses(Experiments experiments) {
    int n = experiments.n(1 << 20);
    int trials = experiments.trials(80);
    List<CheckedRow> rows = new ArrayList<>();
    for (int k : new int[] {1, 2, 5, 9}) {
      String sorter = Experiments.exchange(k);
      Estimate misses = experiments.simulate(sorter, n, trials, Counter.Extent.ONE_STEP).l1Misses();
      rows.add(
          predicted(
              "simulated L1 misses / n",
              k,
              model(k, CACHES.l1()).step(n),
              new Observed(misses.dividedBy(n), n, trials, 0)));
      double lines =
          experiments.theory(sorter, SCANNED).value()
              * experiments.entropy(sorter)
              / CACHES.keysPerLine();
      rows.add(
          new CheckedRow("L1 misses / n, limit", k, Quantity.real(lines))
              .paper(PublishedFigure.of("step L1 " + k), HARDWARE_TOLERANCE * lines));
    }
    return new CheckedSection(
        "Cache misses in one step",
"""
        In the limit there is one miss for every 8 scanned elements, and the paper's hardware counts \
        stand beside that. Our misses are simulated, for its 32 KiB 8-way L1. They must be within 15% of \
        a prediction for this n, in which a border misses only once it lags a whole cache behind.\
""",
        List.of(),
        rows);
  }

  /** The table of cache misses in a whole sort. */
  static CheckedSection sortMisses(Experiments experiments) {
    int n = experiments.n(1 << 18);
    int trials = experiments.trials(40);
    double l2Fit = L1_FIT * CACHES.l2().kib() / CACHES.l1().kib();
    List<CheckedRow> rows = new ArrayList<>();
    List<CheckedRow> paperRows = new ArrayList<>();
    for (int k : new int[] {1, 2, 3, 5, 7, 9}) {
      String sorter = Experiments.exchange(k);
      CacheSimulator.Result result = experiments.simulate(sorter, n, trials, Counter.Extent.SORT);
      double lines = experiments.theory(sorter, SCANNED).value() / CACHES.keysPerLine();
      for (int level = 1; level <= 2; level++) {
        double fit = level == 1 ? L1_FIT : l2Fit;
        Estimate misses = level == 1 ? result.l1Misses() : result.l2Misses();
        double perKey = model(k, level == 1 ? CACHES.l1() : CACHES.l2()).sort(n);
        rows.add(
            predicted(
                "simulated L" + level + " misses",
                k,
                perKey / Math.log(n),
                new Observed(misses.dividedBy(n), n, trials, 0).dividedBy(Math.log(n))));
        Quantity model = Quantity.real(lines * Math.log(PAPER_N / fit) / Math.log(PAPER_N));
        paperRows.add(
            new CheckedRow("L" + level + " misses at n = 2^27", k, model)
                .paper(
                    PublishedFigure.of("sort L" + level + " " + k),
                    HARDWARE_TOLERANCE * model.value()));
      }
    }
    Chart chart = CheckedSection.overPivots("Simulated cache misses in a sort", rows);
    rows.addAll(paperRows);
    return new CheckedSection(
        "Cache misses in a sort",
"""
        Misses divided by n ln n. Ours are simulated, without prefetching, and must be within 15% of a \
        prediction for this n that has no fitted constant. The paper's are hardware counts at n = 2^27. \
        They stand beside its own heuristic: a miss for every 8 scanned elements in ranges of more than \
        M keys, with its fit M = 3751 for L1 and eight times that for L2.\
""",
        List.of(chart),
        rows);
  }

  private static CacheModel model(int pivots, CacheSimulator.Level cache) {
    return new CacheModel(pivots, cache.kib() * 1024 / Long.BYTES, CACHES.keysPerLine());
  }

  /**
   * Returns a row whose tolerance is the widest that still counts as a check. If the sampling error
   * leaves too little of that for the model's own error, the tolerance grows, and the row is not
   * checked.
   */
  private static CheckedRow predicted(
      String quantity, int pivots, double prediction, Observed measured) {
    double allowance =
        Math.max(
            MODEL_ERROR * prediction,
            CheckedRow.WIDEST_TOLERANCE * prediction - measured.tolerance(0));
    return new CheckedRow(quantity, pivots, Quantity.real(prediction))
        .measured(measured.allowing(allowance));
  }

  /** The figure of assignments over n. */
  static CheckedSection assignments(Experiments experiments) {
    int largest = experiments.n(1 << 17);
    List<CheckedRow> rows = new ArrayList<>();
    List<Chart.Series> lines = new ArrayList<>();
    for (int k : new int[] {1, 2, 3, 5, 9}) {
      String sorter = Experiments.exchange(k);
      Quantity theory = experiments.theory(sorter, ASSIGNMENTS);
      List<Chart.Point> ours = new ArrayList<>();
      List<Chart.Point> papers = new ArrayList<>();
      for (int log = 9; 1L << log <= largest; log++) {
        int n = 1 << log;
        int trials = experiments.trials(Math.max(20, Math.min(600, (1 << 21) / n)));
        Estimate cost = experiments.sort(sorter, ASSIGNMENTS, n, trials).dividedBy(n);
        CheckedRow row =
            new CheckedRow("assignments", k, theory)
                .measured(new Observed(cost, n, trials, LINEAR_ASSIGNMENTS).dividedBy(Math.log(n)));
        PublishedFigure.find("assignments " + k + " " + log)
            .ifPresent(
                printed -> {
                  row.paper(printed, LINEAR_ASSIGNMENTS / Math.log(n));
                  papers.add(new Chart.Point(n, printed.value()));
                });
        rows.add(row);
        ours.add(row.point(n));
      }
      lines.add(new Chart.Series("k = " + k + ", measured", ours));
      lines.add(new Chart.Series("k = " + k + ", paper", papers));
      rows.add(
          new CheckedRow("slope of assignments / n over ln n", k, theory)
              .measured(
                  experiments.growth(
                      sorter, ASSIGNMENTS, experiments.n(1 << 15), experiments.trials(120))));
    }
    return new CheckedSection(
        "Assignments over n",
        """
        Assignments of whole sorts, divided by n ln n. Theory gives only the limit. The linear \
        term depends on how pivots are sorted and placed, and is allowed up to 1.5 n; it cancels \
        in the slope, which is therefore the sharper check.\
        """,
        List.of(CheckedSection.overSize("Assignments over n", lines)),
        rows);
  }
}
