package io.pivotry.bench.internal.experiment.tune;

import static io.pivotry.bench.internal.data.Distribution.FEW;
import static io.pivotry.bench.internal.data.Distribution.PERMUTATION;
import static io.pivotry.bench.internal.data.Distribution.SAW;
import static io.pivotry.bench.internal.data.Distribution.UNIFORM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Rearranger;
import io.pivotry.bench.internal.cli.CliRun;
import io.pivotry.bench.internal.cli.TestPlugin;
import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.data.Distribution;
import io.pivotry.bench.internal.data.Input;
import io.pivotry.bench.internal.measure.Comparison;
import io.pivotry.bench.internal.measure.MadeUpForks;
import io.pivotry.bench.internal.measure.Operation;
import io.pivotry.bench.internal.measure.TimedSorter;
import io.pivotry.bench.internal.measure.Workload;
import io.pivotry.files.internal.InputException;
import io.pivotry.internal.workbench.ConfigNode;
import io.pivotry.internal.workbench.SorterCatalog;
import io.pivotry.internal.workbench.SorterSpec;
import io.pivotry.internal.workbench.Stage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tunes on made-up times and a clock on which a row takes 0.4 s, and 0.6 s an input. */
class TunerTest {
  private static final SorterCatalog CATALOG = SorterCatalog.builtIn();
  private static final SorterSpec AUTO = CATALOG.sorter("auto");
  private static final SorterSpec JDK = CATALOG.sorter("jdk");
  private static final Workload KEYS =
      new Workload(
          new Input.Given(
              "a name\nsorters.tuned = ybb", Distribution.UNIFORM.longs(1000, 1), 1000, false),
          Operation.SORT);

  @TempDir Path directory;

  private final Map<SorterSpec, Integer> forksOf = new HashMap<>();
  private Instant now = Instant.EPOCH;

  /** The function is given a sorter, and the number of forks that it has had. */
  private Tuning tune(int seconds, ToDoubleBiFunction<SorterSpec, Integer> time) {
    return tune(
        CATALOG,
        List.of(KEYS),
        seconds,
        (sorter, input) -> time.applyAsDouble(sorter, forksOf.merge(sorter, 1, Integer::sum) - 1));
  }

  /** The function is given the case that takes an input, unless the row leaves that to auto. */
  private Tuning tune(
      SorterCatalog catalog,
      List<Workload> workloads,
      int seconds,
      ToDoubleBiFunction<SorterSpec, Input> time) {
    Map<String, SorterSpec> read = new HashMap<>();
    Consumer<Comparison> add =
        comparison -> {
          Input input = comparison.workload().input();
          SorterSpec ofAuto = taken(AUTO, input);
          MadeUpForks.add(
              comparison,
              0,
              row -> {
                if (!(row.sorter() instanceof TimedSorter.Composed composed)) {
                  return 25;
                }
                SorterSpec sorter =
                    taken(read.computeIfAbsent(composed.spec(), catalog::sorter), input);
                return sorter.equals(ofAuto) ? 50 : time.applyAsDouble(sorter, input);
              });
        };
    Consumer<List<Comparison>> fork =
        all -> {
          now = now.plusMillis(all.get(0).allRows().size() * (400L + 600L * all.size()));
          all.forEach(add);
        };
    PrintWriter log = new PrintWriter(Writer.nullWriter());
    return new Tuner(catalog, new Timer(fork, () -> now, Duration.ofSeconds(seconds), log), 1)
        .tune(workloads);
  }

  private static SorterSpec taken(SorterSpec sorter, Input input) {
    return Kind.taken(sorter, input.array(0));
  }

  private static Input input(Distribution shape, DataType type, int size) {
    return new Input.Generated(shape, type, size, 1);
  }

  private static List<Workload> longs(List<Distribution> shapes, Integer... sizes) {
    return shapes.stream()
        .flatMap(shape -> Stream.of(sizes).map(size -> input(shape, DataType.LONG, size)))
        .map(input -> new Workload(input, Operation.SORT))
        .toList();
  }

  private static SorterSpec taken(SorterSpec sorter, Distribution shape, int size) {
    return taken(sorter, input(shape, DataType.LONG, size));
  }

