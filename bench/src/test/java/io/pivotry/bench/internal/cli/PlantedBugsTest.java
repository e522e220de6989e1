package io.pivotry.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code verify} finds the bugs that show only where a part really runs. */
class PlantedBugsTest {
  /**
   * A sound classifier, with a place for a modifier of its field and one for a statement in {@code
   * prepare}.
   */
  private static final String PLUGIN =
      """
      import io.pivotry.api.*;
      import io.pivotry.api.spi.*;
      public class Planted extends PartsModule {
        protected void configure() { addClassifier(Search.class); }
        @Part(name = "search", description = "binary search", maxPivots = 300)
        public static class Search implements Classifier {
          %s long[] pivots;
          public void prepare(Step step) {
            pivots = new long[step.groups() - 1];
            java.util.Arrays.setAll(pivots, step::pivot);
            %s
          }
          public int classify(Keys keys, long key) {
            int low = 0;
            for (int high = pivots.length; low < high; ) {
              int middle = (low + high) / 2;
              if (keys.less(key, pivots[middle])) high = middle; else low = middle + 1;
            }
            return low;
          }
        }
      }
      """;

  private static final String SPOIL = "pivots[0] = pivots[pivots.length - 1];";

  @TempDir Path directory;

  static Stream<Arguments> bugs() {
    return Stream.of(
        Arguments.of(
            "",
            "if (\"pivotry\".equals(getClass().getClassLoader().getName())) " + SPOIL,
            "in the sorter"),
        Arguments.of("", "if (step.from() > 1000) " + SPOIL, "in the sorter"),
        Arguments.of(
            "",
            "if (java.util.concurrent.ForkJoinTask.inForkJoinPool()) " + SPOIL,
            "on two threads"),
        Arguments.of("", "if ((byte) pivots.length != pivots.length) " + SPOIL, "k = 300"),
        Arguments.of("", "if (step.to() - step.from() > Character.MAX_VALUE) " + SPOIL, "in all]"),
        Arguments.of("static", "", "perhaps in a static field"));
  }

  @ParameterizedTest
  @MethodSource("bugs")
  void findsTheBug(String modifier, String statement, String finding) throws IOException {
    CliRun run = CliRun.of("verify", "--plugins", compile(modifier, statement));
    assertThat(run.status()).as("%s", run).isEqualTo(1);
    assertThat(run.out()).contains("FAILED  classifier search", finding);
  }

  @Test
  void passesTheClassifierWithoutABug() throws IOException {
    CliRun run = CliRun.of("verify", "--plugins", compile("", ""));
    assertThat(run.status()).as("%s", run).isZero();
    assertThat(run.out()).contains("15, 300");
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "json"})
  void aClosedPipeKeepsTheStatusOfAFailure(String format) throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      var streams =
          new Streams(InputStream.nullInputStream(), out, OutputStream.nullOutputStream());
      String[] args = {"verify", "--plugins", compile("", SPOIL), "--format", format};
      assertThat(Cli.run(streams, Cli.COMMANDS, args)).isEqualTo(1);
    }
  }

  private String compile(String modifier, String statement) throws IOException {
    return TestPlugin.compile(directory, "Planted", PLUGIN.formatted(modifier, statement));
  }
}
