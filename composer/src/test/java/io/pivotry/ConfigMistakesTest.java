package io.pivotry;

import static io.pivotry.ComposerAssertions.assertRefusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigMistakesTest {
  @TempDir Path dir;

  /** The mistake stands alone on line 4, after the block's other keys on line 3. */
  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          pivots = 3         | classifer = fixed                     | unknown key 'classifer', expected one of pivots, | classifier
          pivots = 3         | classifier = countign                 | unknown classifier 'countign', expected one of | counting
          pivots = 3         | sampler = frist                       | unknown sampler 'frist', expected one of | first
          pivots = 3         | rearranger { type = twopass }         | unknown rearranger 'twopass', expected one of | two-pass
          pivots = 3         | below { use = kushgara }              | unknown sorter 'kushgara', expected one of auto, | kushagra
          pivots = 3         | below { sise = 3 }                    | unknown key 'sise', expected one of size, use | size
          pivots = 3         | classifier { type = fixed, tre = 1 }  | unknown fixed option 'tre', expected one of tree | tree
          pivots = 3         | classifier { type = fixed, tree = x-tremal } | expected one of balanced, extremal | extremal
          pivots = 3         | specialize = unrol                    | expected one of off, isolate, unroll | unroll
          pivots = 3         | patterns = ture                       | expected true or false, found 'ture' | true
          pivots = 3         | below.use = "pivots=2, sampler=frist" | unknown sampler 'frist' | first
          pivots = 3         | rearranger { type = exchange, a = 1 } | 'exchange' has no options, found 'a' |
          pivots = 3         | classifier { tree = balanced }        | expected the key 'type', one of |
          pivots = 3         | classifier { type = fixed, tree = [2, 3, 1] } | expected the preorder of a search tree |
          pivots = 3         | classifier { type = fixed, tree {} }  | expected a name, a number or a list, found a block |
          pivots = 3         | sampler { type = t-vector, t = [1, 1] } | sampler.t: expected |
          pivots = 3         | below = [1]                           | expected the name or block of a sorter |
          pivots = 3         | below.size = -1                       | expected a whole number from 0 to |
          pivots = 3         | below { size = 33, use = network }    | expected at most 32 for small sorter 'network' |
          pivots = 40        | below = network                       | leaves smaller ranges to 'network', which takes at most 32 |
          pivots = 3         | below = mine                          | sorters form a cycle: mine -> mine |
          pivots = 3         | below.use { use = ybb, specialize = off } | set it in the outermost block |
          pivots = 3         | below = ${sorters.nothing}            | ${sorters.nothing} |
          pivots = 3         | sampler = = first                     | '=' |
          pivots = 3, classifier = digit | sampler = first           | takes no pivots; remove the sampler |
          use = ybb          | sampler = first                       | only 'before', 'patterns', 'set' and 'specialize' can stand beside 'use' |
          sampler = first    | pivots = three                        | expected a whole number from 1 to 65535, found 'three' |
          sampler = first    | pivots = 2.5                          | expected a whole number |
          sampler = first    | pivots = 0                            | expected a whole number from 1 to 65535 |
          sampler = first    | pivots = 65536                        | expected a whole number from 1 to 65535 |
          classifier = ybb   | pivots = 3                            | expected exactly 2 for classifier 'ybb' |
          classifier = branchless | pivots = 512                     | expected 1 to 511 for classifier 'branchless' |
          pivots = 1         | sampler { type = t-vector, t = [1048576, 0] } | 1048576 |
          pivots = 3         | sampler { type = equidistant, gap = 262144 } | expected a whole number from 0 to 262143 |
          """)
  void aMistakeInABlockIsPlacedAndExplained(
      String context, String mistake, String explanation, String nearest) throws IOException {
    Path file = write("sorters {\n mine {\n" + context + "\n" + mistake + "\n }\n}\n");
    var message = assertRefusal(() -> load(file)).startsWith(file + ":4: ").contains(explanation);
    if (nearest != null) {
      message.endsWith("; did you mean '" + nearest + "'?");
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sortres.mine = ybb               | unknown key 'sortres', expected one of sorters
          sorters = 3                      | expected a block in braces, found '3'
          sorters.mine { sampler = first } | expected the key 'pivots'
          sorters."a=b" = ybb              | a name has no '='
          sorters.mine = network           | can only stand in 'below'
          sorters { a = ybb, A = ybb }     | is given twice, in different letter case
          sorters { a = b, b = a }         | sorters form a cycle: a -> b -> a
          sorters.mine = ${sorters.ybb} { pivots = 3 } | expected exactly 2 for classifier 'ybb'
          sorters.mine = ${sorters.samplesort} { classifier = digit } | remove the sampler
          sorters.mine = ${sorters.branchless-3} { below.use = heap, classifier = ybb } | expected exactly 2
          sorters.mine = ${sorters.exchange-4} { below.use = network } | expected at most 32
          """)
  void aMistakeInADefinitionIsPlacedAndExplained(String mistake, String explanation)
      throws IOException {
    Path file = write("\n" + mistake + "\n");
    assertRefusal(() -> load(file)).startsWith(file + ":2: ").contains(explanation);
  }

  @Test
  void aSpecHasNoFileToName() {
    assertRefusal(() -> Pivotry.sorter("pivots=3, sampler=frist"))
        .startsWith("sampler: unknown sampler 'frist'");
    assertRefusal(() -> Pivotry.sorter("kushgara")).endsWith("did you mean 'kushagra'?");
    assertRefusal(() -> Pivotry.sorter("")).startsWith("unknown sorter ''");
    assertRefusal(() -> Pivotry.sorter("x".repeat(100_000))).startsWith("unknown sorter 'xxx");
  }

  @Test
  void namesAndKeysMayHaveAnyLetterCase() {
    Composer composer = Composer.create();
    assertThat(composer.composition("Pivots = 3, SAMPLER = First, below = KUSHAGRA"))
        .isEqualTo(composer.composition("pivots = 3, sampler = first, below = kushagra"));
  }

  @Test
  void aCompositionHasAtMost16Stages() {
    assertThat(Composer.create().composition(stages(16)).toString().split("pivots")).hasSize(17);
    assertRefusal(() -> Pivotry.sorter(stages(17))).endsWith("has at most 16 stages");
    assertRefusal(() -> Pivotry.sorter(stages(50_000))).contains("nested too deeply");
  }

  @Test
  void aNameLeadsThroughAtMost64Others() throws IOException {
    assertThat(load(aliases(63)).composition("s1")).isEqualTo(Composer.create().composition("ybb"));
    Path tooMany = aliases(64);
    assertRefusal(() -> load(tooMany)).contains("at most 64");
  }

  private static String stages(int count) {
    return "pivots = 1, below.use {".repeat(count - 1) + "pivots = 1" + "}".repeat(count - 1);
  }

  private Path aliases(int count) throws IOException {
    StringBuilder text = new StringBuilder("sorters.s" + count + " = ybb\n");
    for (int i = 1; i < count; i++) {
      text.append("sorters.s").append(i).append(" = s").append(i + 1).append('\n');
    }
    return write(text.toString());
  }

  private Path write(String text) throws IOException {
    return Files.writeString(dir.resolve("my.conf"), text);
  }

  private static Composer load(Path file) {
    return Composer.builder().addConfig(file).build();
  }
}
