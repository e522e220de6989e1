package io.pivotry.files.internal.gnu;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.pivotry.files.internal.SortRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the flags of GNU sort with GNU sort itself, where it is installed. */
class GnuSortTest {
  private static final int TRIALS = Integer.getInteger("pivotry.trials", 150);

  /** The files are written as ISO-8859-1, so the last two words are not valid UTF-8. */
  private static final String[] WORDS =
      ("|a|A|b|B|ab|aB|_|~|\"a\"|#|0|-0|00|0.0|-|.|-.|1|01|1.|1.0|+1|-1|9|10|-10|.5|-.5|0.50|1.5.2|1e1"
              + "|1E-1|1e|2x|0x|0x1F|0x.8p1|-0xa|inf|-Infinity|123456789012345678|123456789012345679"
              + "|-0.12345678901234567|-0.12345678901234568|NA|\r|é|ÿ")
          .split("\\|", -1);

  private static final String[] GAPS = {" ", " ", "  ", "\t", ",", ",", ", ", ":"};

  @TempDir Path directory;

  @Test
  void agreesOnRandomLinesAndFlags() throws Exception {
    assumeTrue(hasGnuSort());
    for (int seed = 0; seed < TRIALS; seed++) {
      Random random = new Random(seed);
      List<String> args = flags(random);
      for (int file = random.nextInt(2); file < 2; file++) {
        Path path = directory.resolve(file + (random.nextBoolean() ? ".csv" : ".txt"));
        args.add(Files.writeString(path, lines(random), ISO_8859_1).toString());
      }
      assertAgrees(args, "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n",
        "-rn",
        "-nk1",
        "-k1 -n -k2 -n",
        "-t/ -k2",
        "-t= -k2",
        "-t = -k2",
        "-t- -k2",
        "-t - -k2",
        "-t\" -k2",
        "--numeric-sort --unique --reverse",
        "--field-separator=/ --key=2,2 --stable --ignore-case",
        "--general-numeric-sort"
      })
  void agreesOnTheOutputOfUniqAndDu(String flags) throws Exception {
    assumeTrue(hasGnuSort());
    String lines = "     12 pear=a-b\n      3 fig=c\"d\n    100 kiwi-a\n4096\t./b\n52\t./A\nnan\n";
    List<String> args = new ArrayList<>(List.of(flags.split(" ")));
    args.add(Files.writeString(directory.resolve("counts"), lines).toString());
    assertAgrees(args, lines);
  }

  @Test
  void sortsByTheLeadingNumberBelowAHeader() {
    assertThat(SortRun.withInput("count\n  12 a\n   3 b\n100\t./c\n", "-n", "--header"))
        .isEqualTo(new SortRun(0, "count\n   3 b\n  12 a\n100\t./c\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -bn                     | -b of GNU sort is not supported; put b into the key
          -M                      | --date-format MMM
          -S 1G                   | JAVA_OPTS
          -S1G                    | JAVA_OPTS
          --parallel=4            | ActiveProcessorCount
          --check=quiet           | cmp
          --version-sort          | --type natural
          -k2.3                   | expected whole fields
          -k0                     | expected whole fields
          -k2,2V                  | --type natural
          -ng                     | exclude each other
          -t ab                   | one ASCII character
          -u --binary --type int  | -r alone
          """)
  void refusesInOneLine(String args, String message) {
    SortRun.withInput("2\n1\n", SortRun.words(args)).assertRefused(message);
  }

  private static List<String> flags(Random random) {
    List<String> flags = new ArrayList<>();
    String switches = pick(random, "", "n", "g") + some(random, "rufs");
    if (!switches.isEmpty()) {
      flags.add("-" + switches);
    }
    // With no flag but -r, the type would be inferred instead.
    if (switches.replace("r", "").isEmpty() || random.nextBoolean()) {
      flags.add("-t" + pick(random, ",", " ", "\t", ":"));
    }
    for (int keys = random.nextInt(3); keys > 0; keys--) {
      String end = random.nextBoolean() ? "" : "," + random.nextInt(1, 5) + some(random, "br");
      flags.add(
          "-k" + random.nextInt(1, 4) + some(random, "bf") + end + pick(random, "", "", "n", "g"));
    }
    return flags;
  }

  private static String lines(Random random) {
    StringBuilder lines = new StringBuilder("first\n");
    for (int line = random.nextInt(150); line > 0; line--) {
      for (int words = random.nextInt(5); words > 0; words--) {
        lines.append(pick(random, WORDS)).append(words > 1 ? pick(random, GAPS) : "");
      }
      lines.append(line > 1 || random.nextBoolean() ? "\n" : "");
    }
    return lines.toString();
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String some(Random random, String letters) {
    StringBuilder some = new StringBuilder();
    letters.chars().filter(letter -> random.nextInt(4) == 0).forEach(some::appendCodePoint);
    return some.toString();
  }

  private void assertAgrees(List<String> args, String replay) throws Exception {
    List<String> command = new ArrayList<>(List.of("sort"));
    command.addAll(args);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("LC_ALL", "C");
    Process gnu = builder.start();
    String expected = new String(gnu.getInputStream().readAllBytes(), ISO_8859_1);
    assertThat(gnu.waitFor()).as("GNU %s", command).isZero();
    SortRun run = SortRun.in(ISO_8859_1, "", args.toArray(String[]::new));
    assertThat(run.status()).as("%s: %s", command, run.err()).isZero();
    assertThat(run.out()).as("%s, %s", command, replay).isEqualTo(expected);
  }

  private static boolean hasGnuSort() {
    try {
      byte[] version =
          new ProcessBuilder("sort", "--version").start().getInputStream().readAllBytes();
      return new String(version, UTF_8).contains("GNU coreutils");
    } catch (IOException e) {
      return false;
    }
  }
}
