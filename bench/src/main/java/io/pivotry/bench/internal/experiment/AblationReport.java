package io.pivotry.bench.internal.experiment;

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
    List<Chart> times = new ArrayList<>(Charts.speedups(ablation));
    times.addAll(Charts.overSettings(ablation));
    times.addAll(Charts.overSize(ablation));
    List<Section> sections =
        List.of(
            new Section(
                "Time",
                "The rows took turns on the same keys within each forked JVM, and every result was checked. Ratios are therefore much surer than times, whose error bars include the drift of the machine.",
                times,
                List.of()),
            new Section(
                "Cost",
                "Counts of whole sorts beside the theory's leading term, on random inputs. Points on the dashed line agree. The theory leaves out a term linear in n, so at these sizes they lie off the line by an amount that shrinks as 1 / ln n.",
                Charts.againstTheory(ablation),
                List.of()),
            table(
                "All results",
                "Click a column to sort by it. vs_base and vs_jdk say how many times as fast a row is as the base and as the JDK's sort. Counts are means for one array; predictions are coefficients of n ln n. Counts leave out the work of jdk, the pre-passes of oracle and known-sizes and the selection in exact-ranks. A sorter with cases, such as auto, is counted as the case that takes a large input on which every probe says no.",
                new Table("results", Tables.results(ablation), Tables.mainColumns(ablation))),
            table(
                "Invalid combinations",
                "These were not run.",
                new Table("invalid", Tables.invalid(ablation))),
            table(
                "Changes that repeat another row",
                "These were not measured twice.",
                new Table("repeats", Tables.repeats(ablation))),
            table(
                "The sorters",
                "Each config can be given to --sorter as it stands.",
                new Table("sorters", Tables.sorters(ablation))),
            table(
                "Effects and interactions",
                "An effect is the speed with a value over that with the setting's first value, averaged over the other settings. An interaction is the effect of one value when the other is set, over its effect when it is not.",
                new Table("effects", Tables.effects(ablation))),
            table(
                "The control",
                "A variant without any change, against the base. Each interval should hold 1.",
                new Table("control", Tables.controls(ablation))),
            table(
                "Time by stage",
                "Shares of the stacks that were sampled in a run of its own. They are good to a few points.",
                new Table("stages", Tables.stages(ablation))));
    return new Report(
        ablation.experiment().title(),
        Summary.of(ablation),
        ablation.warnings(),
        Findings.of(ablation),
        sections.stream().filter(s -> !s.charts().isEmpty() || !s.tables().isEmpty()).toList(),
        setup);
  }

  private static Section table(String title, String text, Table table) {
    return new Section(title, text, List.of(), table.rows().isEmpty() ? List.of() : List.of(table));
  }
}