  private static void assertLeftToAuto(SorterSpec tuned, Input input) {
    assertThat(taken(tuned, input)).as("%s", input).isEqualTo(taken(AUTO, input));
  }

  private SorterCatalog written(Tuning result, List<Path> plugins) throws IOException {
    Path file =
        Files.writeString(directory.resolve("tuned.conf"), result.config(Map.of("CPU", "any")));
    return SorterCatalog.load(List.of(file), plugins);
  }

  private SorterSpec written(Tuning result) throws IOException {
    return written(result, List.of()).sorter("tuned");
  }

  private static SorterCatalog withMerge() {
    return CATALOG.with(ConfigNode.read("sorters.mine { use = merge, specialize = off }", "test"));
  }

  @Test
  void thresholdsLieWhereTheWinnersChange() throws IOException {
    SorterSpec merge = CATALOG.sorter("merge");
    Tuning result =
        tune(
            withMerge(),
            longs(List.of(UNIFORM), 100, 20_000),
            200,
            (sorter, input) ->
                sorter.equals(JDK)
                    ? (input.size() <= 300 ? 30 : 70)
                    : sorter.equals(merge) && input.size() >= 5000 ? 40 : 60);
    SorterSpec tuned = written(result);
    for (int size : List.of(50, 100, 260)) {
      assertThat(taken(tuned, UNIFORM, size)).as("%s", size).isEqualTo(JDK);
    }
    for (int size : List.of(5700, 20_000, 40_000)) {
      assertThat(taken(tuned, UNIFORM, size)).as("%s", size).isEqualTo(merge);
    }
    for (int size : List.of(10, 49, 340, 1400, 4400, 40_001)) {
      assertLeftToAuto(tuned, input(UNIFORM, DataType.LONG, size));
    }
    assertLeftToAuto(tuned, input(UNIFORM, DataType.INT, 20_000));
    assertThat(written(result, List.of()).sorter("default")).isEqualTo(tuned);
    assertThat(result.verdict())
        .satisfiesExactly(
            line -> assertThat(line).contains("n = 100:", "1.67x", "of auto", "0.83x"),
            line -> assertThat(line).contains("n = 20,000:", "1.25x", "0.62x", "Arrays.sort"));
    assertThat(now).isBeforeOrEqualTo(Instant.EPOCH.plusSeconds(200));
  }

  @Test
  void probesTellKindsApartAndInputsOfOneKindShareASorter() throws IOException {
    // The first two are alike to every probe. Alone, uniform keys would go to the JDK.
    Map<String, Double> jdk = Map.of("uniform", 20.0, "permutation", 90.0, "few", 20.0);
    Map<String, Double> merge = Map.of("uniform", 40.0, "permutation", 30.0);
    SorterSpec tuned =
        written(
            tune(
                withMerge(),
                longs(List.of(UNIFORM, PERMUTATION, FEW, SAW), 5000),
                150,
                (sorter, input) ->
                    sorter.equals(JDK)
                        ? jdk.getOrDefault(input.name(), 60.0)
                        : sorter.stages().isEmpty() ? merge.getOrDefault(input.name(), 60.0) : 60));
    assertThat(taken(tuned, UNIFORM, 5000))
        .isEqualTo(taken(tuned, PERMUTATION, 5000))
        .isEqualTo(CATALOG.sorter("merge"));
    assertThat(taken(tuned, FEW, 5000)).isEqualTo(JDK);
    assertLeftToAuto(tuned, input(SAW, DataType.LONG, 5000));
  }

  @Test
  void aShortBudgetIsSharedAmongAllKinds() {
    List<Workload> workloads = longs(List.of(UNIFORM, FEW), 3000, 6000);
    Tuning result = tune(CATALOG, workloads, 75, (sorter, input) -> 25);
    assertThat(result.findings()).allMatch(Tuning.Finding::faster);
    assertThat(now).isBeforeOrEqualTo(Instant.EPOCH.plusSeconds(75));
  }

