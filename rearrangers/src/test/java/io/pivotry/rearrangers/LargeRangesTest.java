package io.pivotry.rearrangers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.pivotry.api.ComparisonTree;
import io.pivotry.api.Settings;
import io.pivotry.api.internal.Parts;
import io.pivotry.api.internal.keys.IntKeys;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Rearranger;
import io.pivotry.api.spi.Step;
import io.pivotry.rearrangers.internal.BlockRearranger;
import io.pivotry.rearrangers.internal.ExchangeRearranger;
import io.pivotry.rearrangers.internal.LomutoRearranger;
import io.pivotry.rearrangers.internal.PermuteRearranger;
import io.pivotry.rearrangers.internal.SimdRearranger;
import io.pivotry.rearrangers.internal.TwoPassRearranger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Ranges of many batches and blocks, whose groups are lopsided or come in stretches, with no more
 * scratch than was asked for. That is where buffers fill up, and the contract's inputs are too
 * short.
 */
@Tag("vector")
class LargeRangesTest {
  /** A key is its group in the bits above these, and its first index in them. */
  private static final int INDEX_BITS = 20;

  private static final int MARGIN = 5;

  static Stream<Arguments> rearrangers() {
    return Stream.of(
            BlockRearranger.class,
            ExchangeRearranger.class,
            LomutoRearranger.class,
            PermuteRearranger.class,
            SimdRearranger.class,
            TwoPassRearranger.class)
        .flatMap(
            type ->
                IntStream.of(1, 2, 4, 7)
                    .filter(k -> k <= Parts.declaration(type).maxPivots())
                    .mapToObj(k -> arguments(type, k)));
  }

  @ParameterizedTest
  @MethodSource("rearrangers")
  void groupsEndUpInOrder(Class<? extends Rearranger> type, int k) {
    List<ComparisonTree> trees =
        List.of(
            ComparisonTree.balanced(k),
            ComparisonTree.smallerFirst(k),
            ComparisonTree.largerFirst(k));
    for (int seed = 0; seed < 12; seed++) {
      SplittableRandom random = new SplittableRandom(100 * k + seed);
      // Just short of a multiple of any batch, or anywhere.
      int n = seed % 3 == 0 ? (3 + seed / 3) * 32_768 - 1 : random.nextInt(40_000, 240_000);
      int[] input = keys(n + 2 * MARGIN, k, seed % 4, random);
      int[] a = input.clone();
      Step step = new TightStep(new IntKeys(a), MARGIN, MARGIN + n, k);
      int[] ends = new int[k + 1];
      Parts.create(type, Settings.of(k, Parts.withDefaults(type, Map.of())))
          .rearrange(step, new ByHighBits(trees.get(random.nextInt(trees.size()))), ends);

      int[] expectedEnds = new int[k + 1];
      expectedEnds[0] = MARGIN;
      Arrays.stream(input, MARGIN, MARGIN + n).forEach(key -> expectedEnds[key >> INDEX_BITS]++);
      Arrays.parallelPrefix(expectedEnds, Integer::sum);
      assertArrayEquals(expectedEnds, ends, "seed " + seed);
      for (int group = 0; group <= k; group++) {
        Arrays.sort(a, group == 0 ? MARGIN : ends[group - 1], ends[group]);
      }
      Arrays.sort(input, MARGIN, MARGIN + n);
      assertArrayEquals(input, a, "seed " + seed);
    }
  }

  private static int[] keys(int length, int k, int pattern, SplittableRandom random) {
    int[] stretches = random.ints(64, 0, k + 1).toArray();
    int stretch = 1 << random.nextInt(7, 14);
    int[] keys = new int[length];
    for (int i = 0; i < length; i++) {
      int usual =
          switch (pattern) {
            case 0 -> k;
            case 1 -> 0;
            case 2 -> stretches[i / stretch % stretches.length];
            default -> k - i * (k + 1) / length;
          };
      keys[i] = (random.nextInt(500) == 0 ? random.nextInt(k + 1) : usual) << INDEX_BITS | i;
    }
    return keys;
  }

  private record ByHighBits(ComparisonTree fixedTree) implements Classifier {
    @Override
    public void prepare(Step step) {}

    @Override
    public int classify(Keys keys, long key) {
      return (int) key >> INDEX_BITS;
    }
  }

  private static final class TightStep implements Step {
    private final Keys keys;
    private final int from;
    private final int to;
    private final int k;
    private int[] scratch = new int[0];
    private char[] groups = new char[0];

    TightStep(Keys keys, int from, int to, int k) {
      this.keys = keys;
      this.from = from;
      this.to = to;
      this.k = k;
    }

    @Override
    public Keys keys() {
      return keys;
    }

    @Override
    public int from() {
      return from;
    }

    @Override
    public int to() {
      return to;
    }

    @Override
    public int groups() {
      return k + 1;
    }

    @Override
    public long pivot(int index) {
      return (index + 1L) << INDEX_BITS;
    }

    @Override
    public long min() {
      throw new UnsupportedOperationException();
    }

    @Override
    public long max() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Keys scratchKeys(int length) {
      scratch = scratch.length < length ? new int[length] : scratch;
      return new IntKeys(scratch);
    }

    @Override
    public char[] scratchGroups(int length) {
      groups = groups.length < length ? new char[length] : groups;
      return groups;
    }
  }
}
