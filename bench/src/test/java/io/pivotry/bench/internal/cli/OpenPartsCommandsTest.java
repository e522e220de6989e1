package io.pivotry.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands take a plug-in's shortcuts, chosen groups and injected objects. */
class OpenPartsCommandsTest {
  /** Has a place for the shortcut's verdict, and one for the classifier's finished groups. */
  private static final String PLUGIN =
      """
      import io.pivotry.api.*;
      import io.pivotry.api.spi.*;

      public class Open extends PartsModule {
        protected void configure() {
          addShortcut(Sorted.class);
          addClassifier(ThreeWay.class);
          bind(Integer.class).toInstance(3);
        }

        @Part(name = "sorted", description = "finishes ascending ranges")
        public static class Sorted implements Shortcut {
          public boolean trySort(UnsortedRange range) {
            Keys keys = range.keys();
            int i = range.from() + 1;
            while (i < range.to() && !keys.less(keys.get(i), keys.get(i - 1))) i++;
            return %s;
          }
        }

        @Part(name = "three-way", description = "less, equal or greater", maxPivots = 3)
        public static class ThreeWay implements Classifier {
          final int groups;
          long pivot;

          @jakarta.inject.Inject
          public ThreeWay(Integer groups) { this.groups = groups; }

          public int maxGroups() { return groups; }

          public void prepare(Step step) { pivot = step.sample(step.sampleSize() / 2); }

          public int classify(Keys keys, long key) {
            return 1 - keys.lessBit(key, pivot) + keys.lessBit(pivot, key);
          }

          public boolean finished(int group) { return %s; }
        }
      }
      """;

  @TempDir Path directory;

  private String plugin(String verdict, String finished) throws IOException {
    return TestPlugin.compile(directory, "Open", PLUGIN.formatted(verdict, finished));
  }

  @Test
  void soundPartsPassAndAreExplained() throws IOException {
    String plugin = plugin("i == range.to()", "group == 1");
    CliRun verify = CliRun.of("verify", "--plugins", plugin);
    assertThat(verify.status()).as("%s", verify).isZero();
    assertThat(verify.out()).contains("ok      shortcut sorted", "ok      classifier three-way");
    assertThat(CliRun.of("list", "--plugins", plugin).out())
        .containsSubsequence("Shortcuts", "sorted", "Sorters");
    String sorter = "pivots = 1, classifier = three-way, before = sorted";
    assertThat(CliRun.of("explain", "--plugins", plugin, "--sorter", sorter).out())
        .containsSubsequence(
            "shortcut", "sorted", "private copies", "To run faster", "agreesAcrossStripes()");
    assertThat(
            CliRun.of(
                    "count",
                    "--plugins",
                    plugin,
                    "--sorter",
                    sorter,
                    "--n",
                    "1000",
                    "--input",
                    "ascending",
                    "--format",
                    "csv")
                .out())
        .contains("comparisons,999");
  }

  @Test
  void verifyReachesACaseForAnyKeyType() throws IOException {
    String sorter = "cases = [{ when.keys = char, use = ybb, before = sorted }, { use = ybb }]";
    assertThat(CliRun.of("verify", "--plugins", plugin("true", "false"), "--sorter", sorter).out())
        .contains("FAILED  shortcut sorted");
  }

  @Test
  void aCountHoldsForCasesThatAskAboutTheCall() {
    String first = "cases = [{ when.first = 300, use = heap }, { use = ybb }]";
    assertThat(count(first).out()).isNotEmpty().isEqualTo(count("ybb").out());
    String bySize = "cases = [{ when.max-size = 500, use = jdk }, { use = ybb }]";
    assertThat(count(bySize).err()).contains("'jdk' does work that is not counted");
    assertThat(count(bySize, "--one-step").out()).isEqualTo(count("ybb", "--one-step").out());
  }

  private static CliRun count(String sorter, String... more) {
    List<String> args = new ArrayList<>(List.of("count", "--n", "200", "--sorter", sorter));
    args.addAll(List.of(more));
    return CliRun.of(args.toArray(String[]::new));
  }

  @Test
  void keysWithoutACaseAreTheUsersMistake() throws IOException {
    String file =
        Files.write(
                directory.resolve("keys.txt"),
                new Random(1).ints(1000).mapToObj(Integer::toString).toList())
            .toString();
    for (List<String> command :
        List.of(List.of("count"), List.of("explain"), List.of("sort", file))) {
      List<String> args = new ArrayList<>(command);
      args.addAll(List.of("--sorter", "cases = [{ when.keys = byte, use = ybb }]"));
      CliRun run = CliRun.of(args.toArray(String[]::new));
      assertThat(run.status()).as("%s", run).isEqualTo(2);
      assertThat(run.err()).contains("no case of this sorter matches");
    }
  }

  @Test
  void verifyFindsAWrongVerdictAndAGroupThatIsNotFinished() throws IOException {
    CliRun run = CliRun.of("verify", "--plugins", plugin("i >= range.to() - 1", "group >= 1"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "FAILED  shortcut sorted", "FAILED  classifier three-way", "calls group 2 finished");
  }
}
