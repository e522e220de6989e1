package io.pivotry.bench.internal.cli;

import io.pivotry.bench.internal.data.Input;
import io.pivotry.bench.internal.experiment.tune.Timer;
import io.pivotry.bench.internal.experiment.tune.Tuner;
import io.pivotry.bench.internal.experiment.tune.Tuning;
import io.pivotry.bench.internal.measure.Jvm;
import io.pivotry.bench.internal.measure.Machine;
import io.pivotry.bench.internal.measure.Operation;
import io.pivotry.bench.internal.measure.PairedHarness;
import io.pivotry.bench.internal.measure.Workload;
import io.pivotry.bench.internal.report.AtomicOutput;
import io.pivotry.files.internal.FileOptions;
import io.pivotry.files.internal.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code tune}. */
@Command(name = "tune", description = "Fits a sorter to your data, your JDK and your CPU.")
public final class TuneCommand implements Callable<Integer> {
  /** Without {@code --input}: random, skewed, repeated and presorted keys, from short to long. */
  private static final List<String> BUILT_IN =
      List.of("uniform", "exponential", "few", "almost-sorted", "saw");

  private static final List<Integer> BUILT_IN_SIZES = List.of(100, 10_000, 1_000_000);

  @Spec private CommandSpec command;

  @Option(
      names = "--input",
      paramLabel = "D|FILE",
      description =
          "Files in any form that sort reads (- for standard input), distributions, or inputs of"
              + " plug-ins; may be repeated (default: five distributions at three sizes).")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--type",
      paramLabel = "T",
      split = ",",
      description = "Types of numbers, text or object (default: int, or that of a file).")
  private List<String> types = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "CONF",
      description = "The config file to write. It defines the sorter 'tuned'.")
  private Path output;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description =
          "The time for all of it, as in 90s or 10m (default: 1m for each input and size).")
  private @Nullable Duration budget;

  @Option(
      names = "--n",
      paramLabel = "N",
      split = ",",
      description = "The sizes of the arrays (default: 1e6, or all keys of a file).")
  private List<Integer> sizes = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "X",
      description = "Seeds the search and the inputs (default: 1).")
  private long seed = 1;

  @Mixin private JvmOptions jvmOptions;
  @Mixin private FileOptions file;
  @Mixin private CatalogOptions catalog;
  @Mixin private FormatOption format;

  @Override
  public Integer call() throws IOException {
    checkOutput();
    List<Workload> workloads = workloads();
    Jvm jvm = jvmOptions.jvm();
    Map<String, String> machine = Machine.describe(jvm);
    workloads.forEach(jvm::checkFits);
    Duration time =
        Objects.requireNonNullElse(budget, Duration.ofMinutes(Math.min(workloads.size(), 24 * 60)));
    Timer timer =
        new Timer(new PairedHarness(jvm)::addFork, InstantSource.system(), time, format.err());
    Tuning tuning = new Tuner(catalog.catalog(), timer, seed).tune(workloads);
    AtomicOutput.writeString(output, tuning.config(machine));
    tuning.warnings().forEach(format.err()::println);
    if (format.isTable()) {
      tuning.verdict().forEach(format.out()::println);
      format.out().print(usage());
      if (tuning.isDefault()) {
        format.out().println("With -Dpivotry.config=" + output + ", Pivotry.sort runs it.");
      }
    } else if (workloads.size() == 1) {
      format.printObject(tuning.findings().get(0).figures());
    } else {
      format.printRows(tuning.findings().stream().map(Tuning.Finding::figures).toList());
    }
    return ExitCode.OK;
  }

  private List<Workload> workloads() {
    sizes.forEach(size -> Converters.requireWithin("--n", size, 2, Input.MAX_SIZE));
    List<Integer> wanted = inputs.isEmpty() && sizes.isEmpty() ? BUILT_IN_SIZES : sizes;
    NamedInputs named = new NamedInputs(types, wanted, seed, file, catalog.catalog(), command);
    return names().stream()
        .flatMap(name -> (isFile(name) ? named.ofFile(name) : named.of(name)).stream())
        .map(input -> new Workload(input, Operation.SORT))
        .distinct()
        .toList();
  }

  /** A file that exists keeps its name, even if that has a comma or is a distribution's. */
  private List<String> names() {
    return inputs.isEmpty()
        ? BUILT_IN
        : inputs.stream()
            .flatMap(value -> isFile(value) ? Stream.of(value) : Stream.of(value.split(",", -1)))
            .distinct()
            .toList();
  }

  private static boolean isFile(String name) {
    File path = new File(name);
    return path.exists() && !path.isDirectory();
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
    names().stream().filter(TuneCommand::isFile).map(Path::of).forEach(read::add);
    for (Path other : read) {
      if (Files.exists(output) && Files.exists(other) && Files.isSameFile(output, other)) {
        throw new InputException(
            "-o " + output + " would replace a file that is read; choose another");
      }
    }
  }
}
