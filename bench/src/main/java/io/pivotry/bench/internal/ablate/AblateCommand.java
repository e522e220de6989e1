package io.pivotry.bench.internal.ablate;

import io.pivotry.bench.internal.cli.CatalogOptions;
import io.pivotry.bench.internal.cli.FormatOption;
import io.pivotry.bench.internal.cli.InputException;
import io.pivotry.bench.internal.cli.Invocation;
import io.pivotry.bench.internal.cli.Progress;
import io.pivotry.bench.internal.cli.RunFailedException;
import io.pivotry.bench.internal.report.ReportFiles;
import io.pivotry.bench.internal.timing.Jvm;
import io.pivotry.bench.internal.timing.Machine;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code ablate}. */
@Command(name = "ablate", description = "Varies a sorter and reports what each change gains.")
public final class AblateCommand implements Callable<Integer> {
  /** What a fork takes beside its iterations, for the first estimate. */
  private static final Duration FORK_START = Duration.ofSeconds(1);

  private static final List<String> TABLE_COLUMNS =
      List.of(
          "sorter",
          "input",
          "type",
          "n",
          "ns_per_key",
          "error",
          "vs_base",
          "vs_base_low",
          "vs_base_high",
          "vs_jdk");

  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The experiment (default: a built-in one of about two minutes).")
  private @Nullable Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results.csv, results.json and report.html go. A run resumes from it.")
  private @Nullable Path out;

  @Option(names = "--fresh", description = "Measure everything anew instead of resuming.")
  private boolean fresh;

  @Option(names = "--dry-run", description = "Check the experiment and list its rows; run nothing.")
  private boolean dryRun;

  @Mixin private CatalogOptions catalog;
  @Mixin private FormatOption format;

  @Override
  public Integer call() throws IOException {
    Experiment experiment =
        file == null
            ? ExperimentReader.builtIn(catalog.catalog())
            : ExperimentReader.read(file, catalog.catalog());
    Jvm jvm = Jvm.current();
    experiment.workloads().forEach(jvm::checkFits);
    Ablation ablation = new Ablation(experiment, catalog.plugins());
    experiment.notes().forEach(err()::println);
    for (Map<String, String> row : Tables.invalid(ablation)) {
      err()
          .printf(
              "invalid for %s: %s: %s%n", row.get("type"), row.get("sorter"), row.get("reason"));
    }
    if (dryRun) {
      announce(ablation);
      format.printRows(ablation.rows().stream().map(Tables::name).toList());
    } else if (out == null) {
      throw new InputException("expected --out DIR, the directory for the results");
    } else {
      run(ablation, jvm, out);
    }
    return ExitCode.OK;
  }

  private void run(Ablation ablation, Jvm jvm, Path directory) throws IOException {
    ReportFiles.prepare(directory);
    Map<String, String> machine = Machine.describe(jvm);
    Map<String, String> setup = setup(ablation.experiment(), machine);
    Fingerprints keys = new Fingerprints(ablation.experiment(), machine, catalog.plugins());
    Journal journal = new Journal(directory, fresh);
    long all = ablation.forksLeft();
    ablation.resume(journal, keys);
    if (ablation.forksLeft() < all) {
      err()
          .printf(
              "Resuming: %s of %s forks are kept from an earlier run; --fresh measures them anew.%n",
              all - ablation.forksLeft(), all);
    }
    announce(ablation);
    Thread farewell =
        new Thread(
            () ->
                err()
                    .println(
                        "\nInterrupted. What is finished is in "
                            + directory
                            + "; the same command goes on."));
    Runtime.getRuntime().addShutdownHook(farewell);
    try (Progress progress = new Progress(err(), "ablate", ablation.forksLeft())) {
      ablation.run(
          jvm,
          journal,
          keys,
          row -> {
            progress.step();
            // Ctrl-C ends the fork too, and that is no failure to report.
            if (row.failure == null) {
              ReportFiles.write(AblationReport.of(ablation, setup), directory);
            }
          });
    } finally {
      Runtime.getRuntime().removeShutdownHook(farewell);
    }
    Path page = ReportFiles.write(AblationReport.of(ablation, setup), directory);
    err().println("The report is " + page);
    print(ablation);
  }

  private void announce(Ablation ablation) {
    Duration each = ablation.experiment().effort().perFork().plus(FORK_START);
    long seconds = each.multipliedBy(ablation.forksLeft()).toSeconds();
    err()
        .printf(
            "%s rows; %s forks to run, which take about %s min %s s.%n",
            ablation.rows().size(), ablation.forksLeft(), seconds / 60, seconds % 60);
  }

  private Map<String, String> setup(Experiment experiment, Map<String, String> machine) {
    Map<String, String> setup = Invocation.describe(command);
    setup.putAll(machine);
    setup.put("Timing", experiment.effort().describe());
    setup.put("Seed", Long.toString(experiment.seed()));
    setup.put("Experiment", experiment.text());
    return setup;
  }

  private void print(Ablation ablation) {
    List<Map<String, @Nullable Object>> rows = Tables.results(ablation);
    if (format.format() == FormatOption.Format.TABLE) {
      rows.forEach(row -> row.keySet().retainAll(TABLE_COLUMNS));
    }
    format.printRows(rows);
    List<String> failures =
        ablation.rows().stream().map(row -> row.failure).filter(Objects::nonNull).toList();
    if (!failures.isEmpty()) {
      throw new RunFailedException(String.join(System.lineSeparator(), failures));
    }
  }

  private PrintWriter err() {
    return command.commandLine().getErr();
  }
}
