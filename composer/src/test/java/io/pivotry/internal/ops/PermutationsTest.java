package io.pivotry.internal.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PermutationsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 10, 20, 500})
  void runsOfAnyLengthReachTheirPlaces(int longestRun) {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      int from = random.nextInt(5);
      int to = from + random.nextInt(3000);
      List<IntStream> runs = new ArrayList<>();
      for (int start = from, end; start < to; start = end) {
        end = Math.min(to, start + 1 + random.nextInt(longestRun));
        runs.add(IntStream.range(start, end));
      }
      Collections.shuffle(runs.subList(0, random.nextInt(runs.size() + 1)), random);
      int[] order = runs.stream().flatMapToInt(run -> run).toArray();
      Integer[] array = IntStream.range(0, to + 3).boxed().toArray(Integer[]::new);
      int[] expected = IntStream.range(0, to + 3).toArray();
      System.arraycopy(order, 0, expected, from, order.length);

      Permutations.apply(array, from, order);

      assertThat(Arrays.stream(array).mapToInt(i -> i).toArray())
          .as("seed %s", seed)
          .isEqualTo(expected);
    }
  }
}
