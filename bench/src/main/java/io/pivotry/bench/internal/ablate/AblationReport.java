package io.pivotry.bench.internal.ablate;

import io.pivotry.bench.internal.report.Chart;
import io.pivotry.bench.internal.report.Report;
import io.pivotry.bench.internal.report.Report.Section;
import io.pivotry.bench.internal.report.Report.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lays out what an experiment has found so far. */
final class AblationReport {
  private AblationReport() {}

  static Report of(Ablation ablation, Map<String, String> setup) {
    List<Heat> heats = ablation.heats();
    List<Chart> times = new ArrayList<>(Charts.byInput(heats));
    times.addAll(Charts.overSettings(heats, ablation.experiment().variants()));
    times.addAll(Charts.overSize(heats));
    List<Section> sections =
        List.of(
            new Section(
                "Time",
                "Means over forked JVMs, with 95% confidence intervals. Every sorted array was checked.",
                times,
                List.of()),
            new Section(
                "Cost",
                "Counts of whole sorts beside the theory's leading term, on random inputs. Points on"
                    + " the dashed line agree. The theory leaves out a term linear in n, so at these"
                    + " sizes they lie off the line by an amount that shrinks as 1 / ln n.",
                Charts.againstTheory(heats),
                List.of()),
            table(
                "All results",
                "Click a column to sort by it. vs_base and vs_jdk say how many times as fast a row is"
                    + " as the base and as Arrays.sort. Counts are means for one array; predictions"
                    + " are coefficients of n ln n. Counts leave out the work of jdk, the pre-passes of"
                    + " oracle and known-sizes and the selection in exact-ranks. Outside the base, auto"
                    + " is counted as its scalar composition.",
                new Table("results", Tables.results(ablation))),
            table(
                "Invalid combinations",
                "These were not run.",
                new Table("invalid", Tables.invalid(ablation))),
            table(
                "The sorters",
                "Each config can be given to --sorter as it stands.",
                new Table("sorters", Tables.sorters(ablation))));
    return new Report(
        ablation.experiment().title(),
        Findings.summary(ablation),
        Findings.of(ablation),
        sections.stream().filter(s -> !s.charts().isEmpty() || !s.tables().isEmpty()).toList(),
        setup);
  }

  private static Section table(String title, String text, Table table) {
    return new Section(title, text, List.of(), table.rows().isEmpty() ? List.of() : List.of(table));
  }
}
