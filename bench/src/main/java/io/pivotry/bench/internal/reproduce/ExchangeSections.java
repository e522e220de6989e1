package io.pivotry.bench.internal.reproduce;

import static io.pivotry.bench.internal.model.Measure.ASSIGNMENTS;
import static io.pivotry.bench.internal.model.Measure.SCANNED;
import static io.pivotry.bench.internal.model.Measure.WRITES;

import io.pivotry.bench.internal.count.CacheSimulator;
import io.pivotry.bench.internal.count.Estimate;
import io.pivotry.bench.internal.model.Measure;
import io.pivotry.bench.internal.model.Quantity;
import io.pivotry.bench.internal.report.Chart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The paper's section on rearranging: the costs of Exchange_k, and its cache misses. */
final class ExchangeSections {
  private static final CacheSimulator CACHES = CacheSimulator.PAPER;
  private static final int L1_KEYS = CACHES.l1().kib() * 1024 / Long.BYTES;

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
  static Checked costs(Experiments experiments) {
    List<Row> rows = new ArrayList<>();
    for (int k = 1; k <= 9; k++) {
      String sorter = Experiments.exchange(k);
      Function<Measure, Observed> step =
          experiments.oneStep(sorter, experiments.n(1 << 13), experiments.trials(4000));
      for (Measure measure : List.of(SCANNED, WRITES, ASSIGNMENTS)) {
        rows.add(
            new Row(measure.toString(), k, experiments.theory(sorter, measure))
                .paper(Printed.of("exchange " + measure + " " + k))
                .measured(step.apply(measure)));
      }
    }
    return new Checked(
        "The costs of Exchange_k",
        "Scanned elements, write accesses and assignments of one step, per key and divided by H(t).",
        List.of(Checked.overPivots("The costs of sorting with Exchange_k", rows)),
        rows);
  }

  /** The table of cache misses in one step. */
  static Checked stepMisses(Experiments experiments) {
    int n = experiments.n(1 << 20);
    int trials = experiments.trials(30);
    List<Row> rows = new ArrayList<>();
    for (int k : new int[] {1, 2, 5, 9}) {
      String sorter = Experiments.exchange(k);
      CacheSimulator.Result result = experiments.simulate(sorter, n, trials, true);
      double lines =
          experiments.theory(sorter, SCANNED).value()
              * experiments.entropy(sorter)
              / CACHES.keysPerLine();
      // A border finds its lines still cached until the pointer before it is a cache ahead.
      double cached = Math.min(1, 0.01 + 2.0 * k * L1_KEYS / n);
      rows.add(
          new Row("simulated L1 misses / n", k, Quantity.real(lines))
              .paper(Printed.of("step L1 " + k), HARDWARE_TOLERANCE * lines)
              .measured(new Observed(result.l1Misses().dividedBy(n), n, trials, cached * lines)));

      rows.add(
          new Row("simulated L1 misses / scanned lines", k, Quantity.of(1, 1))
              .measured(new Observed(result.l1PerScannedLine(), n, trials, cached)));
    }
    return new Checked(
        "Cache misses in one step",
        """
        Theory is one miss for every 8 scanned elements. The paper read hardware counters; ours \
        are simulated, for its 32 KiB 8-way L1. The second row for each k divides by the lines \
        scanned on the same inputs, which takes out the luck of the pivots. Borders that follow \
        a pointer closely do not miss, for which a share of 0.01 + 2 k (keys in L1) / n is allowed.\
        """,
        List.of(),
        rows);
  }

  /** The table of cache misses in a whole sort. */
  static Checked sortMisses(Experiments experiments) {
    int n = experiments.n(1 << 18);
    int trials = experiments.trials(16);
    double l2Fit = L1_FIT * CACHES.l2().kib() / CACHES.l1().kib();
    List<Row> rows = new ArrayList<>();
    List<Row> paperRows = new ArrayList<>();
    for (int k : new int[] {1, 2, 3, 5, 7, 9}) {
      String sorter = Experiments.exchange(k);
      CacheSimulator.Result result = experiments.simulate(sorter, n, trials, false);
      double lines = experiments.theory(sorter, SCANNED).value() / CACHES.keysPerLine();
      for (int level = 1; level <= 2; level++) {
        double fit = level == 1 ? L1_FIT : l2Fit;
        Estimate misses = level == 1 ? result.l1Misses() : result.l2Misses();
        rows.add(
            new Row("simulated L" + level + " misses", k, missModel(lines, fit, n))
                .measured(
                    new Observed(misses.dividedBy(n), n, trials, lines * Math.log(2))
                        .dividedBy(Math.log(n))));
        Quantity model = missModel(lines, fit, PAPER_N);
        paperRows.add(
            new Row("L" + level + " misses at n = 2^27", k, model)
                .paper(Printed.of("sort L" + level + " " + k), HARDWARE_TOLERANCE * model.value()));
      }
    }
    Chart chart = Checked.overPivots("Simulated cache misses in a sort", rows);
    rows.addAll(paperRows);
    return new Checked(
        "Cache misses in a sort",
        """
        Misses divided by n ln n. Theory is the paper's heuristic: a miss for every 8 scanned \
        elements in ranges of more than M keys, with its M = 3751 for L1 and eight times that \
        for L2. M is a fit, so it is allowed to be off by a factor of two. Our misses are \
        simulated, without prefetching; the paper's are hardware counts at n = 2^27, and stand \
        beside the model for that size.\
        """,
        List.of(chart),
        rows);
  }

  private static Quantity missModel(double lines, double fit, int n) {
    // Ranges that fit the cache still have to be loaded once.
    double perKey = Math.max(lines * Math.log(n / fit), 1.0 / CACHES.keysPerLine());
    return Quantity.real(perKey / Math.log(n));
  }

  /** The figure of assignments over n. */
  static Checked assignments(Experiments experiments) {
    int largest = experiments.n(1 << 17);
    List<Row> rows = new ArrayList<>();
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
        Row row =
            new Row("assignments", k, theory)
                .measured(new Observed(cost, n, trials, LINEAR_ASSIGNMENTS).dividedBy(Math.log(n)));
        Printed.find("assignments " + k + " " + log)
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
          new Row("slope of assignments / n over ln n", k, theory)
              .measured(
                  experiments.growth(
                      sorter, ASSIGNMENTS, experiments.n(1 << 15), experiments.trials(120))));
    }
    return new Checked(
        "Assignments over n",
        """
        Assignments of whole sorts, divided by n ln n. Theory gives only the limit. The linear \
        term depends on how pivots are sorted and placed, and is allowed up to 1.5 n; it cancels \
        in the slope, which is therefore the sharper check.\
        """,
        List.of(
            new Chart(
                "Assignments over n",
                Chart.Kind.LINE,
                Chart.Axis.log("n"),
                Checked.COEFFICIENT,
                lines)),
        rows);
  }
}
