package io.pivotry.files.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.text.NumberFormat;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, a tilde separates the lines. Options are separated by two spaces. */
class ColumnTypesTest {
  /** Each column is given in its right order, which must be found from several others. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2021-9-5 ~ 2021-9-12 ~ 2021-10-1                                  |
          31.12.23 ~ 05.01.24 ~ 17.02.24                                    |
          31-Dec-23 ~ 05-Jan-24                                             |
          12/30/2020 ~ 1/15/2021                                            |
          30/12/2020 ~ 1/2/2021 ~ NaN                                       |
          01/02/2020 ~ 03/01/2021                                           |
          01/02/2021 ~ 03/01/2021                                           | --date-format  mdy
          03/01/2021 ~ 01/02/2021                                           | --date-format  dmy
          3/1/2021 ~ 01/02/2021 ~ n/a                                       | --date-format  dd/MM/yyyy
          311299 ~ 010100                                                   | --date-format  ddMMyy
          Jan ~ february ~ Dec                                              | --date-format  MMM
          1500-01-01 ~ 2024-01-01 ~ 9999-12-31 23:59:59.999999999           |
          01/01/0001 ~ 13/05/1999 ~ 01/01/2001                              |
          01/01/0001 ~ 13/05/1999 ~ 01/01/01                                | --date-format  dd/MM/yyyy
          01/01/0001 ~ 13/05/99 ~ 01/01/2075                                | --date-format  dd/MM/yy
          01010099 ~ 13051998                                               | --date-format  ddMMyyyy
          1/1/0001 12:00:00 AM ~ 5/13/1999 1:00:00 PM                       |
          0001-01-01T00:00:00Z ~ 1999-05-13T10:00Z                          |
          1 Jan 0079 ~ 0800-12-25 ~ 5 May 1970                              |
          Mo., 5. Feb. 2024 ~ Freitag, 1. März 2024                         |
          mar. 5 mars 2024 ~ lundi 1 avril 2024                             |
          terça-feira, 5 de março de 2024 ~ sábado, 6 de abril de 2024      |
          April ~ January ~ March                                           | --type  text
          DE ~ FR ~ FR ~ FR                                                 |
          F ~ M ~ M                                                         |
          April ~ Bob ~ Carl ~ May                                          |
          3.10 ~ 3.25 ~ 3.80                                                |
          3.05 ~ 3.10 ~ 3.8                                                 |
          3.8 ~ 4.10                                                        |
          3.10 ~ 3.8                                                        | --decimal  point
          12/31/99 ~ 1/1/00                                                 |
          9 Sept 1066 ~ Tue, 5th March 2024 ~ 2024-03-06 ~ April 1, 2024    |
          9. März 2024 ~ 1 août 2024 ~ 2 de octubre de 2024 ~ 2024年12月1日 |
          Dec 2023 ~ Q1 2024 ~ 2024-2 ~ 11/2024                             |
          Mar  9 23:00:00 ~ Mar 10 01:00:00 ~ Apr  1 00:00:00               |
          2024-01-01T10:00+09:00 ~ 2024-01-01T02:00Z ~ 2024-01-01 01:00 EST |
          2016-12-31 23:59:59.5 ~ 2016-12-31 23:59:60 ~ 2017-01-01          |
          12 am ~ 9:30 AM ~ 12:00 p.m. ~ 13:00 ~ 2pm                        |
          2:03:59 ~ 9:58:12 ~ 10:05:00 ~ 100:00:00                          |
          -0:30 ~ 9:05 ~ 10:00                                              |
          9:58.5 ~ 58:12 ~ 1:02:03                                          |
          9:30 ~ 1:02:03                                                    | --date-format  ms
          1:02:03 ~ 9:30                                                    | --date-format  hm
          900ms ~ 1.5s ~ 2m ~ 1h 5m ~ PT2H ~ 1 day, 2:00:00 ~ 2 weeks       |
          950 ~ 4100 ~ 12000 ~ NA                                           |
          2 ~ 10 ~ -999                                                     | --na  -999
          a ~ z ~ tbd                                                       | --na  tbd
          2 ~ 10 ~ #N/A                                                     | --type  int
          9.5% ~ 41% ~ 100%                                                 |
          0 ~ 9 kg ~ 100 kg ~ 1,200.5 kg                                    |
          9,50 EUR ~ 100,00 EUR ~ 1.000,00 EUR                              |
          ($1,200.00) ~ -$30 ~ $-4 ~ $3- ~ 2 ~ $10                          |
          CHF 12.– ~ CHF 99.50 ~ CHF 1'200.–                                |
          ₹999 ~ ₹12,345 ~ ₹1,23,456.50                                     |
          950 € ~ 1.200 €                                                   | --decimal  comma
          1 visit ~ 2 visits ~ 10 visits                                    |
          1st ~ 2nd ~ 10th                                                  |
          item10 ~ item9                                                    |
          1.9 ~ 1.10 ~ a01 ~ a1 ~ a9z ~ a10 ~ a12345678901234567890123      | --type  natural
          100 kg ~ 9 kg ~ NA                                                | --type  text
          """)
  void findsTheOrder(String column, String options) {
    List<String> sorted = lines(column);
    for (int seed = 0; seed < 3; seed++) {
      List<String> shuffled = new ArrayList<>(sorted);
      Collections.shuffle(shuffled, new Random(seed));
      Collections.rotate(shuffled, seed);
      assertThat(sort(shuffled, options)).as("%s", shuffled).isEqualTo(done(sorted));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          01/02/2021 ~ 03/01/2021          | | pass --date-format dmy or --date-format mdy
          3/1/24 ~ 12/1/23 ~ 1/2/24        | | pass --date-format dmy or --date-format mdy
          24-01-05 ~ 23-02-17              | | pass --date-format dmy or --date-format ymd
          Mar-15 ~ Jan-20                  | | no key shows the order
          13/01/2021 ~ 01/14/2021          | | line 2: '01/14/2021' has day, month and year in another order
          3.10.12 ~ 4.9.11                 | | may be a date or a version
          2021-9-5 ~ 2021-10-1 ~ 2021-2-30 | | line 3: '2021-2-30' is not a date
          when ~ 2021-09-05 ~ 2021-10-01   | | --header if it is a header
          2021-9-5 ~ 5 May                 | | line 2: '5 May' lacks the day or year
          9:30 ~ 1:02:03                   | | pass --date-format hm or --date-format ms
          9 kg ~ 100 g                     | | line 2: '100 g' has another unit than '9 kg'
          4.0K ~ 512 ~ 1.2M                | | line 2: '512' has another unit
          5 visits ~ 3 visits ~ 7          | | line 3: '7' has another unit
          $5 ~ 7 €                         | | has another unit
          950 € ~ 1.200 €                  | | line 2: '1.200 €' may have a fraction or thousands
          1 ~ 2 ~ tbd                      | | --na 'tbd' to put it last
          1.5 ~ 2                          | --decimal  comma | does not have the decimal mark
          1/2/2021 ~ 2021-01-01            | --date-format  d/M/yyyy | line 2: '2021-01-01' is not a date as
          1/2/2021                         | --date-format  dd/mm/yyyy | the letter case matters
          1/2/2021                         | --date-format  DD/MM/YYYY | the letter case matters
          1/2/2021                         | --date-format  %d/%m/%Y   | a pattern such as
          """)
  void stops(String column, String options, String message) {
    sort(lines(column), options).assertRefused(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          192.168.100.200 ~ 192.168.100.201 ~ 10.0.0.1 | 3 1 2 | sorted as text; --type natural
          7 Elm Road ~ 12 Oak Street                   | 2 1   | line 1: '7 Elm Road' starts with digits
          1.2.10 ~ 1.2.11 ~ 1.2.3                      | 1 2 3 | sorted as text
          2021-10-01 ~ soon ~ 2021-09-05               | 3 1 2 | line 2: 'soon' is not a date
          2B ~ 1B ~ 1A                                 | 3 2 1 | line 3: '1A' is not an amount
          2021-03-01 ~ 2021-02-30 ~ 2021-01-05         | 3 2 1 | line 2: '2021-02-30' is not a date
          March ~ January ~ NA ~ February              | 2 4 1 3 | is read as a month
          DEC ~ Sept. ~ apr                            | 3 2 1 | is read as a month
          Oktober ~ März ~ Dez                         | 2 1 3 | is read as a month
          Friday ~ Sunday ~ Monday                     | 3 1 2 | from Monday
          Thurs ~ Wed ~ Tue.                           | 3 2 1 | from Monday
          jeu. ~ mar. ~ lun.                           | 3 2 1 | from Monday
          May ~ Total ~ April ~ March                  | 3 4 1 2 | line 2: 'Total' is not a month
          low ~ medium ~ High                          | 3 1 2 | an order of its own
          S ~ M ~ XL                                   | 2 1 3 | an order of its own
          Spring 2024 ~ Fall 2023                      | 2 1   | an order of its own
          Q2 23 ~ Q1 24                                | 2 1   | an order of its own
          Mar 9 boot ~ Apr 1 halt                      | 2 1   | an order of its own
          v3.9 ~ v3.10                                 | 2 1   | --type natural
          3.8 ~ 3.9 ~ 3.10 ~ 3.11                      | 3 4 1 2 | line 3: '3.10' may be a version; --type natural
          2 ~ 1.9 ~ NA ~ 1.20                          | 4 2 1 3 | --type natural
          9 ~ 10 ~ few ~ many                          | 2 1 3 4 | line 1: '9' is a value
          x ~ May 5, 2021 ~ y ~ April 9, 2022 ~ z      | 4 2 1 3 5 | line 2: 'May 5, 2021' is a value
          999 ~ 1.234                                  | 2 1   | for thousands pass --decimal comma
          01.01.85 ~ 01.01.45 ~ 01.01.02               | 2 1 3 | from 1945 to 2044
          15/01/24 ~ 31/12/23                          | 2 1   | in the order dmy
          2024-01-01 09:00 ~ 2024-01-01 10:00+02:00    | 2 1   | UTC is assumed
          """)
  void notes(String column, String order, String note) {
    List<String> lines = lines(column);
    SortRun run = sort(lines, null);
    assertThat(run.out().lines())
        .containsExactlyElementsOf(
            Stream.of(order.split(" ")).map(n -> lines.get(Integer.parseInt(n) - 1)).toList());
    assertThat(run.err()).contains(note);
    assertThat(run.status()).isZero();
  }

  /** The column is longer than a block, and its few values are missed by a sample of all cells. */
  @Test
  void infersFromAllCells() {
    List<String> column = new ArrayList<>(Collections.nCopies(40_000, "NA"));
    column.set(17, "10");
    column.set(39_998, "9");
    assertThat(sort(column, null).out()).startsWith("9\n10\nNA\n");
    assertThat(sort(column, "-r").out()).startsWith("10\n9\nNA\n");

    Collections.fill(column, "10");
    column.set(39_998, "$9");
    assertThat(sort(column, null).out()).startsWith("$9\n10\n");
    column.set(39_998, "nine");
    assertThat(sort(column, null).err()).contains("line 39999: 'nine' is not a number");

    Collections.fill(column, "01/02/2021");
    column.set(39_998, "13/01/2021");
    assertThat(sort(column, null).out()).startsWith("13/01/2021\n01/02/2021\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-M-d H:mm:ss",
        "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
        "yyyy-MM-dd'T'HH:mm:ssXXX'[Europe/Paris]'",
        "M/d/yyyy h:mm:ss a",
        "dd-MM-yyyy HH:mm:ss",
        "d. M. yyyy, HH:mm:ss",
        "EEE, d MMM yyyy HH:mm:ss Z",
        "EEE MMM ppd HH:mm:ss 'UTC' yyyy",
        "dd/MMM/yyyy:HH:mm:ss Z",
        "EEEE, MMMM d, yyyy 'at' h:mm:ss a"
      })
  void agreesWithJavaTime(String pattern) {
    Random random = new Random(1);
    boolean zoned = pattern.matches(".*[XZ].*");
    LocalDateTime start = LocalDateTime.of(1969, 6, 1, 0, 0);
    List<ZonedDateTime> moments =
        random
            .longs(500, 0, 40_000_000)
            .mapToObj(start::plusSeconds)
            .map(time -> time.atZone(ZoneOffset.ofHours(zoned ? random.nextInt(-11, 12) : 0)))
            .toList();
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    Stream<ZonedDateTime> sorted =
        moments.stream().sorted(Comparator.comparing(ZonedDateTime::toInstant));
    assertThat(sort(moments.stream().map(format::format).toList(), null))
        .isEqualTo(done(sorted.map(format::format).toList()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "pt-BR", "nl-NL", "pl-PL"})
  void readsMoneyAsJavaWritesIt(String language) {
    NumberFormat format = NumberFormat.getCurrencyInstance(Locale.forLanguageTag(language));
    int[] cents = new Random(2).ints(300).map(n -> n >> (n & 31)).toArray();
    List<String> sorted =
        IntStream.of(cents).sorted().mapToObj(n -> format.format(n / 1e2)).toList();
    assertThat(sort(IntStream.of(cents).mapToObj(n -> format.format(n / 1e2)).toList(), null))
        .isEqualTo(done(sorted));
  }

  private static List<String> lines(String column) {
    return Arrays.asList(column.split(" ~ "));
  }

  private static SortRun done(List<String> lines) {
    return new SortRun(0, lines.stream().map(line -> line + "\n").collect(joining()), "");
  }

  private static SortRun sort(List<String> lines, String options) {
    String[] args = options == null ? new String[0] : options.split("  ");
    return SortRun.withInput(String.join("\n", lines), args);
  }
}
