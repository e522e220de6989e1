package io.pivotry.classifiers.internal.trees;

/** Knuth's dynamic program for optimal search trees, in O(k^2) time and space. */
public final class Knuth implements TreeFinder {
  private final int pivots;
  private final MutableTree tree;

  /** The weight of all groups before each. */
  private final long[] before;

  /** The cost of the best tree from a first to a last group. */
  private final long[][] cost;

  /** That tree's root; pivot p stands just before group p. */
  private final int[][] root;

  public Knuth(int pivots) {
    this.pivots = pivots;
    tree = new MutableTree(pivots);
    before = new long[pivots + 2];
    cost = new long[pivots + 1][pivots + 1];
    root = new int[pivots + 1][pivots + 1];
  }

  @Override
  public MutableTree cheapest(long[] weights) {
    for (int group = 0; group <= pivots; group++) {
      before[group + 1] = before[group] + weights[group];
    }
    for (int span = 1; span <= pivots; span++) {
      for (int first = 0; first + span <= pivots; first++) {
        solve(first, first + span);
      }
    }
    tree.setRoot(link(0, pivots));
    return tree;
  }

  private void solve(int first, int last) {
    // Knuth's observation: adding a group at one end never moves the root away from that end.
    int lowest = last - first == 1 ? last : root[first][last - 1];
    int highest = last - first == 1 ? last : root[first + 1][last];
    long best = Long.MAX_VALUE;
    for (int pivot = lowest; pivot <= highest; pivot++) {
      long subtrees = cost[first][pivot - 1] + cost[pivot][last];
      if (subtrees <= best) {
        best = subtrees;
        root[first][last] = pivot;
      }
    }
    cost[first][last] = best + before[last + 1] - before[first];
  }

  private int link(int first, int last) {
    if (first == last) {
      return ~first;
    }
    int pivot = root[first][last];
    tree.link(pivot, link(first, pivot - 1), link(pivot, last));
    return pivot;
  }
}
