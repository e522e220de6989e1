package io.pivotry.bench.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands add to the module {@code files}, which has the tests of reading and order. */
class SortCommandTest {
  @TempDir Path directory;

  @Test
  void writesRowsToStandardOutputAndNotesToStandardError() {
    CliRun run =
        CliRun.withInput("z=y\nb=x\na=w", "sort", "--column=1", "-t=", "--sorter=kushagra");
    assertThat(run.out()).isEqualTo("z=y\na=w\nb=x\n");
    assertThat(run.err()).startsWith("pivotry: standard input, line 1: taken as the header");
    assertThat(run.status()).isZero();
  }

  @Test
  void sortsAFileInPlace() throws IOException {
    Path file = Files.writeString(directory.resolve("data"), "10\n9\n");
    assertThat(CliRun.of("sort", file.toString(), "-o", file.toString()))
        .isEqualTo(new CliRun(0, "", ""));
    assertThat(file).hasContent("9\n10\n");
  }

  @Test
  void leavesTheOutputAloneIfTheInputIsBad() throws IOException {
    Path file = directory.resolve("data.txt");
    for (String bytes : List.of("a\n\u0001\0\0\0", "Ã©\né", "a\n\u0081")) {
      Files.writeString(file, bytes, ISO_8859_1);
      CliRun run = CliRun.of("sort", file.toString(), "-o", file.toString());
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("data.txt, line 2: ");
      assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(bytes);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -h -o FILE FILE       | -h means --help here
          -V FILE               | use --type natural
          -rh                   | numfmt
          -bn FILE              | -b of GNU sort is not supported
          --sorter kushagr FILE | kushagra
          """)
  void refusesInOneLine(String args, String message) throws IOException {
    Path file = Files.writeString(directory.resolve("data"), "2\n1\n");
    Stream<String> words = Stream.of(("sort " + args).split(" "));
    CliRun run =
        CliRun.of(words.map(word -> word.replace("FILE", file.toString())).toArray(String[]::new));
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(file).hasContent("2\n1\n");
  }

  @ParameterizedTest
  @CsvSource({"-V, --type natural", "-h, numfmt"})
  void helpAndVersionDoNotSwallowWaitingInput(String flag, String advice) {
    CliRun run = CliRun.withInput("1.10\n1.9\n", "sort", flag);
    assertThat(run.err()).contains(advice).hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  /** The experiment asks for too many keys, so that it only says how many it has read. */
  @Test
  void experimentsTakeTheOptionsOfTheTypes() throws IOException {
    Files.writeString(directory.resolve("days"), "01/02/2021\nsoon\n03/01/2021\nnever\n");
    String text =
        """
        base = kushagra
        inputs = [{ file = days, date-format = dmy, na = [soon, never], sizes = [3] }]
        """;
    Path experiment = Files.writeString(directory.resolve("days.conf"), text);
    CliRun run = CliRun.of("ablate", experiment.toString(), "--out", directory + "/out");
    assertThat(run.err()).contains("to 2, found");
  }
}
