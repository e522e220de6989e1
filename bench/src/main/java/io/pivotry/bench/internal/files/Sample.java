package io.pivotry.bench.internal.files;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.pivotry.bench.internal.cli.InputException;
import io.pivotry.bench.internal.files.Records.Row;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The first rows of a table that are not blank, split at one delimiter.
 *
 * @param width the commonest number of fields among the rows that the delimiter splits
 */
record Sample(char delimiter, List<Row> rows, int width) {
  private static final int MAX_ROWS = 200;

  /** The earlier wins a tie: commas also occur in numbers and prose, tabs hardly ever. */
  private static final String DELIMITERS = "\t;,|";

  /** Returns the sample whose delimiter splits the most rows alike. */
  static Sample best(Text text, int from, FileForm form) {
    if (form.delimiter() != null) {
      return take(text, from, form.delimiter(), form);
    }
    Sample whole = take(text, from, Records.NONE, form);
    List<Sample> splitting =
        DELIMITERS
            .chars()
            .mapToObj(delimiter -> take(text, from, (char) delimiter, form))
            .filter(sample -> sample.splits() && !sample.splitsNumbers(whole))
            .toList();
    String name = form.column() == null ? "" : form.column();
    Comparator<Sample> fit =
        Comparator.comparing((Sample sample) -> sample.headerWith(name) >= 0)
            .thenComparing(Sample::agreement)
            .thenComparing(sample -> -DELIMITERS.indexOf(sample.delimiter));
    Sample best = splitting.stream().max(fit).orElse(whole);
    return best.headerWith(name) < 0 && whole.headerWith(name) == 0 ? whole : best;
  }

  private static Sample take(Text text, int from, char delimiter, FileForm form) {
    List<Row> rows = new ArrayList<>();
    Records records = new Records(text, from, delimiter, form.quotes());
    try {
      for (Row row; rows.size() < MAX_ROWS && (row = records.next()) != null; ) {
        if (!row.filled().isEmpty()) {
          rows.add(row);
        }
      }
    } catch (InputException e) {
      // Either this is the wrong delimiter, or reading the table will report the quote.
      if (rows.isEmpty() && form.delimiter() != null) {
        throw e;
      }
    }
    int width =
        rows.stream()
            .filter(row -> row.width() > 1)
            .collect(groupingBy(Row::width, counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey))
            .map(Map.Entry::getKey)
            .orElse(1);
    return new Sample(delimiter, rows, width);
  }

  private long agreement() {
    return rows.stream().filter(row -> row.width() == width).count();
  }

  /** A delimiter that is in a few rows only is a part of their text. */
  private boolean splits() {
    if (width == 1) {
      return false;
    }
    long split = rows.stream().filter(row -> row.width() > 1).count();
    return 2 * split >= rows.size() || rows.get(rows.size() - 1).width() == width;
  }

  /** Tells whether this takes the commas in one column of numbers, under a name, for delimiters. */
  private boolean splitsNumbers(Sample whole) {
    List<Row> lines = whole.rows;
    int first = 0;
    while (first < lines.size() && !Numeral.isNumber(lines.get(first).text(0))) {
      first++;
    }
    return first > 0
        && first < Math.min(lines.size(), rows.size())
        && rows.get(first - 1).width() == 1
        && lines.stream().skip(first).allMatch(line -> Numeral.isNumber(line.text(0)));
  }

  /** Returns the index of the row that names this column, or -1. A title gives way to a header. */
  int headerWith(String name) {
    int[] naming =
        IntStream.range(0, rows.size())
            .filter(i -> width == 1 || rows.get(i).width() > 1)
            .filter(i -> !columnsNamed(rows.get(i), name).isEmpty())
            .toArray();
    int body = firstBelowTitle();
    return naming.length == 0
        ? -1
        : IntStream.of(naming).anyMatch(i -> i == body) ? body : naming[0];
  }

  /** Returns the columns with exactly this name, or else those with it in another letter case. */
  static List<Integer> columnsNamed(Row header, String name) {
    String wanted = Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
    List<Integer> alike =
        IntStream.range(0, header.width())
            .filter(column -> !wanted.isEmpty() && header.text(column).equalsIgnoreCase(wanted))
            .boxed()
            .toList();
    List<Integer> exact = alike.stream().filter(c -> header.text(c).equals(wanted)).toList();
    return exact.isEmpty() ? alike : exact;
  }

  /** Returns the index of the first row that is no title: one text, or too few texts for a row. */
  int firstBelowTitle() {
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      List<String> filled = row.filled();
      boolean title =
          width == 1
              ? !Numeral.isNumber(filled.get(0))
                  && i + 1 < rows.size()
                  && !Numeral.isNumber(rows.get(i + 1).text(0))
              : filled.size() == 1
                  ? !Numeral.isNumber(filled.get(0)) && !row.text(0).isEmpty()
                  : row.width() < width && i + 1 < rows.size() && namesNumbers(i + 1);
      if (!title) {
        // In one column of text, nothing tells a title from the rest.
        return width > 1 || namesNumbers(i) ? i : 0;
      }
    }
    return 0;
  }

  boolean hasNumber(int index) {
    return rows.get(index).filled().stream().anyMatch(Numeral::isNumber);
  }

  /** Tells whether a row has text above a column of mostly numbers, as only a header has. */
  boolean namesNumbers(int index) {
    return IntStream.range(0, width)
        .anyMatch(
            column -> {
              String name = rows.get(index).text(column);
              List<String> below =
                  rows.stream()
                      .skip(index + 1L)
                      .map(row -> row.text(column))
                      .filter(cell -> !cell.isEmpty())
                      .toList();
              return !name.isEmpty()
                  && !Numeral.isNumber(name)
                  && 2 * below.stream().filter(Numeral::isNumber).count() > below.size();
            });
  }
}