  @Test
  void aPluginsProbeTellsInputsApart() throws IOException {
    String source =
        """
        import io.pivotry.api.*;
        import io.pivotry.api.spi.*;
        public class Signs extends PartsModule {
          @Part(name = "negative", description = "says whether a sampled key is negative")
          public static class Negative implements Probe {
            public Negative(Settings settings) {}
            public boolean test(ProbedRange range) { return range.sample(0) < 0; }
          }
          protected void configure() { addProbe(Negative.class); }
        }
        """;
    List<Path> plugin = List.of(Path.of(TestPlugin.compile(directory, "Signs", source)));
    Tuning result =
        tune(
            SorterCatalog.load(List.of(), plugin),
            longs(List.of(UNIFORM, PERMUTATION), 5000),
            80,
            (sorter, input) -> sorter.equals(JDK) && input.name().equals("uniform") ? 20 : 200);
    SorterSpec tuned = written(result, plugin).sorter("tuned");
    assertThat(taken(tuned, UNIFORM, 5000)).isEqualTo(JDK);
    assertLeftToAuto(tuned, input(PERMUTATION, DataType.LONG, 5000));
  }

  @Test
  void aLuckyWinnerLosesItsCaseAndTheRestIsMeasuredAgain() throws IOException {
    int[] forks = {0};
    Tuning result =
        tune(
            CATALOG,
            longs(List.of(UNIFORM, FEW), 5000),
            80,
            (sorter, input) ->
                !sorter.equals(JDK)
                    ? 99
                    : input.name().equals("few") || forks[0]++ < 2 ? 25 : 44 + 10 * (forks[0] % 2));
    assertLeftToAuto(written(result), input(UNIFORM, DataType.LONG, 5000));
    assertThat(result.findings())
        .extracting(Tuning.Finding::faster, finding -> finding.speedup().value())
        .containsExactly(tuple(false, 1.0), tuple(true, 2.0));
    assertThat(now).isBeforeOrEqualTo(Instant.EPOCH.plusSeconds(80));
  }

  @Test
  void theJdkKeepsWhatAutoGivesItAndNoInputWasLike() throws IOException {
    Input records = input(UNIFORM, DataType.OBJECT, 5000);
    SorterSpec tuned =
        written(
            tune(
                withMerge(),
                List.of(new Workload(records, Operation.SORT)),
                30,
                (sorter, input) -> sorter.equals(CATALOG.sorter("merge")) ? 20 : 99));
    assertThat(taken(tuned, records)).isEqualTo(CATALOG.sorter("merge"));
    assertThat(taken(tuned, input(SAW, DataType.OBJECT, 5000))).isEqualTo(JDK);
    assertThat(taken(tuned, records.shortened(20))).isEqualTo(JDK);
    assertLeftToAuto(tuned, input(UNIFORM, DataType.TEXT, 5000));
  }

  @Test
  void textIsTunedThroughItsLongKeysAndSoApartFromLongs() throws IOException {
    Workload text = new Workload(input(UNIFORM, DataType.TEXT, 500), Operation.SORT);
    SorterSpec tuned =
        written(tune(CATALOG, List.of(text), 20, (sorter, input) -> sorter.equals(JDK) ? 25 : 99));
    assertThat(taken(tuned, text.input())).isEqualTo(taken(tuned, UNIFORM, 500)).isEqualTo(JDK);
    assertThatThrownBy(() -> tune(CATALOG, List.of(text, KEYS), 99, (sorter, input) -> 1))
        .hasMessageContaining("apart from long");
  }

  @ParameterizedTest
  @CsvSource({"simd, true", "block, false"})
  void vectorCodeWaitsForItsWarmUp(String rearranger, boolean waits) {
    Winners winners = new Winners(AUTO);
    winners
        .of(Kind.of(KEYS.input(), CATALOG))
        .put(1000, CATALOG.sorter("pivots = 1, rearranger = " + rearranger));
    assertThat(winners.config().contains("warm-up = true")).isEqualTo(waits);
    assertThat(
            CATALOG
                .with(ConfigNode.read("sorters {" + winners.config() + "}", "test"))
                .sorter("tuned"))
        .isEqualTo(winners.sorter());
  }

