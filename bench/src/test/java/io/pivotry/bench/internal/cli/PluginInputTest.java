package io.pivotry.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs from a plug-in, whose classes are not on the class path of this JVM or of a fork. */
class PluginInputTest {
  private static final String SOURCE =
      """
      import java.util.*;
      public class Mine extends io.pivotry.api.PartsModule {
        record Order(int price) {}

        record Sorted(io.pivotry.api.InputGenerator keys) implements io.pivotry.api.InputGenerator {
          public Object generate(int n, long seed) { return keys.generate(n, seed); }
          public Comparator<Order> comparator() { return Comparator.comparingInt(Order::price); }
        }

        static Object orders(int n, long seed) {
          return new Random(seed).ints(n, 0, 9).mapToObj(Order::new).toArray();
        }

        protected void configure() {
          addInput("orders", new Sorted(Mine::orders));
          addInput("few", (n, seed) -> new Random(seed).doubles(n).toArray());
          addInput("unordered", Mine::orders);
          addInput("ordered-ints", new Sorted((n, seed) -> new int[n]));
          addInput("short", (n, seed) -> new int[n - 1]);
          addInput("list", (n, seed) -> new ArrayList<>());
          addInput("none", (n, seed) -> null);
          addInput("broken", (n, seed) -> { throw new IllegalStateException("no\\ndata"); });
        }
      }
      """;

  @TempDir static Path directory;
  private static String plugin;

  @BeforeAll
  static void compile() throws IOException {
    plugin = TestPlugin.compile(Files.createDirectory(directory.resolve("jar")), "Mine", SOURCE);
  }

  @Test
  void aForkTimesKeysAndRecords() throws IOException {
    Path experiment =
        Files.writeString(
            directory.resolve("mine.conf"),
            """
            base = jdk, inputs = [orders, few], sizes = 100, together = true, profile = false
            trials = 0, timing { forks = 1, warmups = 0, iterations = 1, time = 1ms }
            """);
    CliRun run =
        CliRun.of(
            "ablate",
            experiment.toString(),
            "--plugins=" + plugin,
            "--out=" + directory.resolve("out"),
            "--format=csv");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("orders,list,100", "few,double,100").doesNotContain("failed");
  }

  @ParameterizedTest
  @CsvSource({
    "unordered, its comparator() cannot sort it",
    "ordered-ints, only objects can have a comparator",
    "short, 'expected 50 keys, found 49'",
    "list, found java.util.ArrayList",
    "none, found null",
    "broken, IllegalStateException: no data",
    "ordres, orders"
  })
  void aMistakeGetsOneLine(String input, String message) {
    CliRun run = CliRun.of("bench", "--plugins=" + plugin, "--input=" + input, "--n=50");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(input, message);
  }

  @Test
  void twoPluginsCannotShareAName() throws IOException {
    String other =
        TestPlugin.compile(Files.createDirectory(directory.resolve("other")), "Mine", SOURCE);
    assertThat(CliRun.of("bench", "--plugins=" + plugin, "--plugins=" + other).err())
        .hasLineCount(1)
        .contains("two inputs are named");
  }
}
