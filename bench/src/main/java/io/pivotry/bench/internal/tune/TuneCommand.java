package io.pivotry.bench.internal.tune;

import io.pivotry.bench.internal.cli.AtomicOutput;
import io.pivotry.bench.internal.cli.CatalogOptions;
import io.pivotry.bench.internal.cli.FormatOption;
import io.pivotry.bench.internal.cli.InputException;
import io.pivotry.bench.internal.cli.Streams;
import io.pivotry.bench.internal.files.DataFile;
import io.pivotry.bench.internal.files.FileKeys;
import io.pivotry.bench.internal.files.FileOptions;
import io.pivotry.bench.internal.timing.Columns;
import io.pivotry.bench.internal.timing.Durations;
import io.pivotry.bench.internal.timing.Jvm;
import io.pivotry.bench.internal.timing.Machine;
import io.pivotry.bench.internal.timing.Workload;
import io.pivotry.bench.internal.tune.Tuner.Duel;
import io.pivotry.bench.internal.tune.Tuner.Outcome;
import io.pivotry.bench.internal.tune.Tuner.Timer;
import io.pivotry.internal.config.Catalog;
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
      converter = Durations.class,
      description = "The time for the search and its confirmation, as in 90s or 10m (default: 1m).")
  private Duration budget = Duration.ofMinutes(1);

  @Option(
      names = "--n",
      paramLabel = "N",
      description = "Tune for arrays of N keys, cut from the file (default: all its keys).")
  private @Nullable Integer size;

  @Option(names = "--seed", paramLabel = "X", description = "Seeds the search (default: 1).")
  private long seed = 1;

  @Mixin private FileOptions file;
  @Mixin private CatalogOptions catalog;
  @Mixin private FormatOption format;

  @Override
  public Integer call() throws IOException {
    checkOutput();
    Catalog known = catalog.catalog();
    PrintWriter err = command.commandLine().getErr();
    Workload workload = workload(err);
    Jvm jvm = Jvm.current();
    jvm.checkFits(workload);
    Outcome outcome =
        new Tuner(Timer.of(jvm, workload, catalog.plugins()), InstantSource.system(), budget, err)
            .tune(new Neighbours(known, workload.type().keyType(), seed));
    AtomicOutput.writeString(output, config(workload, outcome, Machine.describe(jvm)));
    if (format.format() == FormatOption.Format.TABLE) {
      PrintWriter out = command.commandLine().getOut();
      out.println(verdict(outcome));
      out.println("Use it with --config " + output + " --sorter tuned.");
    } else {
      format.printObject(figures(workload, outcome));
    }
    return ExitCode.OK;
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

  private Workload workload(PrintWriter err) {
    DataFile data =
        input.toString().equals("-")
            ? DataFile.read(Streams.of(command).in(), file.form())
            : DataFile.read(input, file.form());
    data.notes().forEach(note -> err.println("pivotry: " + note));
    FileKeys keys = data.keys();
    if (keys.size() < 2) {
      throw new InputException(input + ": expected at least two keys, found " + keys.size());
    }
    int n = size == null ? keys.size() : size;
    if (n < 2 || n > keys.size()) {
      throw new InputException(
          "--n: expected 2 to " + keys.size() + ", the keys in " + input + ", found " + n);
    }
    Workload.Given workload = new Workload.Given(input.toString(), keys.array(), n);
    workload.caveat().ifPresent(caveat -> err.println("pivotry: " + caveat));
    return workload;
  }

  private static String verdict(Outcome outcome) {
    Duel duel = outcome.duel();
    String tried = " of " + outcome.tried() + " compositions ";
    if (duel == null) {
      return "auto is as good: none" + tried + "was faster.";
    }
    String measured = "the best" + tried + "ran at " + duel.speedup() + " the speed of auto";
    return outcome.victory() == null
        ? "auto is as good: in a fresh measurement, " + measured + ", which is no clear gain."
        : "Faster than auto: in a fresh measurement, " + measured + ".";
  }

  /** Returns a config file that defines {@code tuned}, as {@code auto} if nothing beat that. */
  static String config(Workload workload, Outcome outcome, Map<String, String> machine) {
    StringBuilder text = new StringBuilder();
    machine.forEach((fact, value) -> text.append(comment(fact + ": " + value)));
    Duel victory = outcome.victory();
    String sorter =
        victory == null
            ? "tuned = auto"
            : "tuned {\n" + Catalog.toConfig(victory.challenger()).indent(2) + "}";
    String described = comment("Tuned on " + workload.label() + ".") + comment(verdict(outcome));
    return text + "\nsorters {\n" + (described + sorter).indent(2) + "}\n";
  }

  private static String comment(String text) {
    return "# " + text.replaceAll("\\R", " ") + "\n";
  }

  private static Map<String, @Nullable Object> figures(Workload workload, Outcome outcome) {
    Duel duel = outcome.duel();
    Duel victory = outcome.victory();
    Map<String, @Nullable Object> figures = new LinkedHashMap<>(Columns.of(workload));
    figures.put("tried", outcome.tried());
    figures.put("faster", victory != null);
    figures.put("sorter", victory == null ? "auto" : Catalog.toSpec(victory.challenger()));
    figures.putAll(Columns.of("vs_auto", duel == null ? null : duel.speedup()));
    return figures;
  }
}
