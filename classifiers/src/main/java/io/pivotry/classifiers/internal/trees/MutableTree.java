package io.pivotry.classifiers.internal.trees;

import io.pivotry.api.ComparisonTree;
import io.pivotry.api.spi.Keys;

/**
 * A comparison tree that is relinked in place, for strategies that change their tree with every
 * key. Nodes are numbered as in {@link ComparisonTree}.
 */
public final class MutableTree {
  private final int[] left;
  private final int[] right;
  private int root;

  MutableTree(int pivots) {
    left = new int[pivots + 1];
    right = new int[pivots + 1];
  }

  /** Returns a copy of a tree. */
  public static MutableTree of(ComparisonTree tree) {
    MutableTree copy = new MutableTree(tree.pivots());
    copy.setRoot(tree.root());
    for (int pivot = 1; pivot <= tree.pivots(); pivot++) {
      copy.link(pivot, tree.left(pivot), tree.right(pivot));
    }
    return copy;
  }

  void setRoot(int pivot) {
    root = pivot;
  }

  void link(int pivot, int leftChild, int rightChild) {
    left[pivot] = leftChild;
    right[pivot] = rightChild;
  }

  /** Returns the group of a key, given the k pivots in ascending order. */
  public int classify(Keys keys, long[] pivots, long key) {
    int node = root;
    do {
      node = keys.less(key, pivots[node - 1]) ? left[node] : right[node];
    } while (node > 0);
    return ~node;
  }

  /** Returns the tree as it is now. */
  public ComparisonTree snapshot() {
    int[] preorder = new int[left.length - 1];
    list(root, preorder, 0);
    return ComparisonTree.ofPreorder(preorder);
  }

  private int list(int node, int[] preorder, int at) {
    if (node < 0) {
      return at;
    }
    preorder[at] = node;
    return list(right[node], preorder, list(left[node], preorder, at + 1));
  }
}
