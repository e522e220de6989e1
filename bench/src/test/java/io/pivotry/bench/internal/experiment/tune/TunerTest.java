package io.pivotry.bench.internal.experiment.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Rearranger;
import io.pivotry.bench.internal.cli.CliRun;
import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.data.Input;
import io.pivotry.bench.internal.measure.Comparison;
import io.pivotry.bench.internal.measure.MadeUpForks;
import io.pivotry.bench.internal.measure.Operation;
import io.pivotry.bench.internal.measure.Peer;
import io.pivotry.bench.internal.measure.TimedSorter;
import io.pivotry.bench.internal.measure.Workload;
import io.pivotry.files.internal.InputException;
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

/** Tunes on made-up times and a clock on which every row of a fork takes a second. */
class TunerTest {
  private static final SorterCatalog CATALOG = SorterCatalog.builtIn();
  private static final SorterSpec AUTO = CATALOG.sorter("auto");
  private static final Workload KEYS =
      new Workload(
          new Input.Given("a name\nsorters.tuned = ybb", new long[2], 2, false), Operation.SORT);

  @TempDir Path directory;

  private final Map<SorterSpec, Integer> forksOf = new HashMap<>();
  private Instant now = Instant.EPOCH;

  /** The function is given a sorter, and the number of forks that it has had. */
  private Tuner.Result tune(int seconds, ToDoubleBiFunction<SorterSpec, Integer> time) {
    Consumer<Comparison> fork =
        comparison -> {
          now = now.plusSeconds(comparison.allRows().size());
          MadeUpForks.add(
              comparison,
              0,
              row -> {
                if (row.sorter() == Peer.JDK) {
                  return 25;
                }
                SorterSpec sorter = CATALOG.sorter(((TimedSorter.Composed) row.sorter()).spec());
                return sorter.equals(AUTO)
                    ? 50
                    : time.applyAsDouble(sorter, forksOf.merge(sorter, 1, Integer::sum) - 1);
              });
        };
    return new Tuner(
            KEYS,
            fork,
            () -> now,
            Duration.ofSeconds(seconds),
            new PrintWriter(Writer.nullWriter()))
        .tune(new Neighbours(CATALOG, DataType.LONG, 1));
  }

  private SorterSpec written(Tuner.Result result) throws IOException {
    Path file =
        Files.writeString(
            directory.resolve("tuned.conf"), result.config(KEYS, Map.of("CPU", "any")));
    return SorterCatalog.load(List.of(file), List.of()).sorter("tuned");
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
    assertThat(landscape(tuned)).as("%s", tuned).isEqualTo(10);
    assertThat(now).isBeforeOrEqualTo(Instant.EPOCH.plusSeconds(240));
  }

  @Test
  void aWinnerThatWasOnlyLuckyIsNotWritten() throws IOException {
    Tuner.Result result = tune(24, (sorter, fork) -> fork < 2 ? 40 : 47 + 5 * (fork % 2));
    assertThat(result.speedup().value()).isBetween(0.9, 1.1);
    assertThat(written(result)).isEqualTo(AUTO);
  }

  @Test
  void losersGetOneForkAndAutoStands() throws IOException {
    Tuner.Result result = tune(30, (sorter, fork) -> 49.5);
    assertThat(result.tried()).isGreaterThan(10);
    assertThat(forksOf.values()).containsOnly(1);
    assertThat(result.speedup()).isNull();
    assertThat(written(result)).isEqualTo(AUTO);
  }

  @Test
  void theJdksSortIsTriedOnTheShortestBudget() throws IOException {
    SorterSpec jdk = CATALOG.sorter("jdk");
    Tuner.Result result = tune(15, (sorter, fork) -> sorter.equals(jdk) ? 25 : 99);
    assertThat(written(result)).isEqualTo(jdk);
    assertThat(result.verdict()).contains("It ran at 1.00", "the speed of Arrays.sort");
  }

  @Test
  void autoIsSetAgainstTheJdkIfNothingBeatsIt() {
    assertThat(tune(30, (sorter, fork) -> 99).verdict())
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
    assertThat(new Neighbours(CATALOG, DataType.LONG, 1).of(CATALOG.sorter(start)))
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
    assertThat(tune(15, (sorter, fork) -> 1).isFaster()).isTrue();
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
