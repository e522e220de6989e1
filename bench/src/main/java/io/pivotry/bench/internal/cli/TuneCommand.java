package io.pivotry.bench.internal.cli;

import io.pivotry.bench.internal.experiment.tune.Neighbours;
import io.pivotry.bench.internal.experiment.tune.Tuner;
import io.pivotry.bench.internal.measure.Columns;
import io.pivotry.bench.internal.measure.Jvm;
import io.pivotry.bench.internal.measure.Machine;
import io.pivotry.bench.internal.measure.Operation;
import io.pivotry.bench.internal.measure.PairedHarness;
import io.pivotry.bench.internal.measure.Workload;
import io.pivotry.bench.internal.report.AtomicOutput;
import io.pivotry.files.internal.FileOptions;
import io.pivotry.files.internal.InputException;
import io.pivotry.internal.workbench.SorterCatalog;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code tune}. */
@Command(name = "tune", description = "Searches for the fastest composition on your data.")
public final class TuneCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Option(
      names = "--input",
      required = true,
      paramLabel = "FILE",
      description = "The keys, in any form that sort reads; - for standard input.")
  private Path input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "CONF",
      description = "The config file to write. It defines the sorter 'tuned'.")
  private Path output;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description = "The time for the search and its confirmation, as in 90s or 10m (default: 1m).")
  private Duration budget = Duration.ofMinutes(1);

  @Option(
      names = "--n",
      paramLabel = "N",
      description = "Tune for arrays of N keys, cut from the file (default: all its keys).")
  private @Nullable Integer size;

  @Option(names = "--seed", paramLabel = "X", description = "Seeds the search (default: 1).")
  private long seed = 1;

  @Mixin private JvmOptions jvmOptions;
  @Mixin private FileOptions.Typed file;
  @Mixin private CatalogOptions catalog;
  @Mixin private FormatOption format;

  @Override
  public Integer call() throws IOException {
    checkOutput();
    SorterCatalog known = catalog.catalog();
    PrintWriter err = format.err();
    Workload workload =
        new Workload(
            KeysFile.read(input.toString(), file.form(), command).timedInput(size), Operation.SORT);
    Jvm jvm = jvmOptions.jvm();
    Map<String, String> machine = Machine.describe(jvm);
    jvm.checkFits(workload);
    PairedHarness harness = new PairedHarness(jvm);
    Tuner.Result result =
        new Tuner(
                workload,
                comparison -> harness.addFork(List.of(comparison)),
                InstantSource.system(),
                budget,
                err)
            .tune(new Neighbours(known, workload.type(), seed));
    AtomicOutput.writeString(output, result.config(workload, machine));
    result.warnings().forEach(err::println);
    if (format.isTable()) {
      format.out().print(result.verdict() + "\n" + usage());
    } else {
      format.printObject(figures(workload, result));
    }
    return ExitCode.OK;
  }

  private String usage() {
    StringBuilder options = new StringBuilder();
    StringBuilder calls = new StringBuilder();
    for (Path plugin : catalog.plugins()) {
      options.append(" --plugins ").append(plugin);
      calls.append(".addPlugin(").append(literal(plugin)).append(")");
    }
    return """
        Use it with%s --config %s --sorter tuned, or from Java:
          Sorter sorter = Composer.builder()%s.addConfig(%s).build().sorter("tuned");
        """
        .formatted(options, output, calls, literal(output));
  }

  private static String literal(Path path) {
    return "Path.of(\"" + path.toString().replaceAll("[\\\\\"]", "\\\\$0") + "\")";
  }

  private void checkOutput() throws IOException {
    AtomicOutput.checkWritable(output);
    List<Path> read = new ArrayList<>(catalog.configs());
    read.addAll(catalog.plugins());
    read.add(input);
    for (Path other : read) {
      if (Files.exists(output) && Files.exists(other) && Files.isSameFile(output, other)) {
        throw new InputException(
            "-o " + output + " would replace a file that is read; choose another");
      }
    }
  }

  private static Map<String, @Nullable Object> figures(Workload workload, Tuner.Result result) {
    Map<String, @Nullable Object> figures = new LinkedHashMap<>(Columns.of(workload));
    figures.put("tried", result.tried());
    figures.put("faster", result.isFaster());
    figures.put("sorter", result.isFaster() ? result.best().toString() : "auto");
    figures.putAll(Columns.of("vs_auto", result.speedup()));
    figures.putAll(Columns.of("vs_jdk", result.overJdk()));
    figures.put("warnings", result.warnings());
    return figures;
  }
}
