package io.pivotry.bench.internal.cli;

import io.pivotry.api.Trait;
import io.pivotry.api.spi.Sampler;
import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.data.Distribution;
import io.pivotry.bench.internal.data.Input;
import io.pivotry.bench.internal.measure.CacheSimulator;
import io.pivotry.bench.internal.measure.Counter;
import io.pivotry.bench.internal.measure.Estimate;
import io.pivotry.bench.internal.measure.Jvm;
import io.pivotry.files.internal.FileOptions;
import io.pivotry.files.internal.InputException;
import io.pivotry.internal.workbench.SorterSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code count}. */
@Command(
    name = "count",
    description = "Counts a sorter's comparisons, scanned elements, writes and assignments.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CountCommand implements Runnable {
  @Spec private CommandSpec command;

  @Option(
      names = "--sorter",
      required = true,
      paramLabel = "S",
      description = "A sorter's name, or the body of its block.")
  private String sorter;

  @Option(names = "--n", paramLabel = "N", description = "Keys (default: 1e5, or all of a file).")
  private @Nullable Integer size;

  @Option(
      names = "--trials",
      paramLabel = "T",
      description = "Inputs to average over (default: ${DEFAULT-VALUE}).")
  private int trials = 20;

  @Option(
      names = "--seed",
      paramLabel = "X",
      description = "The seed of the inputs (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--input",
      paramLabel = "D|FILE",
      description =
          "A distribution, such as few or almost-sorted, or a data file (default: permutation).")
  private String source = "permutation";

  @Option(
      names = "--one-step",
      description = "Count the first partitioning step alone, without choosing or placing pivots.")
  private boolean oneStep;

  @Mixin private CacheOptions cache;
  @Mixin private FileOptions.Typed file;
  @Mixin private FormatOption format;
  @Mixin private CatalogOptions catalog;

  @Override
  public void run() {
    Converters.requireWithin("--n", size, 0, Integer.MAX_VALUE);
    Converters.requireWithin("--trials", trials, 1, Integer.MAX_VALUE);
    Input input = input();
    int n = input.size();
    trials = Math.min(trials, input.distinctArrays());
    Jvm.current().checkFits("--n " + n, (long) n * Long.BYTES);
    Optional<CacheSimulator> simulator = cache.simulator();
    SorterSpec given = catalog.catalog().sorter(sorter);
    SorterSpec counted = given.resolveCounted();
    if (oneStep) {
      checkOneStep(counted, n);
    }
    Map<String, Object> setup = new LinkedHashMap<>();
    setup.put("sorter", sorter);
    setup.put("n", n);
    setup.put("trials", trials);
    setup.put("seed", seed);
    setup.put("input", input.name());
    setup.put("one_step", oneStep);
    try {
      print(
          setup,
          n,
          measure(oneStep ? counted : given, input, simulator),
          notes(given, counted, simulator));
    } catch (OutOfMemoryError e) {
      // The keys fit, but how much scratch space the parts take shows only as they run.
      long heap = Runtime.getRuntime().maxMemory();
      throw new InputException(
          "--n %s needs more than the heap of %s MB with this sorter; use fewer keys, or JAVA_OPTS=-Xmx%sg"
              .formatted(n, heap >> 20, (heap >> 29) + 1),
          e);
    }
  }

  private Input input() {
    Distribution distribution = KeysFile.distribution(source);
    Input input =
        distribution == null
            ? KeysFile.read(source, file.form(), command).input(size)
            : new Input.Generated(
                distribution, DataType.LONG, Objects.requireNonNullElse(size, 100_000), seed);
    if (!input.type().isNumber()) {
      throw new InputException(
          source + ": holds text, and only numbers, amounts, dates and durations can be counted");
    }
    return input;
  }

  private static void checkOneStep(SorterSpec counted, int n) {
    if (counted.stages().isEmpty()) {
      throw new InputException("--one-step: a small sorter has no partitioning step");
    }
    Sampler sampler = counted.stages().get(0).newSampler();
    int least = sampler == null ? 2 : sampler.minSize();
    if (n < least) {
      throw new InputException("--n: one step needs at least " + least + " keys, found " + n);
    }
  }

  private Map<String, Estimate> measure(
      SorterSpec given, Input input, Optional<CacheSimulator> simulator) {
    Counter.Extent extent = oneStep ? Counter.Extent.ONE_STEP : Counter.Extent.SORT;
    Optional<CacheSimulator.Result> simulated =
        simulator.map(caches -> caches.measure(given, input, trials, extent));
    Map<String, Estimate> figures = new LinkedHashMap<>();
    simulated
        .map(CacheSimulator.Result::costs)
        .orElseGet(() -> Counter.measure(given, input, trials, extent))
        .means()
        .forEach((measure, mean) -> figures.put(measure.toString(), mean));
    simulated.ifPresent(
        result -> {
          figures.put("simulated_l1_misses", result.l1Misses());
          figures.put("simulated_l2_misses", result.l2Misses());
        });
    return figures;
  }

  private static List<String> notes(
      SorterSpec given, SorterSpec counted, Optional<CacheSimulator> simulator) {
    List<String> notes = new ArrayList<>();
    if (!counted.equals(given)) {
      notes.add(
          "'auto', like any sorter with cases, is counted by its scalar cases for longs, whatever it runs on this JVM.");
    }
    given
        .countedParts()
        .filter(part -> List.of(part.known().declaration().traits()).contains(Trait.UNCOUNTED_WORK))
        .map(part -> "'" + part.name() + "' does work that is not counted.")
        .distinct()
        .forEach(notes::add);
    simulator.ifPresent(
        caches ->
            notes.add(
                "Misses are simulated: L1 %s and L2 %s (KiB:ways), %s keys a line."
                    .formatted(caches.l1(), caches.l2(), caches.keysPerLine())));
    return notes;
  }

  private void print(
      Map<String, Object> setup, int n, Map<String, Estimate> figures, List<String> notes) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>(setup);
    Map<String, @Nullable Double> errors = new LinkedHashMap<>();
    List<Map<String, ?>> rows = new ArrayList<>();
    figures.forEach(
        (name, figure) -> {
          object.put(name, figure.mean());
          errors.put(name, finite(figure.error()));
          Map<String, @Nullable Object> row = new LinkedHashMap<>();
          row.put("measure", name);
          row.put("mean", figure.mean());
          row.put("standard_error", finite(figure.error()));
          row.put("per_key", finite(figure.mean() / n));
          if (!oneStep) {
            row.put("per_n_ln_n", finite(figure.mean() / (n * Math.log(n))));
          }
          rows.add(row);
        });
    object.put("standard_errors", errors);
    format.print(object, rows, notes);
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
