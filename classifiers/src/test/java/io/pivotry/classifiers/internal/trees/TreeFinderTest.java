package io.pivotry.classifiers.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.api.ComparisonTree;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeFinderTest {
  @ParameterizedTest
  @CsvSource({"1,1", "2,2", "3,5", "4,14", "5,42", "6,132", "7,429", "8,1430", "9,4862"})
  void thereAreCatalanManyTrees(int k, int catalan) {
    assertThat(Candidates.allTrees(k).stream().distinct().count()).isEqualTo(catalan);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
  void everyFinderMatchesTheCheapestOfAllTrees(int k) {
    List<ComparisonTree> all = Candidates.allTrees(k);
    List<TreeFinder> finders = List.of(new Knuth(k), new GarsiaWachs(k), new Candidates(all));
    SplittableRandom random = new SplittableRandom(k);
    for (int trial = 0; trial < 150; trial++) {
      long[] weights = weights(random, k);
      long least = all.stream().mapToLong(tree -> cost(tree, weights)).min().orElseThrow();
      for (TreeFinder finder : finders) {
        assertThat(cost(finder.cheapest(weights).snapshot(), weights))
            .as("%s on %s", finder.getClass().getSimpleName(), Arrays.toString(weights))
            .isEqualTo(least);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 31, 100, 511})
  void knuthAndGarsiaWachsAgree(int k) {
    TreeFinder knuth = new Knuth(k);
    TreeFinder garsiaWachs = new GarsiaWachs(k);
    SplittableRandom random = new SplittableRandom(k);
    for (int trial = 0; trial < 10_000 / k; trial++) {
      long[] weights = weights(random, k);
      assertThat(cost(garsiaWachs.cheapest(weights).snapshot(), weights))
          .as(Arrays.toString(weights))
          .isEqualTo(cost(knuth.cheapest(weights).snapshot(), weights));
    }
  }

  @Test
  void weightsOfAnyScaleGiveTheSameTree() {
    for (double unit : new double[] {Double.MIN_VALUE, 1, Double.MAX_VALUE / 8}) {
      assertThat(new GarsiaWachs(3).cheapestFor(8 * unit, 4 * unit, 2 * unit, unit))
          .isEqualTo(ComparisonTree.smallerFirst(3));
    }
  }

  /** Small bounds give ties and zeros; mixed magnitudes give deep trees. */
  private static long[] weights(SplittableRandom random, int k) {
    int bits = 1 + random.nextInt(40);
    boolean mixed = random.nextBoolean();
    return IntStream.rangeClosed(0, k)
        .mapToLong(group -> random.nextLong(2L << (mixed ? random.nextInt(bits) : bits / 8)))
        .toArray();
  }

  private static long cost(ComparisonTree tree, long[] weights) {
    long cost = 0;
    for (int group = 0; group < weights.length; group++) {
      cost += weights[group] * tree.depth(group);
    }
    return cost;
  }
}
