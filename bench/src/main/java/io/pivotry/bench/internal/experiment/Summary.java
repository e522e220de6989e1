package io.pivotry.bench.internal.experiment;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.pivotry.bench.internal.measure.Ratio;
import io.pivotry.bench.internal.measure.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** Writes the sentences that open an experiment's report. They cover all its inputs. */
final class Summary {
  /** The verdicts on more inputs than this are counted together. */
  private static final int MAX_NAMED_INPUTS = 6;

  /** How a row compares with the base on one input. */
  private record Outcome(String input, Row row, Ratio speedup, Ratio.Verdict verdict) {}

  private Summary() {}

  static String of(Ablation ablation) {
    List<String> sentences = new ArrayList<>();
    int inputs = ablation.results().size();
    long open = ablation.comparisons().stream().filter(each -> !each.isDone()).count();
    if (open > 0) {
      sentences.add(
          "Unfinished: %s of %s inputs need more forks; the same command goes on."
              .formatted(open, inputs));
    }
    if (!ablation.failures().isEmpty()) {
      sentences.add("Rows that failed: " + ablation.failures().size() + ".");
    }
    boolean varies = !ablation.experiment().variants().isEmpty();
    List<Outcome> outcomes = outcomes(ablation, varies);
    outcomes.stream()
        .collect(
            groupingBy(
                each -> inputs > MAX_NAMED_INPUTS ? "all " + inputs + " inputs" : each.input(),
                LinkedHashMap::new,
                groupingBy(Outcome::verdict, TreeMap::new, counting())))
        .forEach(
            (input, counts) ->
                sentences.add(
                    (varies ? "Changes to the base on " : "Rows against the base on ")
                        + counts.entrySet().stream()
                            .map(count -> count.getValue() + " " + count.getKey())
                            .collect(joining(", ", input + ": ", "."))));
    largest("gain", Ratio.Verdict.FASTER, outcomes).ifPresent(sentences::add);
    largest("loss", Ratio.Verdict.SLOWER, outcomes).ifPresent(sentences::add);
    sentences.add(
        "A ratio says how many times as fast a row is as the base. The intervals of all rows hold together with a probability of 95%, and so do those of any effects.");
    sentences.addAll(ablation.experiment().notes());
    return String.join(" ", sentences);
  }

  private static List<Outcome> outcomes(Ablation ablation, boolean onlyVariants) {
    List<Outcome> outcomes = new ArrayList<>();
    for (WorkloadResults results : ablation.largestFirst()) {
      for (Row row : results.ranking()) {
        Ratio speedup = results.speedup(row).orElseThrow();
        if (!onlyVariants || row.role() == Row.Role.VARIANT) {
          outcomes.add(
              new Outcome(results.workload().toString(), row, speedup, results.verdict(speedup)));
        }
      }
    }
    return outcomes;
  }

  private static Optional<String> largest(String what, Ratio.Verdict verdict, List<Outcome> all) {
    return all.stream()
        .filter(each -> each.verdict() == verdict)
        .max(Comparator.comparingDouble(each -> Math.abs(Math.log(each.speedup().value()))))
        .map(
            each ->
                "The largest %s is from “%s” on %s: %s."
                    .formatted(what, each.row().label(), each.input(), each.speedup()));
  }
}
