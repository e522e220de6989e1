package io.pivotry.bench.internal.cli;

import io.pivotry.bench.internal.experiment.Ablation;
import io.pivotry.bench.internal.experiment.Experiment;
import io.pivotry.bench.internal.experiment.ExperimentReader;
import io.pivotry.bench.internal.experiment.Tables;
import io.pivotry.bench.internal.measure.Jvm;
import io.pivotry.bench.internal.measure.Row;
import io.pivotry.bench.internal.report.RunFailedException;
import io.pivotry.files.internal.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The experiment (default: a built-in one of under three minutes).")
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
    experiment.workloads().forEach(Jvm.current()::checkFits);
    Ablation ablation = new Ablation(experiment);
    // A JVM that does not start would cost the other rows their fork, so try its flags first.
    ablation.comparisons().stream()
        .flatMap(each -> each.rows().stream())
        .map(Row::jvmFlags)
        .filter(flags -> !flags.isEmpty())
        .distinct()
        .forEach(flags -> Jvm.current().with(flags).version());
    PrintWriter err = format.err();
    experiment.notes().forEach(err::println);
    printReasons("invalid", Tables.invalid(ablation), err);
    printReasons("not measured twice", Tables.repeats(ablation), err);
    if (dryRun) {
      err.println(ablation.plan());
      format.printRows(Tables.names(ablation));
    } else if (out == null) {
      throw new InputException("expected --out DIR, the directory for the results");
    } else {
      run(ablation, out, err);
    }
    return ExitCode.OK;
  }

  private static void printReasons(String what, List<Map<String, String>> rows, PrintWriter err) {
    for (Map<String, String> row : rows) {
      String operation = "sort".equals(row.get("operation")) ? "" : ", " + row.get("operation");
      err.printf(
          "%s for %s%s: %s: %s%n",
          what, row.get("type"), operation, row.get("sorter"), row.get("reason"));
    }
  }

  private void run(Ablation ablation, Path directory, PrintWriter err) throws IOException {
    Thread farewell =
        new Thread(
            () ->
                err.println(
                    "\nInterrupted. What is finished is in "
                        + directory
                        + "; the same command goes on."));
    Runtime.getRuntime().addShutdownHook(farewell);
    try {
      err.println(
          "The report is "
              + ablation.run(Jvm.current(), directory, fresh, Invocation.describe(command), err));
    } finally {
      Runtime.getRuntime().removeShutdownHook(farewell);
    }
    List<Map<String, @Nullable Object>> rows = Tables.results(ablation);
    if (format.isTable()) {
      rows.forEach(row -> row.keySet().retainAll(Tables.mainColumns(ablation)));
    }
    format.printRows(rows);
    ablation.warnings().forEach(err::println);
    if (!ablation.failures().isEmpty()) {
      throw new RunFailedException(String.join(System.lineSeparator(), ablation.failures()));
    }
  }
}
