package io.pivotry.samplers.internal;

import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.Trait;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.SmallSorter;
import java.util.Arrays;

/**
 * Gives every group exactly its share of the range: the paper's pivots that are chosen for free.
 *
 * <p>It selects in a copy of the range, so the other keys stay in random order if they were. That
 * takes memory and expected time linear in the range, at worst O(n log n), and none of it is
 * counted.
 */
@Part(
    name = "exact-ranks",
    description = "pivots of exact ranks, for analysis; their selection is not counted",
    traits = Trait.UNCOUNTED_WORK,
    maxPivots = ShareSampler.MAX_PIVOTS,
    options = {
      @Option(name = "tau", defaultValue = "even", description = ShareSampler.TAU_HELP),
      @Option(name = "tree", defaultValue = "", description = ShareSampler.TREE_HELP)
    })
public final class ExactRanksSampler extends ShareSampler {
  /** Selection sorts ranges of at most this many keys. */
  private static final int SORT_THRESHOLD = 8;

  public ExactRanksSampler(Settings settings) {
    super(settings);
  }

  @Override
  public void choosePivots(Keys keys, int from, int to, SmallSorter sorter) {
    Keys free = keys.uncounted();
    int size = to - from;
    Keys copy = free.allocate(size);
    free.copy(from, copy, 0, size);
    int[] ranks = ranksAmong(size);
    int depthLimit = 3 * (Integer.SIZE - Integer.numberOfLeadingZeros(size));
    select(copy, 0, size, ranks, sorter, depthLimit);
    for (int i = 0; i < ranks.length; i++) {
      long pivot = copy.get(ranks[i]);
      int index = from + i;
      while (free.get(index) != pivot) {
        index++;
      }
      free.swap(from + i, index);
    }
  }

  /** Hoare's selection, for all of the ranks that lie in the range. */
  private static void select(
      Keys keys, int from, int to, int[] ranks, SmallSorter sorter, int depthLimit) {
    int found = Arrays.binarySearch(ranks, from);
    int first = found < 0 ? ~found : found;
    if (first == ranks.length || ranks[first] >= to) {
      return;
    }
    if (to - from <= SORT_THRESHOLD || depthLimit == 0) {
      sorter.sort(keys, from, to);
      return;
    }
    int split = partition(keys, from, to);
    select(keys, from, split, ranks, sorter, depthLimit - 1);
    select(keys, split + 1, to, ranks, sorter, depthLimit - 1);
  }

  /** Partitions around the middle key and returns its place. Equal keys go to both sides. */
  private static int partition(Keys keys, int from, int to) {
    keys.swap(from, (from + to) >>> 1);
    long pivot = keys.get(from);
    int i = from + 1;
    int j = to - 1;
    while (true) {
      while (i <= j && keys.less(keys.get(i), pivot)) {
        i++;
      }
      while (i <= j && keys.less(pivot, keys.get(j))) {
        j--;
      }
      if (i >= j) {
        keys.swap(from, j);
        return j;
      }
      keys.swap(i++, j--);
    }
  }
}
