package io.pivotry.bench.internal.ablate;

import static java.util.Comparator.comparingDouble;

import io.pivotry.bench.internal.ablate.Entrant.Role;
import io.pivotry.bench.internal.report.Report.Finding;
import io.pivotry.bench.internal.report.Report.Verdict;
import io.pivotry.bench.internal.timing.Ratio;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Says in words what each change gains or loses against the base. */
final class Findings {
  private Findings() {}

  /** Returns a line for each sorter and workload: larger sizes first, faster sorters first. */
  static List<Finding> of(Ablation ablation) {
    List<Finding> findings = new ArrayList<>();
    for (Heat heat : largestFirst(ablation)) {
      String group = heat.workload().label();
      if (heat.base().done()) {
        group +=
            String.format(
                Locale.ROOT, ": the base takes %.2f ns per key", heat.base().timing().mean());
      }
      for (Row row : rivals(heat)) {
        Ratio speedup = speedup(heat, row);
        findings.add(new Finding(group, row.entrant.label(), verdict(speedup), text(speedup)));
      }
      for (Row row : heat.rows()) {
        if (row.failure != null) {
          findings.add(
              new Finding(group, row.entrant.label(), Verdict.BAD, "failed: " + row.failure));
        }
      }
    }
    return findings;
  }

  /** Returns the sentences that open the report. */
  static String summary(Ablation ablation) {
    List<String> sentences = new ArrayList<>();
    List<Row> rows = ablation.rows();
    long pending = rows.stream().filter(Row::pending).count();
    if (pending > 0) {
      sentences.add(
          String.format(
              Locale.ROOT,
              "Unfinished: %d of %d rows are not complete; the same command goes on.",
              pending,
              rows.size()));
    }
    long failed = rows.stream().filter(row -> row.failure != null).count();
    if (failed > 0) {
      sentences.add(String.format(Locale.ROOT, "%d of %d rows failed.", failed, rows.size()));
    }
    largestFirst(ablation).stream()
        .filter(heat -> !rivals(heat).isEmpty())
        .findFirst()
        .ifPresent(heat -> sentences.addAll(headline(heat)));
    sentences.add(
        "In brackets is the range that the two 95% confidence intervals allow; where they overlap,"
            + " there is no clear difference.");
    sentences.addAll(ablation.experiment().notes());
    return String.join(" ", sentences);
  }

  private static List<String> headline(Heat heat) {
    List<Row> changes =
        rivals(heat).stream().filter(row -> row.entrant.role() == Role.VARIANT).toList();
    if (changes.isEmpty()) {
      return List.of();
    }
    List<Row> gains = changes.stream().filter(row -> speedup(heat, row).clearlyFaster()).toList();
    List<Row> losses = changes.stream().filter(row -> speedup(heat, row).clearlySlower()).toList();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        String.format(
            Locale.ROOT,
            "Changes to the base on %s: %d faster, %d slower, %d with no clear difference.",
            heat.workload().label(),
            gains.size(),
            losses.size(),
            changes.size() - gains.size() - losses.size()));
    if (!gains.isEmpty()) {
      sentences.add(extreme("gain", heat, gains.get(0)));
    }
    if (!losses.isEmpty()) {
      sentences.add(extreme("loss", heat, losses.get(losses.size() - 1)));
    }
    return sentences;
  }

  private static String extreme(String what, Heat heat, Row row) {
    return String.format(
        Locale.ROOT,
        "The largest %s is from “%s”: %s.",
        what,
        row.entrant.label(),
        text(speedup(heat, row)));
  }

  private static List<Heat> largestFirst(Ablation ablation) {
    return ablation.heats().stream()
        .sorted(Comparator.comparingInt(heat -> -heat.workload().size()))
        .toList();
  }

  /** Returns the rows that can be set against the base, fastest first. */
  private static List<Row> rivals(Heat heat) {
    return heat.rows().stream()
        .filter(row -> Heat.speedup(row, heat.base()) != null)
        .sorted(comparingDouble(row -> row.timing().mean()))
        .toList();
  }

  private static Ratio speedup(Heat heat, Row row) {
    return row.timing().speedupOver(heat.base().timing());
  }

  private static Verdict verdict(Ratio speedup) {
    if (speedup.clearlyFaster()) {
      return Verdict.GOOD;
    }
    return speedup.clearlySlower() ? Verdict.BAD : Verdict.NEUTRAL;
  }

  private static String text(Ratio speedup) {
    return switch (verdict(speedup)) {
      case GOOD -> "faster, at " + speedup + " the speed of the base";
      case BAD -> "slower, at " + speedup + " the speed of the base";
      case NEUTRAL -> "no clear difference: " + speedup;
    };
  }
}
