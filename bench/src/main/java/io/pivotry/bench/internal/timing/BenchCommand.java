package io.pivotry.bench.internal.timing;

import io.pivotry.bench.internal.cli.CatalogOptions;
import io.pivotry.bench.internal.cli.FormatOption;
import io.pivotry.bench.internal.cli.InputException;
import io.pivotry.bench.internal.cli.Progress;
import io.pivotry.bench.internal.inputs.Distribution;
import io.pivotry.bench.internal.inputs.NumberType;
import io.pivotry.internal.config.Spelling;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code bench}. */
@Command(name = "bench", description = "Times sorters beside Arrays.sort and fastutil, with JMH.")
public final class BenchCommand implements Runnable {
  @Spec private CommandSpec command;

  @Option(
      names = "--sorter",
      paramLabel = "S",
      arity = "1..*",
      defaultValue = "auto",
      description = "Names or bodies of sorters (default: auto).")
  private List<String> sorters;

  @Option(
      names = "--type",
      paramLabel = "T",
      split = ",",
      defaultValue = "int",
      description = "int, long, float or double (default: int).")
  private List<NumberType> types;

  @Option(
      names = "--n",
      paramLabel = "N",
      split = ",",
      defaultValue = "1000000",
      description = "Keys in an array (default: 1000000).")
  private List<Integer> sizes;

  @Option(
      names = "--input",
      paramLabel = "D",
      split = ",",
      defaultValue = "uniform",
      description = "Distributions, such as few or almost-sorted (default: uniform).")
  private List<String> inputs;

  @Option(names = "--seed", paramLabel = "X", description = "Seeds the inputs (default: 1).")
  private long seed = 1;

  @Option(names = "--forks", paramLabel = "F", description = "JVMs for each row (default: 3).")
  private int forks = Effort.DEFAULT.forks();

  @Option(names = "--warmups", paramLabel = "W", description = "Warm-up iterations (default: 4).")
  private int warmups = Effort.DEFAULT.warmups();

  @Option(
      names = "--iterations",
      paramLabel = "I",
      description = "Measured iterations (default: 3).")
  private int iterations = Effort.DEFAULT.iterations();

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "The length of an iteration (default: 250ms).")
  private Duration time = Effort.DEFAULT.time();

  @Option(names = "--no-fastutil", description = "Leave out fastutil's two sorts.")
  private boolean noFastutil;

  @Mixin private JvmOptions jvmOptions;
  @Mixin private CatalogOptions catalog;
  @Mixin private FormatOption format;

  @Override
  public void run() {
    Jvm jvm = jvmOptions.jvm();
    Effort effort =
        new Effort(
            within("--forks", forks, 1, Effort.MAX_COUNT),
            within("--warmups", warmups, 0, Effort.MAX_COUNT),
            within("--iterations", iterations, 1, Effort.MAX_COUNT),
            time);
    List<Contestant> contestants = contestants();
    List<Workload> workloads = workloads();
    workloads.forEach(jvm::checkFits);
    PrintWriter err = command.commandLine().getErr();
    err.println(jvm.version() + " " + String.join(" ", jvm.flags()));

    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    long steps = (long) workloads.size() * contestants.size() * forks;
    try (Progress progress = new Progress(err, "bench", steps)) {
      for (Workload workload : workloads) {
        List<Timing> times = new Stopwatch(jvm, effort).time(contestants, workload, progress::step);
        Timing jdk = times.get(contestants.indexOf(Peer.JDK));
        for (int c = 0; c < times.size(); c++) {
          rows.add(row(contestants.get(c), workload, times.get(c), jdk));
        }
      }
    }
    format.printRows(rows);
  }

  private List<Contestant> contestants() {
    List<Contestant> contestants = new ArrayList<>();
    for (String sorter : sorters) {
      contestants.add(Contestant.of(sorter, catalog.catalog().recipe(sorter), catalog.plugins()));
    }
    contestants.addAll(noFastutil ? List.of(Peer.JDK) : List.of(Peer.values()));
    return contestants;
  }

  private List<Workload> workloads() {
    List<Workload> workloads = new ArrayList<>();
    for (String input : inputs) {
      for (NumberType type : types) {
        for (int size : sizes) {
          within("--n", size, 1, Workload.MAX_SIZE);
          workloads.add(new Workload.Generated(distribution(input), type, size, seed));
        }
      }
    }
    return workloads;
  }

  private static Distribution distribution(String name) {
    List<String> names = Arrays.stream(Distribution.values()).map(String::valueOf).toList();
    return Distribution.named(name)
        .orElseThrow(
            () ->
                new InputException(
                    "--input: unknown distribution '%s', expected one of %s%s"
                        .formatted(
                            name, String.join(", ", names), Spelling.suggestion(name, names))));
  }

  private static int within(String option, int value, int min, int max) {
    if (value < min || value > max) {
      throw new InputException(
          "%s: expected %s to %s, found %s".formatted(option, min, max, value));
    }
    return value;
  }

  private static Map<String, @Nullable Object> row(
      Contestant contestant, Workload workload, Timing timing, Timing jdk) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    row.put("sorter", contestant.label());
    row.putAll(Columns.of(workload));
    row.putAll(Columns.of(timing));
    row.putAll(Columns.of("vs_jdk", contestant == Peer.JDK ? null : timing.speedupOver(jdk)));
    row.put("forks", Columns.forks(timing));
    return row;
  }
}
