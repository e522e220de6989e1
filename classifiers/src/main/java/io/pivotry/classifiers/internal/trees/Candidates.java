package io.pivotry.classifiers.internal.trees;

import io.pivotry.api.ComparisonTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Chooses a tree directly, by working out the cost of each of a few. */
public final class Candidates implements TreeFinder {
  private final MutableTree[] trees;
  private final int[][] depths;

  /** Chooses among these trees, at least one; the earlier wins a tie. */
  public Candidates(List<ComparisonTree> candidates) {
    trees = new MutableTree[candidates.size()];
    depths = new int[trees.length][];
    for (int i = 0; i < trees.length; i++) {
      ComparisonTree tree = candidates.get(i);
      trees[i] = MutableTree.of(tree);
      depths[i] = new int[tree.pivots() + 1];
      Arrays.setAll(depths[i], tree::depth);
    }
  }

  /** Returns all Catalan(k) comparison trees. */
  public static List<ComparisonTree> allTrees(int pivots) {
    return preorders(1, pivots).stream().map(ComparisonTree::ofPreorder).toList();
  }

  private static List<int[]> preorders(int first, int last) {
    if (first > last) {
      return List.of(new int[0]);
    }
    List<int[]> all = new ArrayList<>();
    for (int root = first; root <= last; root++) {
      List<int[]> rights = preorders(root + 1, last);
      for (int[] left : preorders(first, root - 1)) {
        for (int[] right : rights) {
          int[] preorder = new int[last - first + 1];
          preorder[0] = root;
          System.arraycopy(left, 0, preorder, 1, left.length);
          System.arraycopy(right, 0, preorder, 1 + left.length, right.length);
          all.add(preorder);
        }
      }
    }
    return all;
  }

  @Override
  public MutableTree cheapest(long[] weights) {
    int best = 0;
    long bestCost = Long.MAX_VALUE;
    for (int i = 0; i < trees.length; i++) {
      long cost = 0;
      for (int group = 0; group < weights.length; group++) {
        cost += depths[i][group] * weights[group];
      }
      if (cost < bestCost) {
        bestCost = cost;
        best = i;
      }
    }
    return trees[best];
  }
}
