package io.pivotry.bench.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pivotry.bench.internal.cli.CliRun;
import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.data.Input;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairedHarnessTest {
  private static final Workload KEYS =
      new Workload(new Input.Given("mine", new int[] {3, 1, 2}, 3, false), Operation.SORT);
  private static final TimingSettings BRIEF =
      TimingSettings.DEFAULT.with(
          Map.of("forks", 1, "warmups", 0, "iterations", 2, "time", "1ms", "timeout", "3s"));

  enum Behaviour implements TimedSorter {
    WRONG,
    THROWS,
    EXITS,
    HANGS,
    /** Takes a millisecond and a megabyte for each array. */
    COSTS,
    /** Fails if another row has used its class. */
    ALONE,
    /** Fails unless its JVM has a flag; {@link #ALONE} fails if it has. */
    FLAGGED;

    private static boolean used;

    @Override
    public UnaryOperator<Object> start(DataType type, Operation operation) {
      if (wasUsed() || Boolean.getBoolean("flagged") != (this == FLAGGED)) {
        throw new IllegalStateException("disturbed");
      }
      return keys -> {
        switch (this) {
          case WRONG -> {}
          case THROWS -> throw new ArithmeticException("planted");
          case EXITS -> Runtime.getRuntime().halt(7);
          case HANGS -> new Semaphore(0).acquireUninterruptibly();
          case COSTS -> {
            long end = System.nanoTime() + 1_000_000;
            while (System.nanoTime() < end) {
              Thread.onSpinWait();
            }
            return new byte[1 << 20];
          }
          case ALONE, FLAGGED -> Arrays.sort((int[]) keys);
        }
        return keys;
      };
    }

    private static boolean wasUsed() {
      boolean before = used;
      used = true;
      return before;
    }

    Row row(String label, String... flags) {
      return new Row(label, Row.Role.OTHER, this, Operation.SORT, List.of(flags));
    }
  }

  @Test
  void eachRowHasItsOwnClassesAndFlagsAndFailsAlone() {
    List<Row> rows =
        new ArrayList<>(
            List.of(
                Behaviour.ALONE.row("base"), Behaviour.FLAGGED.row("flagged", "-Dflagged=true")));
    Stream.of(Behaviour.WRONG, Behaviour.THROWS, Behaviour.EXITS, Behaviour.HANGS)
        .forEach(each -> rows.add(each.row(each.name())));
    Comparison comparison = Comparison.withControl(KEYS, rows, BRIEF);
    new PairedHarness(Jvm.current())
        .measure(
            List.of(List.of(comparison)),
            "test",
            new PrintWriter(Writer.nullWriter()),
            added -> {});

    assertThat(comparison.failures().values())
        .containsExactlyInAnyOrder(
            "WRONG on mine, int, n = 3: wrong result: not the input's keys in the order that sort promises",
            "THROWS on mine, int, n = 3: java.lang.ArithmeticException: planted",
            "EXITS on mine, int, n = 3: the forked JVM ended with status 7",
            "HANGS on mine, int, n = 3: stopped after 3 s");
    assertThat(comparison.forks())
        .singleElement()
        .satisfies(
            fork ->
                assertThat(fork.times().values())
                    .hasSize(3)
                    .allMatch(rounds -> rounds.size() == 2));
    assertThat(comparison.control()).isPresent();
    assertThat(comparison.speedup(rows.get(1), rows.get(0))).isPresent();
    assertThat(rows.get(1).pairedWith(rows.get(0))).isFalse();
  }

  @Test
  void inEachRoundEveryRowHasOneTurnInARandomOrder() {
    List<Row> rows = Stream.of("a", "b", "c").map(label -> Behaviour.ALONE.row(label)).toList();
    Map<List<Integer>, Integer> orders = new HashMap<>();
    for (int fork = 0; fork < 30; fork++) {
      List<Job.Turn> turns =
          new Job(
                  List.of(new Job.Task(KEYS, rows)),
                  BRIEF.with(Map.of("iterations", 20)),
                  fork,
                  false)
              .turns();
      for (int i = 0; i < turns.size(); i += 3) {
        orders.merge(turns.subList(i, i + 3).stream().map(Job.Turn::row).toList(), 1, Integer::sum);
      }
    }
    assertThat(orders)
        .hasSize(6)
        .allSatisfy(
            (order, count) -> {
              assertThat(order).containsExactlyInAnyOrder(0, 1, 2);
              assertThat(count).isBetween(70, 130);
            });
  }

  @Test
  void aTurnGivesTheTimeForEachKeyAndTheBytesForEachArray() {
    Row row = Behaviour.COSTS.row("costs");
    Workload workload =
        new Workload(new Input.Given("mine", new int[1000], 1000, false), Operation.SORT);
    Comparison comparison = new Comparison(workload, List.of(row), row, BRIEF, 1);
    Fork fork = new PairedHarness(Jvm.current()).addFork(List.of(comparison)).get(comparison);
    // A busy machine only adds time. Per array or per batch, the figure would be a million or more.
    assertThat(fork.time(row)).isBetween(1000.0, 999_999.0);
    assertThat(fork.bytes().get(row)).isCloseTo(1 << 20, withinPercentage(5));
  }

  @Test
  void benchSetsASorterAgainstTheJdkOnAFile(@TempDir Path directory) throws IOException {
    Path file =
        Files.write(
            directory.resolve("keys.csv"),
            IntStream.rangeClosed(-1, 200)
                .mapToObj(i -> i < 0 ? "id,size" : i + "," + i * 37 % 101 + " kg")
                .toList());
    String line =
        "bench --sorter kushagra --column size --n 1e2 --forks 1 --warmups 0 --iterations 1 --time 1ms --no-fastutil --format json --input";
    CliRun run =
        CliRun.of(
            Stream.concat(Stream.of(line.split(" ")), Stream.of(file.toString()))
                .toArray(String[]::new));

    assertThat(run.status()).as(run.err()).isZero();
    JsonNode rows = new ObjectMapper().readTree(run.out());
    assertThat(rows.findValuesAsText("sorter")).containsExactly("kushagra", "Arrays.sort");
    assertThat(rows.findValuesAsText("n")).containsOnly("100");
    assertThat(rows.at("/0/vs_jdk").asDouble())
        .isCloseTo(
            rows.at("/1/ns_per_key").asDouble() / rows.at("/0/ns_per_key").asDouble(),
            withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --n 0                               | --n: expected 1 to
          --n 1.5                             | a whole number
          --n 1e10                            | a whole number
          --forks 0                           | --forks: expected 1 to
          --time 5                            | with its unit
          --input unifrom                     | did you mean 'uniform'
          --input none.csv                    | no such file
          --type natural                      | expected one of int, long
          --operation partialSort --type text | no partialSort for text
          --sorter learned --type object      | needs numeric keys
          --n 1e8 --jvm-flag=-Xmx64m          | needs a heap of
          --jvm-flag=-XX:+NoSuchFlag          | NoSuchFlag
          --jvm no-such-jdk                   | expected a JDK
          """)
  void benchRefusesAtOnce(String options, String message) {
    CliRun run = CliRun.of(("bench " + options).split(" "));
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(2);
  }
}
