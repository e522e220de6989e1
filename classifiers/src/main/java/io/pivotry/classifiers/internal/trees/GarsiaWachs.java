package io.pivotry.classifiers.internal.trees;

/**
 * Garsia and Wachs's algorithm for optimal alphabetic trees, in O(k) space.
 *
 * <p>The working list is an array. That makes the worst case O(k^2) moves in place of O(k log k)
 * steps, which is cheap at the k of a sorter.
 */
public final class GarsiaWachs implements TreeFinder {
  private final int groups;
  private final MutableTree tree;

  // The nodes of the first phase: the groups, then the pairs in the order they were combined.
  private final long[] weight;
  private final int[] parent;
  private final int[] depth;

  /** The nodes that have no parent yet. */
  private final int[] list;

  private int nextGroup;

  public GarsiaWachs(int pivots) {
    groups = pivots + 1;
    tree = new MutableTree(pivots);
    weight = new long[2 * groups - 1];
    parent = new int[weight.length];
    depth = new int[weight.length];
    list = new int[groups];
  }

  @Override
  public MutableTree cheapest(long[] weights) {
    for (int group = 0; group < groups; group++) {
      weight[group] = weights[group];
      list[group] = group;
    }
    combine();
    for (int node = weight.length - 2; node >= 0; node--) {
      depth[node] = depth[parent[node]] + 1;
    }
    nextGroup = 0;
    tree.setRoot(link(0));
    return tree;
  }

  /** Builds a tree whose leaves have optimal depths, but may be out of order. */
  private void combine() {
    int size = groups;
    int at = 1;
    for (int pair = groups; size > 1; pair++) {
      while (at + 1 < size && weight[list[at - 1]] > weight[list[at + 1]]) {
        at++;
      }
      parent[list[at - 1]] = pair;
      parent[list[at]] = pair;
      weight[pair] = weight[list[at - 1]] + weight[list[at]];
      size--;
      System.arraycopy(list, at + 1, list, at, size - at);
      int place = at - 1;
      for (; place > 0 && weight[list[place - 1]] < weight[pair]; place--) {
        list[place] = list[place - 1];
      }
      list[place] = pair;
      at = Math.max(1, place - 1);
    }
  }

  /** Builds the one tree that has the leaves in order at these depths. */
  private int link(int level) {
    if (depth[nextGroup] == level) {
      return ~nextGroup++;
    }
    int left = link(level + 1);
    int pivot = nextGroup;
    tree.link(pivot, left, link(level + 1));
    return pivot;
  }
}
