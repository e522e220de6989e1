package io.pivotry.bench.internal.experiment.paper;

import io.pivotry.bench.internal.measure.Comparison;
import io.pivotry.bench.internal.measure.Jvm;
import io.pivotry.bench.internal.measure.Machine;
import io.pivotry.bench.internal.measure.PairedHarness;
import io.pivotry.bench.internal.measure.TimingSettings;
import io.pivotry.bench.internal.measure.Workload;
import io.pivotry.bench.internal.report.Report;
import io.pivotry.bench.internal.report.ReportFiles;
import io.pivotry.bench.internal.report.RunFailedException;
import io.pivotry.internal.workbench.ConfigNode;
import io.pivotry.internal.workbench.SorterCatalog;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs sections of the paper, and writes their report. */
public final class Reproduction {
  /** How running times are measured unless a command says otherwise. */
  public static final TimingSettings TIMING =
      TimingSettings.DEFAULT.with(Map.of("margin", "3%", "budget", "2m"));

  private static final int TIMED_SIZE = 1 << 20;

  private static final String SUMMARY =
      """
      The figures of "How Good is Multi-Pivot Quicksort?" by Martin Aumüller, Martin \
      Dietzfelbinger and Pascal Klaue: as printed, from theory, and measured on random \
      permutations. Counted costs are coefficients of n ln n unless a row says otherwise. A row \
      fails if the measurement lies further from theory than its tolerance, which is its \
      sampling error at 99.999% confidence plus an allowance for lower-order terms, or if \
      theory contradicts a printed figure that is not known to be off. Running times are \
      findings and cannot fail; their intervals are at 95%.\
      """;

  private final List<PaperSection> sections;
  private final SorterCatalog catalog;
  private final Experiments experiments;

  /**
   * Prepares the sections or groups of these names, or all if there are none.
   *
   * @param n replaces each section's own size, unless it is null; likewise {@code trials}
   */
  public Reproduction(
      List<String> names,
      SorterCatalog catalog,
      @Nullable Integer n,
      @Nullable Integer trials,
      long seed) {
    this(chosen(names), new Experiments(catalog, n, trials, seed), catalog);
  }

  Reproduction(List<PaperSection> sections, Experiments experiments, SorterCatalog catalog) {
    this.sections = sections;
    this.catalog = catalog;
    this.experiments = experiments;
  }

  /** Returns the names of the sections and of their two groups. */
  public static List<String> names() {
    List<PaperSection> all = PaperSection.all();
    return Stream.concat(
            all.stream().map(PaperSection::name), all.stream().map(PaperSection::group))
        .distinct()
        .toList();
  }

  private static List<PaperSection> chosen(List<String> names) {
    List<String> known =
        names.stream()
            .map(name -> ConfigNode.of(name, "--section").oneOf("section", names()))
            .toList();
    return PaperSection.all().stream()
        .filter(
            each -> known.isEmpty() || known.contains(each.name()) || known.contains(each.group()))
        .toList();
  }

  /** Writes the report after every section, so that a run that is cut short keeps what it has. */
  public List<SectionResult> run(
      Jvm jvm, TimingSettings timing, Path directory, Map<String, String> facts, PrintWriter err) {
    Map<String, String> setup = new LinkedHashMap<>(facts);
    setup.putAll(Machine.describe(jvm));
    int n = experiments.n(TIMED_SIZE);
    if (sections.stream().anyMatch(PaperSection.Timed.class::isInstance)) {
      Workload workload = TimingQuestion.workload(n, experiments.seed());
      jvm.checkFits(workload);
      setup.put("Timed input", workload.toString());
      setup.put(
          "Timing",
          "forks: "
              + Objects.toString(timing.forks(), "as many as each question needs")
              + "; "
              + timing.describeFork());
    }
    ReportFiles.prepare(directory);
    List<SectionResult> results = new ArrayList<>();
    for (PaperSection section : sections) {
      err.printf("Section %s of %s: %s%n", results.size() + 1, sections.size(), section.name());
      results.add(
          section instanceof PaperSection.Timed timed
              ? timed
                  .question()
                  .answer(
                      timed.name(),
                      catalog,
                      n,
                      experiments.seed(),
                      timing,
                      comparison -> measure(comparison, jvm, timed.name(), err))
              : ((PaperSection.Counted) section).run().apply(experiments).outcome(section.name()));
      setup.put(
          "sections",
          results.stream().map(each -> each.finding().subject()).collect(Collectors.joining(",")));
      ReportFiles.write(
          new Report(
              "How good is multi-pivot quicksort? A reproduction",
              SUMMARY,
              results.stream().flatMap(each -> each.warnings().stream()).toList(),
              results.stream().map(SectionResult::finding).toList(),
              results.stream().map(SectionResult::section).toList(),
              setup),
          directory);
    }
    return results;
  }

  /** Throws if a row of a section has failed its check. */
  public static void requirePassed(List<SectionResult> results) {
    List<String> failures = results.stream().flatMap(result -> result.failures().stream()).toList();
    if (!failures.isEmpty()) {
      throw new RunFailedException("these rows failed:\n  " + String.join("\n  ", failures));
    }
  }

  private static void measure(Comparison comparison, Jvm jvm, String name, PrintWriter err) {
    new PairedHarness(jvm)
        .measure(List.of(List.of(comparison)), name, err, added -> comparison.requireWorking());
  }
}
