package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.api.Sorter;
import io.pivotry.testing.AwkwardKeys;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Generated chains of the JDK's combinators, over awkward keys, give the result of {@code
 * List.sort}.
 */
@Tag("jdk")
class ComparatorChainsTest {
  private static final int COLUMNS = 4;

  /** Each column has keys of one kind, and maybe nulls. */
  @SuppressWarnings("ArrayRecordComponent") // Tables are never compared.
  private record Table(int[] kinds, boolean[] nullable) {
    static Table draw(SplittableRandom random) {
      int[] kinds = new int[COLUMNS];
      boolean[] nullable = new boolean[COLUMNS];
      for (int i = 0; i < COLUMNS; i++) {
        kinds[i] = random.nextInt(4) == 0 ? 0 : random.nextInt(AwkwardKeys.KINDS.size());
        nullable[i] = random.nextInt(4) == 0;
      }
      return new Table(kinds, nullable);
    }

    Row row(SplittableRandom random) {
      Object[] cells = new Object[COLUMNS];
      Arrays.setAll(
          cells,
          i ->
              nullable[i] && random.nextInt(5) == 0
                  ? null
                  : AwkwardKeys.KINDS.get(kinds[i]).apply(random));
      return new Row(cells, AwkwardKeys.whole(random), AwkwardKeys.real(random));
    }

    Comparator<Row> chain(SplittableRandom random, int depth) {
      int column = random.nextInt(COLUMNS);
      Function<Row, Object> cell = row -> row.cells[column];
      return switch (random.nextInt(depth == 0 ? 8 : 16)) {
        case 0 -> Comparator.comparingInt(row -> (int) row.whole);
        case 1 -> Comparator.comparingLong(row -> row.whole);
        case 2 -> Comparator.comparingDouble(row -> row.real);
        case 3 -> (a, b) -> Long.compare(a.whole & 3, b.whole & 3);
        case 4 ->
            Comparator.comparing(
                row -> new AbstractMap.SimpleEntry<>(cell.apply(row), row.whole & 1),
                entries(random, column));
        case 5, 6, 7 -> Comparator.comparing(cell, cells(random, column));
        case 8, 9 -> chain(random, depth - 1).reversed();
        case 10 -> Comparator.nullsLast(chain(random, depth - 1));
        case 11 -> chain(random, depth - 1).thenComparing(row -> row.whole % 3);
        default -> chain(random, depth - 1).thenComparing(chain(random, depth - 1));
      };
    }

    Comparator<Map.Entry<Object, Long>> entries(SplittableRandom random, int column) {
      Comparator<Map.Entry<Object, Long>> byKey = Map.Entry.comparingByKey(cells(random, column));
      return random.nextBoolean()
          ? byKey
          : Map.Entry.<Object, Long>comparingByValue().thenComparing(byKey);
    }

    Comparator<Object> cells(SplittableRandom random, int column) {
      Comparator<Object> order =
          anyType(
              kinds[column] == 0 && random.nextBoolean()
                  ? String.CASE_INSENSITIVE_ORDER
                  : Comparator.<String>naturalOrder());
      order = random.nextInt(3) == 0 ? order.reversed() : order;
      order =
          random.nextInt(6) == 0 ? order.thenComparingInt(key -> key.toString().length()) : order;
      if (nullable[column]) {
        order = random.nextInt(8) == 0 ? null : order;
        order = random.nextBoolean() ? Comparator.nullsFirst(order) : Comparator.nullsLast(order);
      }
      return random.nextInt(4) == 0 ? order.reversed() : order;
    }
  }

  /** Rows are equal only if they are the same, so a comparison of lists shows stability. */
  private static final class Row {
    final Object[] cells;
    final long whole;
    final double real;

    Row(Object[] cells, long whole, double real) {
      this.cells = cells;
      this.whole = whole;
      this.real = real;
    }
  }

  @ParameterizedTest
  @CsvSource({"auto, 500", "kushagra, 100"})
  void aChainSortsAsTheJdkDoes(String name, int seeds) {
    Sorter sorter = Pivotry.sorter(name);
    for (int seed = 0; seed < seeds; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Table table = Table.draw(random);
      Comparator<Row> chain = table.chain(random, 3);
      int size = seed % 50 == 0 ? 20_000 : random.nextInt(400);
      Row[] rows = Stream.generate(() -> table.row(random)).limit(size).toArray(Row[]::new);
      List<Row> expected = new ArrayList<>(List.of(rows));
      expected.sort(chain);
      String replay = "seed " + seed + ": " + Pivotry.explain(chain);

      List<Row> list = new ArrayList<>(List.of(rows));
      sorter.sort(list, chain);
      assertThat(list.equals(expected)).as(replay).isTrue();
      int count = random.nextInt(Math.min(size, 40) + 1);
      assertThat(sorter.smallest(List.of(rows), count, chain))
          .as(replay)
          .isEqualTo(expected.subList(0, count));
      sorter.parallelSort(rows, chain);
      assertThat(List.of(rows).equals(expected)).as("in parallel, " + replay).isTrue();
    }
  }

  @Test
  void everyKindOfKeySortsInItsNaturalOrder() {
    for (int kind = 0; kind < AwkwardKeys.KINDS.size(); kind++) {
      SplittableRandom random = new SplittableRandom(kind);
      Function<SplittableRandom, Object> key = AwkwardKeys.KINDS.get(kind);
      Object[] keys = Stream.generate(() -> key.apply(random)).limit(3000).toArray();
      expectAsJdk(keys, null, "kind " + kind);
      expectAsJdk(keys, Collections.reverseOrder(), "reversed, kind " + kind);
    }
  }

  @Test
  void everyCharacterSortsWithAndWithoutCase() {
    List<String> strings = new ArrayList<>();
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      strings.add((c % 2 == 0 ? "" : "123456") + (char) c);
      strings.add("123456" + (char) c + (char) ('a' + c % 3));
    }
    Collections.shuffle(strings, new Random(1));
    expectAsJdk(strings.toArray(), null, "with case");
    expectAsJdk(strings.toArray(), anyType(String.CASE_INSENSITIVE_ORDER), "without case");
  }

  @Test
  void longRepeatedAndNestedStringsSortOnASmallStack() throws Exception {
    Random random = new Random(1);
    Object[] strings = new Object[3000];
    Arrays.setAll(
        strings, i -> "a".repeat(i % 2 == 0 ? random.nextInt(3000) : 2000) + random.nextInt(3));
    FutureTask<Void> sort = new FutureTask<>(() -> expectAsJdk(strings, null, "a staircase"), null);
    new Thread(null, sort, "small stack", 256 << 10).start();
    sort.get();
  }

  private static void expectAsJdk(Object[] keys, Comparator<Object> order, String what) {
    Object[] expected = keys.clone();
    Arrays.sort(expected, order);
    Object[] actual = keys.clone();
    Pivotry.sort(actual, order);
    assertThat(IntStream.range(0, keys.length).filter(i -> actual[i] != expected[i]).findFirst())
        .as("the first wrong index, " + what)
        .isEmpty();
  }

  @SuppressWarnings("unchecked")
  private static Comparator<Object> anyType(Comparator<?> comparator) {
    return (Comparator<Object>) comparator;
  }
}
