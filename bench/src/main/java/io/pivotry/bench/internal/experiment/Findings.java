package io.pivotry.bench.internal.experiment;

import io.pivotry.bench.internal.measure.Comparison;
import io.pivotry.bench.internal.measure.Counter;
import io.pivotry.bench.internal.measure.Estimate;
import io.pivotry.bench.internal.measure.Ratio;
import io.pivotry.bench.internal.measure.Row;
import io.pivotry.bench.internal.report.Report.Finding;
import io.pivotry.bench.internal.report.Report.Verdict;
import io.pivotry.bench.internal.theory.Measure;
import io.pivotry.internal.workbench.SorterSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Says in words what each change gains or loses against the base, and why. */
public final class Findings {
  /** A count must change by this share, and by twice its standard error, to be named. */
  private static final double NOTABLE = 0.01;

  private Findings() {}

  /** Returns a line for each sorter and workload: larger sizes first, faster sorters first. */
  static List<Finding> of(Ablation ablation) {
    List<Finding> findings = new ArrayList<>();
    for (WorkloadResults results : ablation.largestFirst()) {
      Comparison comparison = results.comparison();
      String group = results.workload().toString();
      Row base = comparison.base();
      double[] times = comparison.times(base);
      if (times.length > 0) {
        String text =
            String.format(
                    Locale.ROOT,
                    "%.2f ns per key, over %d forks",
                    Estimate.of(times).mean(),
                    times.length)
                + comparison
                    .control()
                    .map(ratio -> "; its second copy, the control, ran at " + ratio)
                    .orElse("")
                + caveats(comparison, base);
        findings.add(new Finding(group, base.label(), Verdict.NEUTRAL, text, why(results, base)));
      }
      for (Row row : results.ranking()) {
        Ratio speedup = results.speedup(row).orElseThrow();
        String text = describe(speedup, comparison) + caveats(comparison, row);
        findings.add(
            new Finding(
                group, row.label(), tone(results.verdict(speedup)), text, why(results, row)));
      }
      comparison
          .failures()
          .forEach(
              (row, why) ->
                  findings.add(new Finding(group, row.label(), Verdict.BAD, "failed: " + why)));
      for (FactorEffects.Effect effect : FactorEffects.of(results, ablation.experiment())) {
        Ratio.Verdict verdict = results.verdict(effect.ratio());
        String subject = SorterSpec.describe(effect.changes());
        String heading = group + ": each setting's effect, and the clear interactions";
        if (!effect.isInteraction()) {
          findings.add(
              new Finding(
                  heading,
                  subject + ", against " + SorterSpec.describe(effect.against()),
                  tone(verdict),
                  describe(effect.ratio(), comparison)));
        } else if (tone(verdict) != Verdict.NEUTRAL) {
          findings.add(
              new Finding(
                  heading,
                  subject,
                  tone(verdict),
                  "together " + verdict + " than their two effects suggest, at " + effect.ratio()));
        }
      }
    }
    return findings;
  }

  private static String caveats(Comparison comparison, Row row) {
    return (row.pairedWith(comparison.base()) ? "" : "; unpaired, as it has JVMs of its own")
        + (comparison.hasSettled(row) ? "" : "; its time still moved while it was measured");
  }

  private static Verdict tone(Ratio.Verdict verdict) {
    return verdict == Ratio.Verdict.FASTER
        ? Verdict.GOOD
        : verdict == Ratio.Verdict.SLOWER ? Verdict.BAD : Verdict.NEUTRAL;
  }

  /**
   * Returns a ratio's verdict in words, and for an undecided one, how long it would take to decide.
   */
  public static String describe(Ratio speedup, Comparison comparison) {
    double margin = comparison.timing().margin();
    return switch (speedup.verdict(margin)) {
      case FASTER -> "faster, at " + speedup;
      case SLOWER -> "slower, at " + speedup;
      case SAME -> "the same within " + Ratio.percent(margin) + ", at " + speedup;
      case UNDECIDED ->
          "undecided, at "
              + speedup
              + comparison
                  .timeToDecide(speedup)
                  .map(
                      time ->
                          time.toSeconds() < 120
                              ? time.toSeconds() + " s"
                              : time.toMinutes() + " min")
                  .map(time -> "; about " + time + " more would decide")
                  .orElse("");
    };
  }

  /** Returns the counts that changed most, how evenly the groups split, and where the time goes. */
  private static List<String> why(WorkloadResults results, Row row) {
    Row base = results.comparison().base();
    List<String> sentences = new ArrayList<>();
    Counter.Costs own = results.costs().get(row);
    Counter.Costs bases = results.costs().get(base);
    if (own != null && bases != null && !row.equals(base)) {
      ToDoubleFunction<Measure> change =
          measure -> own.get(measure).mean() / bases.get(measure).mean() - 1;
      String changed =
          WorkloadResults.MEASURES.stream()
              .filter(measure -> isNotable(own.get(measure), bases.get(measure)))
              .sorted(
                  Comparator.comparingDouble(measure -> -Math.abs(change.applyAsDouble(measure))))
              .limit(2)
              .map(
                  measure ->
                      bases.get(measure).mean() == 0
                          ? measure + " where the base has none"
                          : String.format(
                              Locale.ROOT,
                              "%s %+.0f%%",
                              measure,
                              100 * change.applyAsDouble(measure)))
              .collect(Collectors.joining(", "));
      sentences.add(changed.isEmpty() ? "No count changes clearly." : "Counts: " + changed + ".");
    }
    if (!Double.isNaN(results.evenness(row))) {
      sentences.add("Groups split " + percent(results.evenness(row)) + " evenly.");
    }
    String shares =
        results.timeShares(row).entrySet().stream()
            .filter(share -> share.getValue() >= NOTABLE)
            .map(share -> percent(share.getValue()) + " " + share.getKey())
            .collect(Collectors.joining(", "));
    if (!shares.isEmpty()) {
      sentences.add("Time: " + shares + ".");
    }
    return sentences;
  }

  private static boolean isNotable(Estimate own, Estimate base) {
    Estimate difference = own.minus(base);
    return Math.abs(difference.mean()) > Math.max(NOTABLE * base.mean(), 2 * difference.error());
  }

  private static String percent(double share) {
    return Math.round(100 * share) + "%";
  }
}
