package io.pivotry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.pivotry.api.Sorter;
import io.pivotry.testing.Compositions;
import io.pivotry.testing.Compositions.Stage;
import io.pivotry.testing.CoveringArray;
import io.pivotry.testing.Input;
import io.pivotry.testing.Operation;
import io.pivotry.testing.Primitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.collections4.iterators.PermutationIterator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every valid combination of parts sorts as the JDK does, in all three specializer modes.
 *
 * <p>Unspecialized, each sampler meets each classifier and rearranger, while k and the small sorter
 * take turns. Specializing costs far more, so there a {@link CoveringArray} has any two parts meet,
 * and each part meet each k. {@code -Dpivotry.exhaustive=true} tests the full product in every
 * mode.
 */
class CombinationsTest {
  private static final boolean EXHAUSTIVE = Boolean.getBoolean("pivotry.exhaustive");
  private static final List<long[]> PERMUTATIONS = permutations(EXHAUSTIVE ? 6 : 5);

  private record Combination(Stage stage, int pivots, String smallSorter) {
    List<?> choices() {
      return Arrays.asList(
          stage.sampler(), stage.classifier(), stage.rearranger(), pivots, smallSorter);
    }

    String spec(SplittableRandom random) {
      // So low a cutoff lets the stage work on the short permutations.
      return stage.spec(pivots) + Compositions.below(random.nextInt(1, 4), smallSorter);
    }
  }

  static List<String> combinations() {
    SplittableRandom random = new SplittableRandom(1);
    List<Combination> all = new ArrayList<>();
    List<Combination> oneOfEachStage = new ArrayList<>();
    for (Stage stage : Compositions.stages()) {
      int first = all.size();
      for (int pivots : IntStream.of(1, 2, 3, 4).filter(stage::allows).toArray()) {
        Compositions.smallSorters()
            .forEach(small -> all.add(new Combination(stage, pivots, small)));
      }
      oneOfEachStage.add(all.get(random.nextInt(first, all.size())));
    }
    List<String> specs = new ArrayList<>();
    for (Combination each : EXHAUSTIVE ? all : oneOfEachStage) {
      specs.add(each.spec(random) + ", specialize=off");
    }
    for (Combination each : EXHAUSTIVE ? all : CoveringArray.of(all, Combination::choices)) {
      specs.add(each.spec(random) + ", specialize=isolate");
      specs.add(each.spec(random) + ", specialize=unroll");
    }
    return specs;
  }

  /** A range-based step may have far fewer groups than its parts were made for. */
  @ParameterizedTest
  @ValueSource(strings = {"exchange", "permute", "two-pass", "block"})
  void manyGroupsMayStayUnused(String rearranger) {
    Sorter sorter = Pivotry.sorter("pivots=255, classifier=digit, rearranger=" + rearranger);
    for (int n : new int[] {20, 70, 1000}) {
      for (int values : new int[] {10, Integer.MAX_VALUE}) {
        int[] a = new SplittableRandom(n).ints(n, 0, values).toArray();
        int[] expected = IntStream.of(a).sorted().toArray();
        sorter.sort(a);
        assertArrayEquals(expected, a, n + " keys below " + values);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("combinations")
  void sortsAsTheJdkDoes(String spec) {
    Sorter sorter = Pivotry.sorter(spec);
    for (long[] permutation : PERMUTATIONS) {
      long[] a = permutation.clone();
      sorter.sort(a);
      assertArrayEquals(
          LongStream.range(0, a.length).toArray(),
          a,
          () -> spec + " on " + Arrays.toString(permutation));
    }
    SplittableRandom random = new SplittableRandom(spec.hashCode());
    for (int length : new int[] {9, 23, 60, 200}) {
      Input input = Input.random(Primitive.LONG, length, random);
      Operation.RANGE.check(sorter, input.type(), input.keys(), input.seed(), List.of(spec, input));
    }
  }

  private static List<long[]> permutations(int maxLength) {
    List<long[]> all = new ArrayList<>();
    for (int n = 1; n <= maxLength; n++) {
      new PermutationIterator<>(LongStream.range(0, n).boxed().toList())
          .forEachRemaining(keys -> all.add(keys.stream().mapToLong(Long::longValue).toArray()));
    }
    return all;
  }
}
