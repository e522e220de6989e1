package io.pivotry.files.internal;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, a slash stands for a line end and a tilde for a tab. */
class FileSorterTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                          | ``                  | ``
          10/9/-1                     | ``                  | -1/9/10/
          10/9/-1                     | --type text         | -1/10/9/
          +1/01/0/1/                  | ``                  | 0/+1/01/1/
          +1/01/0/1/                  | --reverse           | +1/01/1/0/
          /2/ /1/""/                  | -r                  | 2/1// /""/
          ` 10 /"9"/~8/`              | ``                  | ~8/"9"/ 10 /
          NaN/0.0/inf/-0.0/-Infinity  | ``                  | -Infinity/-0.0/0.0/inf/NaN/
          nan/-nan/0/-0/1e300         | --type double       | -0/0/1e300/nan/-nan/
          16777217/16777216/          | --type float        | 16777217/16777216/
          9007199254740993/9007199254740992/0.5 | ``        | 0.5/9007199254740992/9007199254740993/
          9223372036854775808/9223372036854775807 | ``      | 9223372036854775807/9223372036854775808/
          3.0/1e1/2/                  | --type int          | 2/3.0/1e1/
          1,5/1,25/10/                | ``                  | 1,25/1,5/10/
          1,234.5/999/1'000/−2        | ``                  | −2/999/1'000/1,234.5/
          1,234/999/                  | --decimal comma     | 1,234/999/
          1,234/999/                  | --decimal point     | 999/1,234/
          b/"a"/ c/B/                 | ``                  | B/"a"/b/ c/
          a/"b"/                      | --no-quotes         | "b"/a/
          T//n/2/1/                   | --skip 1 --header   | T//n/1/2/
          k,v/a,10/b,/c,9/d/          | --column V          | k,v/c,9/a,10/b,/d/
          k,v/a,10/b,9/               | --column 2          | k,v/b,9/a,10/
          1,10/2,9/                   | --column 2 --delimiter , | 2,9/1,10/
          b,x/a,y/                    | --column 1 --no-header | a,y/b,x/
          k,2024/a,10/b,9/            | --column 2024       | k,2024/b,9/a,10/
          k~v/a,b~10/c~9/             | --column v          | k~v/c~9/a,b~10/
          k:v/a:10/c:9/               | --column v --delimiter : | k:v/c:9/a:10/
          k;v/a;1.234,5/b;2,5/        | --column 2          | k;v/b;2,5/a;1.234,5/
          v/1,5/1,25/                 | --column 1          | v/1,25/1,5/
          T/v/1,5/1,25/               | --column v          | T/v/1,25/1,5/
          k,v/"a/""b"", c",2/d, "1"/  | --column v          | k,v/d, "1"/"a/""b"", c",2/
          v//k,v/a,2/b,1/             | --column v          | v//k,v/b,1/a,2/
          T,,/,,/k,v,w/a,2,x/b,1,y/   | --column 2          | T,,/,,/k,v,w/b,1,y/a,2,x/
          Sales, 2024/k;v/a;2,5/b;1/  | --column 2          | Sales, 2024/k;v/b;1/a;2,5/
          k,v/a,2,/b,1,/              | --column v          | k,v/b,1,/a,2,/
          k,v                         | --column v          | k,v/
          10/9/NA/null/-              | ``                  | 9/10/NA/null/-/
          $10/$9                      | ``                  | $9/$10/
          10%/9%                      | ``                  | 9%/10%/
          10 000/9 000/5              | ``                  | 5/9 000/10 000/
          1.2.2024/3.1.2024           | ``                  | 3.1.2024/1.2.2024/
          1 Feb 2024/3 Jan 2024       | ``                  | 3 Jan 2024/1 Feb 2024/
          """)
  void sorts(String input, String options, String expected) {
    assertThat(sort(lines(input), options)).isEqualTo(new SortRun(0, lines(expected), ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1//2/x/3           | ``                 | line 4: 'x' is not a number, but most keys are
          n/2/1              | ``                 | --header if it is a header
          1/x/y              | --type long        | line 2: 'x' is not a number
          1/2147483648       | --type int         | line 2: '2147483648' does not fit --type int
          1/2.5              | --type long        | line 2: '2.5' does not fit
          1/1e39             | --type float       | line 2: '1e39' does not fit
          1/1e309            | --type double      | line 2: '1e309' does not fit
          999/1,234          | ``                 | line 2: '1,234' may have a fraction or thousands
          k;v/a;1.234/b;9    | --column v         | line 2: '1.234' may have a fraction
          1.5/2.5/3,25       | ``                 | line 3: '3,25' has another decimal mark
          k,v/"a/b",1/c,x/d,2 | --column v        | line 4: 'x' is not a number
          k,v/a,1/"b,2/c,3   | --column v         | line 3: a quoted field is not closed
          k,v/a,1/b,c,2/d,3  | --column v         | line 3: 3 fields, but the header has 2
          k,v/a,1            | --column w         | line 1: there is no column 'w'
          k,v/a,1/b,2        | --column a         | 'k', 'v'
          k,v/a,1            | --column 3         | expected a number from 1 to 2
          k,v/a,1            | --column 0         | expected a number from 1 to 2
          v,v/1,2            | --column v         | columns 1 and 2 are both named 'v'
          T/a,2/b,1          | --column 2         | line 1: this may be a title or a row
          k,v/a,1            | --delimiter ,      | choose one with --column
          1234               | --binary           | --binary needs --type
          12345              | --binary --type int | 5 bytes are no whole number of int keys
          1234               | --binary --type int --column 1 | it has no columns
          1                  | --encoding klingon | --encoding: expected
          1                  | --delimiter ab     | --delimiter: expected
          1                  | --skip -1          | --skip: expected
          1                  | --type dobule      | --type: expected int, long
          """)
  void refuses(String input, String options, String message) {
    sort(lines(input), options).assertRefused(message);
  }

  @Test
  void saysWhatItAssumesAboutHeaders() {
    SortRun allText = sort("z,y\nb,x\na,w\n", "--column 1");
    assertThat(allText.out()).isEqualTo("z,y\na,w\nb,x\n");
    assertThat(allText.err()).contains("line 1: taken as the header");
    assertThat(sort("k,v\nname,kg\nb,1\na,2\n", "--column 1").err())
        .contains("line 2: taken as a row");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,10/b,9/               | b,9/a,10/               | line 1: taken as a row
          k,2023/b,5000/a,2/      | a,2/k,2023/b,5000/      | line 1: taken as a row
          c,3,NA/b,2,2/a,1,1/     | a,1,1/b,2,2/c,3,NA/     | line 1: taken as a row
          c,3,x/b,2,2/a,1,1/      | c,3,x/a,1,1/b,2,2/      | line 1: taken as the header
          """)
  void saysWhatItTakesAFirstRowOfTextAndNumbersFor(String input, String output, String note) {
    sort(lines(input), "--column 2").assertSorted(lines(output), note);
  }

  @Test
  void takesAccentsStoredApartForTheLetter() {
    assertThat(sort("e\u0301,n\nA\u030a,1\nB,2\n", "--column é").out())
        .isEqualTo("e\u0301,n\nB,2\nA\u030a,1\n");
  }

  @Test
  void agreesWithAStableSortOfBigDecimals() {
    Random random = new Random(1);
    List<String> numbers = Stream.generate(() -> closeNumber(random)).limit(5000).toList();
    assertOrder(numbers, BigDecimal::new, "");
  }

  /** Draws numbers that tie, or differ only far beyond a double's digits or range. */
  private static String closeNumber(Random random) {
    String[] stems = {"1", "0.000123456789012345", "922337203685477580", "99999999999999999999."};
    String[] exponents = {"", "", "", "e-3", "E+2", "e400", "e-400", "e5000", "e5001", "e-5000"};
    return (random.nextBoolean() ? "-" : "")
        + stems[random.nextInt(stems.length)]
        + "0".repeat(random.nextInt(2))
        + random.nextInt(30)
        + exponents[random.nextInt(exponents.length)];
  }

  @Test
  void roundsAsJavaDoes() {
    Random random = new Random(2);
    List<String> numbers =
        Stream.generate(() -> "1.00000" + random.nextInt(200) + "00000000" + random.nextInt(9999))
            .limit(3000)
            .toList();
    assertOrder(numbers, Double::valueOf, "--type double");
    assertOrder(numbers, Float::valueOf, "--type float");
  }

  @Test
  void agreesWithAStableSortOfText() {
    Random random = new Random(3);
    String[] letters = {"a", "B", "é", "中", "😀", "\uFF21", "long common prefix"};
    List<String> texts =
        Stream.generate(
                () ->
                    " ".repeat(random.nextInt(3))
                        + random.ints(3, 0, 7).mapToObj(i -> letters[i]).collect(joining()))
            .limit(3000)
            .toList();
    assertOrder(texts, String::strip, "");
  }

  private static <K extends Comparable<K>> void assertOrder(
      List<String> lines, Function<String, K> key, String options) {
    String input = String.join("\n", lines);
    Comparator<String> order = Comparator.comparing(key);
    Map<String, Integer> firstPlaces = new HashMap<>();
    lines.forEach(line -> firstPlaces.putIfAbsent(line, firstPlaces.size()));
    assertThat(sort(input, options).out().lines().toList())
        .isEqualTo(lines.stream().sorted(order.thenComparing(firstPlaces::get)).toList());
    assertThat(sort(input, options + " --reverse").out().lines().toList())
        .isEqualTo(
            lines.stream().sorted(order.reversed().thenComparing(firstPlaces::get)).toList());
  }

  @Test
  void keepsEveryLineAtTheEndOfABuffer() {
    for (int buffer : new int[] {1 << 13, 1 << 16, 1 << 17}) {
      for (int size = buffer - 2; size <= buffer + 3; size++) {
        String filler = "z".repeat(size - "k\r\n\r\né".getBytes(UTF_8).length);
        String input = "k\r\n" + filler + "\r\né";
        for (String options : List.of("--header -r", "--column k -r")) {
          assertThat(sort(input, options).out())
              .as("%s bytes, %s", size, options)
              .isEqualTo("k\r\né\r\n" + filler + "\r\n");
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void writesTheFormThatItRead(String encoding) {
    Charset charset = Charset.forName(encoding);
    for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        byte[] input = (mark + "größe;n/€;1/ÿ;2/a;3".replace("/", end)).getBytes(charset);
        byte[] sorted = (mark + "größe;n/a;3/ÿ;2/€;1/".replace("/", end)).getBytes(charset);
        assertThat(sortBytes(input, "--column", "größe")).isEqualTo(sorted);
        assertThat(sortBytes(input, "--header")).isEqualTo(sorted);
      }
    }
  }

  @Test
  void sortsBinaryKeysAndKeepsTheirBits() {
    int[] ints = new Random(4).ints(20_000).toArray();
    ByteBuffer bytes = ByteBuffer.allocate(4 * ints.length).order(LITTLE_ENDIAN);
    bytes.asIntBuffer().put(ints);
    int[] sorted = new int[ints.length];
    wrap(sortBytes(bytes.array(), "--binary", "--type", "int")).asIntBuffer().get(sorted);
    assertThat(sorted).isEqualTo(IntStream.of(ints).sorted().toArray());

    long nan = 0xfff8000000000001L;
    byte[] doubles = new byte[32];
    wrap(doubles).putDouble(-0.0).putLong(nan).putDouble(-1).putDouble(0);
    byte[] descending = new byte[32];
    wrap(descending).putLong(nan).putDouble(0).putDouble(-0.0).putDouble(-1);
    assertThat(sortBytes(doubles, "--binary", "--type", "double", "-r")).isEqualTo(descending);
  }

  @Test
  void joinsFilesUnderOneHeader() throws IOException {
    String a = write("a.csv", "# first\nk,v\nx,3\ny,1");
    String b = write("b.csv", "# second\nk,v\nz,2\n");
    String bare = write("c.csv", "7,0\n");
    assertThat(SortRun.of("--column", "2", a, write("empty.csv", ""), b, bare))
        .isEqualTo(new SortRun(0, "# first\n# second\nk,v\n7,0\ny,1\nz,2\nx,3\n", ""));
    assertThat(SortRun.of("--column", "v", a, write("d.csv", "k,v\nz,2\nw,oops\n")).err())
        .contains("d.csv, line 3: 'oops' is not a number");
    assertThat(SortRun.of("--column", "v", a, write("e.csv", "v,k\n2,z\n")).err())
        .contains("e.csv, line 1: differs from", "a.csv in its header");
    assertThat(SortRun.of("--column", "v", a, write("f.csv", "k;v\nz;2\n")).err())
        .contains("f.csv, line 1: differs from", "delimiter");
  }

  @Test
  void joinsLinesOfAnyEncodingAndStandardInput() throws IOException {
    Path wide = Files.writeString(directory.resolve("wide"), "\uFEFFé\nb", UTF_16LE);
    SortRun run = SortRun.withInput("c\n中", wide.toString(), "-", write("narrow", "a\n"));
    assertThat(run.out()).isEqualTo("a\nb\nc\né\n中\n");
    assertThat(run.err()).contains("the result is UTF-8");
  }

  @Test
  void joinsBinaryFiles() throws IOException {
    assertThat(SortRun.of("--binary", "--type", "int", write("a", "3333"), write("b", "1111")))
        .isEqualTo(new SortRun(0, "11113333", ""));
  }

  private String write(String name, String content) throws IOException {
    return Files.writeString(directory.resolve(name), content).toString();
  }

  @Test
  void refusesAFilePastTheLimitWithoutReadingIt() throws IOException {
    Path file = directory.resolve("huge");
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Source.MAX_BYTES + 1L);
    }
    assertThat(SortRun.of(file.toString()))
        .isEqualTo(new SortRun(2, "", file + ": the limit for a file is 2 GB; split it\n"));
  }

  private static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
  }

  private static byte[] sortBytes(byte[] content, String... options) {
    SortRun run = SortRun.in(ISO_8859_1, new String(content, ISO_8859_1), options);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().getBytes(ISO_8859_1);
  }

  private static SortRun sort(String input, String options) {
    return SortRun.withInput(input, SortRun.words(options));
  }

  private static String lines(String text) {
    return text.replace('/', '\n').replace('~', '\t');
  }
}
