package io.pivotry.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pivotry.bench.internal.cli.CliRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every command, flag, choice, part, option and preset of each release is still there.
 *
 * <p>Most command lines here get one deliberate mistake, so that the command does no work. The
 * complaint must be about that mistake alone.
 */
class ReleasedNamesTest {
  @TempDir Path directory;

  static List<String> flags() throws IOException {
    return Release.lines("flags.txt");
  }

  static List<String> choices() throws IOException {
    return Release.lines("choices.txt");
  }

  @ParameterizedTest
  @MethodSource("flags")
  void theFlagIsParsed(String line) {
    String[] args = line.replaceFirst("\\S+", "$0 --no-such-flag").split(" ");
    assertThat(CliRun.of(args).err())
        .as(line)
        .startsWith("pivotry: Unknown option: '--no-such-flag'");
  }

  @ParameterizedTest
  @MethodSource("choices")
  void theChoiceIsKnown(String line) {
    String[] words = line.split(" ", -1);
    String out = directory.toString();
    String wrong = "no-such-value";
    String list = words[2] + "," + wrong;
    CliRun run =
        switch (words[0]) {
          case "bench" -> CliRun.of("bench", words[1], list);
          case "reproduce" -> CliRun.of("reproduce", words[1], list, "--out", out);
          case "speed" -> {
            String only = "^" + words[2] + "$";
            yield CliRun.of(
                "speed", words[1], only, "--out", out, "--jdk17", wrong, "--jdk25", wrong);
          }
          default -> throw new AssertionError(line);
        };
    assertThat(run.err()).as(line).contains(wrong).doesNotContain(list);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-h",
        "--help",
        "-V",
        "--version",
        "sort -h",
        "sort --help",
        "sort -V",
        "sort --version",
        "sort --delimiter tab",
        "sort --type natural",
        "sort -n -r -u -s",
        "sort -t , -k 1,1",
        "advise --pivots 2 --sample-size sqrt"
      })
  void theCommandLineRuns(String line) {
    // With input waiting, -h and -V would be meant as in GNU sort.
    CliRun run = CliRun.withInput(line.matches("sort -[hV]") ? "" : "2\n1\n", line.split(" "));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).isNotEmpty();
  }

  /** The defaults count too, because configs and serial forms leave out the options they keep. */
  @Test
  void partsOptionsAndPresetsAreListed() throws IOException {
    List<String> listed = new ArrayList<>();
    for (JsonNode row : new ObjectMapper().readTree(CliRun.of("list", "--format", "json").out())) {
      String name = row.path("kind").asText() + " " + row.path("name").asText();
      listed.add(name);
      for (JsonNode option : row.path("options")) {
        listed.add(
            name + " " + option.path("name").asText() + "=" + option.path("default").asText());
      }
    }
    assertThat(listed).containsAll(Release.lines("parts.txt"));
  }
}
