package io.pivotry.files.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What ends a line, and what else may stand at its ends. A slash stands for the file's line end.
 */
class LineEndsTest {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\r\r\n", "\r\r\r\n"})
  void everyRowKeepsItsLineEnd(String end) {
    assertSorts(end, "k,v/b,2//c,3/a,1", "--column v", "k,v/a,1/b,2/c,3//");
    assertSorts(end, "# c/T//k,v/b,\"2\"/a,1/", "--column 2", "# c/T//k,v/a,1/b,\"2\"/");
    assertSorts(end, "k,v,w/\"b/c\",2,x/a,1,y/", "--column v", "k,v,w/a,1,y/\"b/c\",2,x/");
    assertSorts(end, "10/9/100", "", "9/10/100/");
    SortRun.withInput("k,v/\"a/b\",1/c,2/\"d,3/".replace("/", end), "--column", "v")
        .assertRefused("line 5: a quoted field is not closed");
  }

  @Test
  void quotesMayEncloseAnotherLineEnd() {
    assertSorts("\r", "k,v/\"b\nc\",2/a,1", "--column v", "k,v/a,1/\"b\nc\",2/");
    assertSorts("\n", "k,v/\"b\rc\",2/a,1", "--column v", "k,v/a,1/\"b\rc\",2/");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,v\nb,2\rc,3\na,1\n",
        "id,v\r\nb,2\rc,3\r\na,1\r\n",
        "id,v\nb,2\r\rc,3\na,1\n",
        "id,v\n\rb,2\n\ra,1\n\r"
      })
  void aLoneCarriageReturnIsNamed(String input) {
    SortRun.withInput(input, "--column", "id").assertRefused("line 2: a CR");
    assertThat(SortRun.withInput(input).err()).contains("line 2: a CR");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u0085", "\u2028", "\u2029"})
  void theLineEndsOfUnicodeAreNamed(String end) {
    SortRun.withInput("b/a/".replace("/", end)).assertSorted("b/a/\n".replace("/", end), "U+");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b\n\0\na\n",
        "b\r\n\0\r\na\r\n",
        "bb\n\0a\n",
        "é\n\0\na\n",
        "cd\n\0ab\n\0",
        "cd\0\nab\0\n",
        "b\0a\0"
      })
  void aZeroByteAloneIsNoSignOfUtf16(String bytes) {
    SortRun.in(ISO_8859_1, bytes).assertRefused("found binary data");
    SortRun.in(ISO_8859_1, bytes, "-s").assertRefused("found binary data");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void wideTextNeedsNoMark(String encoding) {
    for (String pair : List.of("a b", "да нет", "上海 北京", "a1 上")) {
      String[] words = pair.split(" ", -1);
      SortRun.in(Charset.forName(encoding), words[1] + "\n" + words[0] + "\n")
          .assertSorted(words[0] + "\n" + words[1] + "\n", null);
    }
  }

  /** Each list has ways to write one key, then a bar, then ways to write a larger key. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a/a / a/a\t/a\r/\"a\"|b/b\u00A0",
        "é/e\u0301|ü",
        "1/1 /01/1.0/+1|NA/null/ ",
        "2024-01-05/5 Jan 2024|2024-02-01 /2024-02-01"
      })
  void identicalLinesStandTogetherWhereTheFirstOfThemStood(String spellings) {
    List<String> ways = List.of(spellings.split("[/|]", -1));
    int smaller = spellings.split("\\|", -1)[0].split("/", -1).length;
    // The ties are longer than a block. The first and the last line have the usual line end.
    List<String> lines = new ArrayList<>(List.of(ways.get(0)));
    new Random(1).ints(40_000, 0, ways.size()).forEach(way -> lines.add(ways.get(way)));
    lines.add(ways.get(0));
    Function<String, Boolean> key = line -> ways.indexOf(line) >= smaller;
    List<String> sorted = new ArrayList<>(lines);
    sorted.sort(Comparator.comparing(key).thenComparing(lines::indexOf));
    SortRun run = SortRun.withInput(String.join("\n", lines));
    assertThat(run.out().equals(String.join("\n", sorted) + "\n")).as(run.err()).isTrue();
  }

  @Test
  void identicalLinesAreGatheredOnlyWhereTheLineIsTheKey() {
    assertSorts("\r\n", "a/a /a", "-r", "a/a/a /");
    assertSorts("\n", "k/a/a /a/", "--column k", "k/a/a/a /");
    assertSorts("\n", "a/A/a/", "--type text -f", "a/a/A/");
    assertSorts("\n", "a/a /a/", "--type text -s", "a/a /a/");
    assertSorts("\n", "a/a /a/", "--type text -u", "a/");
    assertSorts("\n", "k,v/a,1/b,1/a,1/", "--column v", "k,v/a,1/b,1/a,1/");
  }

  private static void assertSorts(String end, String input, String options, String sorted) {
    SortRun.withInput(input.replace("/", end), SortRun.words(options))
        .assertSorted(sorted.replace("/", end), null);
  }
}
