package io.pivotry.files.internal.order;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.Pivotry;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowSorterTest {
  /** The largest size has ties that all cores share, and ties that cross the blocks. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 25, 1000, 400_000})
  void agreesWithAStableSortByComparator(int size) {
    Random random = new Random(size);
    String[] stems = {"", "a", "abcde", "abcdefg", "x".repeat(300), "\uFF21", "😀"};
    long[] extremes = {Long.MIN_VALUE, -1, 0, 1, Long.MAX_VALUE - 1, Long.MAX_VALUE};
    String[] texts = new String[size];
    long[] numbers = new long[size];
    for (int row = 0; row < size; row++) {
      String stem = random.nextInt(4) > 0 ? "a common stem" : stems[random.nextInt(stems.length)];
      texts[row] = stem + (random.nextBoolean() ? "" : random.nextInt(1 + size / 10));
      numbers[row] = extremes[random.nextInt(extremes.length)];
    }
    List<SortKey> keys =
        List.of(
            BytesKey.of(Cells.ofTexts(size, row -> texts[row]), ByteOrdering.UTF_16).reversed(),
            new LongKey(numbers));
    Comparator<Integer> order =
        Comparator.comparing((Integer row) -> texts[row]).reversed().thenComparing(r -> numbers[r]);
    int[] sorted = IntStream.range(0, size).boxed().sorted(order).mapToInt(row -> row).toArray();
    int[] unique =
        IntStream.range(0, size)
            .filter(i -> i == 0 || order.compare(sorted[i - 1], sorted[i]) != 0)
            .map(i -> sorted[i])
            .toArray();
    int[] all = RowSorter.sort(Pivotry.sorter("auto"), keys, size).rows(false);
    assertThat(Arrays.mismatch(all, sorted)).as("the first wrong place").isEqualTo(-1);
    int[] first = RowSorter.sort(Pivotry.sorter("kushagra"), keys, size).rows(true);
    assertThat(Arrays.mismatch(first, unique)).as("the first wrong place").isEqualTo(-1);
  }
}