  /** Best with 7 pivots, `branchless` and `permute`: several steps from any start. */
  private static double landscape(SorterSpec sorter) {
    if (sorter.stages().isEmpty()) {
      return Double.NaN;
    }
    Stage top = sorter.stages().get(0);
    return top.part(Classifier.class).orElseThrow().name().equals("branchless")
        ? 10
            + 5 * Math.abs(Math.log((top.pivots() + 1) / 8.0))
            + (top.part(Rearranger.class).orElseThrow().name().equals("permute") ? 0 : 10)
        : 60;
  }

  @Test
  void findsTheBestWithinTheBudgetAndWritesIt() throws IOException {
    SorterSpec tuned = written(tune(240, (sorter, fork) -> landscape(sorter)));
    assertThat(landscape(taken(tuned, KEYS.input()))).as("%s", tuned).isEqualTo(10);
    assertThat(now).isBeforeOrEqualTo(Instant.EPOCH.plusSeconds(240));
  }

  @Test
  void aWinnerThatWasOnlyLuckyIsNotWritten() throws IOException {
    Tuning result = tune(24, (sorter, fork) -> fork < 2 ? 40 : 47 + 5 * (fork % 2));
    assertThat(result.findings().get(0).speedup().value()).isBetween(0.9, 1.1);
    assertThat(written(result)).isEqualTo(AUTO);
  }

  @Test
  void losersGetOneForkAndAutoStands() throws IOException {
    Tuning result = tune(30, (sorter, fork) -> 49.5);
    assertThat(result.findings().get(0).tried()).isGreaterThan(10);
    assertThat(forksOf.values()).containsOnly(1);
    assertThat(result.findings().get(0).speedup()).isNull();
    assertThat(written(result)).isEqualTo(AUTO);
  }

  @Test
  void theJdksSortIsTriedOnTheShortestBudget() throws IOException {
    Tuning result = tune(15, (sorter, fork) -> sorter.equals(JDK) ? 25 : 99);
    assertThat(taken(written(result), KEYS.input())).isEqualTo(JDK);
    assertThat(result.verdict().toString()).contains("It ran at 1.00", "the speed of Arrays.sort");
  }

  @Test
  void autoIsSetAgainstTheJdkIfNothingBeatsIt() {
    assertThat(tune(30, (sorter, fork) -> 99).verdict().toString())
        .contains("auto is as good", "auto ran at 0.50x", "the speed of Arrays.sort");
  }

  @ParameterizedTest
  @CsvSource({"--jvm=no-such-jdk, expected a JDK", "--no-vector --jvm-flag=-Xnone, cannot start"})
  void tuneTakesTheJvmOptionsOfBench(String options, String message) throws IOException {
    Path keys = Files.writeString(directory.resolve("keys.txt"), "2\n1\n");
    List<String> args = new ArrayList<>(List.of("tune", "--input=" + keys, "-o=" + keys + ".conf"));
    args.addAll(List.of(options.split(" ")));
    assertThat(CliRun.of(args.toArray(String[]::new)).err())
        .contains(message)
        .doesNotContain("incubator");
  }

  @Test
  void optionsCutoffsAndShortcutsAreVaried() {
    String start =
        "pivots = 1, sampler = median-of, rearranger = block, before = [runs], below { size = 20, use = insertion }";
    assertThat(new Neighbours(CATALOG, long.class, List.of(), 1).of(CATALOG.sorter(start)))
        .containsAll(
            Stream.of(
                    "sampler { type = median-of, size = 7 }",
                    "sampler { type = median-of, from = random }",
                    "rearranger { type = block, size = 256 }",
                    "below.use { type = insertion, window = true }",
                    "below.size = 40",
                    "before = []",
                    "before = [runs, outliers]")
                .map(change -> CATALOG.sorter(start + ", " + change))
                .toList());
  }

  @Test
  void aBudgetThatIsTooShortIsRefusedWithOneThatWillDo() {
    assertThatThrownBy(() -> tune(4, (sorter, fork) -> 1))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("at least 15s");
    now = Instant.EPOCH;
    assertThat(tune(15, (sorter, fork) -> 1).findings().get(0).faster()).isTrue();
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    Path keys = Files.writeString(directory.resolve("keys.txt"), "2\n1\n");
    CliRun run = CliRun.of("tune", "--input", keys.toString(), "-o", keys.toString());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("would replace");
    assertThat(keys).hasContent("2\n1\n");
  }
}
