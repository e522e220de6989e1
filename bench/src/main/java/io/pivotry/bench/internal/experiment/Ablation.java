package io.pivotry.bench.internal.experiment;

import io.pivotry.bench.internal.measure.Comparison;
import io.pivotry.bench.internal.measure.Jvm;
import io.pivotry.bench.internal.measure.Machine;
import io.pivotry.bench.internal.measure.PairedHarness;
import io.pivotry.bench.internal.measure.Ratio;
import io.pivotry.bench.internal.measure.TimingSettings;
import io.pivotry.bench.internal.measure.Workload;
import io.pivotry.bench.internal.report.ReportFiles;
import io.pivotry.bench.internal.report.RunFailedException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The rows of an experiment, and the run that fills them. */
public final class Ablation {
  private final Experiment experiment;
  private final Map<List<Object>, VariantSet> sets = new LinkedHashMap<>();
  private final List<WorkloadResults> results = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  public Ablation(Experiment experiment) {
    this.experiment = experiment;
    int ratios =
        experiment.workloads().stream()
            .mapToInt(workload -> setFor(workload).rows.size() - 1)
            .sum();
    for (Workload workload : experiment.workloads()) {
      VariantSet set = setFor(workload);
      results.add(
          new WorkloadResults(
              new Comparison(workload, set.rows, set.rows.get(0), experiment.timing(), ratios),
              set));
    }
  }

  private VariantSet setFor(Workload workload) {
    return sets.computeIfAbsent(
        List.of(workload.type(), workload.operation()),
        key -> new VariantSet(experiment, workload.type(), workload.operation()));
  }

  public Experiment experiment() {
    return experiment;
  }

  Collection<VariantSet> sets() {
    return sets.values();
  }

  List<WorkloadResults> results() {
    return results;
  }

  /** Returns the results from the largest arrays to the smallest, as reports show them. */
  List<WorkloadResults> largestFirst() {
    return results.stream()
        .sorted(Comparator.comparingInt(each -> -each.workload().size()))
        .toList();
  }

  public List<Comparison> comparisons() {
    return results.stream().map(WorkloadResults::comparison).toList();
  }

  /** Returns the comparisons in lists of those that share their forks. */
  public List<List<Comparison>> groups() {
    return experiment.together()
        ? List.of(comparisons())
        : comparisons().stream().map(List::of).toList();
  }

  /** Returns the reasons to distrust the figures so far. */
  public List<String> warnings() {
    return Stream.concat(
            comparisons().stream().flatMap(each -> each.warnings().stream()), warnings.stream())
        .toList();
  }

  /** Returns a message for each row that has failed. */
  public List<String> failures() {
    return comparisons().stream().flatMap(each -> each.failures().values().stream()).toList();
  }

  /** Returns how many rows there are, and how long they may take. */
  public String plan() {
    TimingSettings timing = experiment.timing();
    Integer forks = timing.forks();
    String rows =
        comparisons().stream().mapToInt(each -> each.rows().size()).sum()
            + " rows and a control for each input; ";
    List<List<Comparison>> open =
        groups().stream().filter(group -> !group.stream().allMatch(Comparison::isDone)).toList();
    if (forks != null) {
      return rows
          + open.stream().mapToInt(group -> forks - group.get(0).fewestForks().size()).sum()
          + " forks to run.";
    }
    long seconds =
        timing
            .budget()
            .multipliedBy(
                open.stream().flatMap(List::stream).mapToLong(Comparison::budgetedRows).sum())
            .toSeconds();
    return rows
        + "forks are added until every ratio is within %s, for at most about %s min %s s."
            .formatted(Ratio.percent(timing.precision()), seconds / 60, seconds % 60);
  }

  /**
   * Measures what the directory's journal does not have, and rewrites the report after every fork.
   *
   * @param invocation says how the run was started
   * @return the path of the page
   */
  public Path run(
      Jvm jvm, Path directory, boolean fresh, Map<String, String> invocation, PrintWriter err)
      throws IOException {
    ReportFiles.prepare(directory);
    Map<String, String> machine = Machine.describe(jvm);
    Map<String, String> setup = setup(invocation, machine);
    Journal journal = new Journal(directory, fresh);
    Fingerprints keys =
        new Fingerprints(experiment, machine, experiment.base().catalog().plugins());
    StoredForks stored = new StoredForks(journal, keys);
    comparisons().forEach(stored::restore);
    int kept = groups().stream().mapToInt(group -> group.get(0).forks().size()).sum();
    if (kept > 0) {
      err.printf(
          "Resuming: %s forks are kept from an earlier run; --fresh measures them anew.%n", kept);
    }
    err.println(plan());

    PairedHarness harness = new PairedHarness(jvm);
    Diagnosis diagnosis = new Diagnosis(journal, keys);
    Set<Comparison> diagnosed = new HashSet<>();
    Runnable diagnoseFinished =
        () -> {
          for (WorkloadResults each : results) {
            if (each.comparison().isDone() && diagnosed.add(each.comparison())) {
              diagnose(each, diagnosis, harness);
            }
          }
        };
    harness.measure(
        groups(),
        "ablate",
        err,
        added -> {
          added.forEach(stored::store);
          diagnoseFinished.run();
          ReportFiles.write(AblationReport.of(this, setup), directory);
        });
    diagnoseFinished.run(); // A resumed run may have needed no fork.
    return ReportFiles.write(AblationReport.of(this, setup), directory);
  }

  /** Adds the counts and the time in each stage to a workload that has all its forks. */
  private void diagnose(WorkloadResults finished, Diagnosis diagnosis, PairedHarness harness) {
    String on = "On " + finished.workload() + ", ";
    if (FactorEffects.lackCommonForks(finished, experiment)) {
      warnings.add(
          on
              + "some effects are left out, as no fork has all combinations; --fresh measures them together.");
    }
    diagnosis.count(finished, experiment.trials());
    try {
      if (experiment.profile()) {
        diagnosis.sample(finished, harness);
      }
    } catch (RunFailedException e) {
      warnings.add(on + "the time in each stage could not be sampled: " + e.getMessage());
    }
  }

  private Map<String, String> setup(Map<String, String> invocation, Map<String, String> machine)
      throws IOException {
    Map<String, String> setup = new LinkedHashMap<>(invocation);
    setup.putAll(machine);
    for (Path plugin : experiment.base().catalog().plugins()) {
      setup.put("Plug-in " + plugin, "SHA-256 " + Fingerprints.ofCode(plugin));
    }
    setup.put("Timing", experiment.timing().toString());
    setup.put("Seed", Long.toString(experiment.seed()));
    setup.put("Experiment", experiment.text());
    return setup;
  }
}
