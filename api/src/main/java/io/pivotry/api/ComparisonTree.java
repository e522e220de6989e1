package io.pivotry.api;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The order in which a key is compared with the pivots: a binary search tree with the pivots 1 to k
 * as inner nodes and the groups 0 to k as leaves. Immutable.
 *
 * <p>A node is an {@code int}: a pivot's number if positive, else the leaf of group {@code ~node}.
 */
public final class ComparisonTree {
  private final int[] preorder;
  private final int[] left;
  private final int[] right;
  private final int[] depths;

  private ComparisonTree(int[] preorder) {
    int k = preorder.length;
    if (k == 0) {
      throw new IllegalArgumentException("a comparison tree needs a pivot");
    }
    this.preorder = preorder;
    left = new int[k + 1];
    right = new int[k + 1];
    depths = new int[k + 1];
    // Subtrees still to read: first group, last group, depth, and parent, negated for a left child.
    Deque<int[]> open = new ArrayDeque<>();
    open.push(new int[] {0, k, 0, 0});
    for (int next = 0; !open.isEmpty(); ) {
      int[] subtree = open.pop();
      int first = subtree[0];
      int last = subtree[1];
      int node = first == last ? ~first : preorder[next++];
      if (first == last) {
        depths[first] = subtree[2];
      } else if (node <= first || node > last) {
        throw new IllegalArgumentException(this + " is not the preorder of a search tree");
      } else {
        open.push(new int[] {node, last, subtree[2] + 1, node});
        open.push(new int[] {first, node - 1, subtree[2] + 1, -node});
      }
      (subtree[3] < 0 ? left : right)[Math.abs(subtree[3])] = node;
    }
  }

  /**
   * Returns the tree whose pivots, numbered from 1, come in this preorder.
   *
   * @throws IllegalArgumentException if no search tree has it
   */
  public static ComparisonTree ofPreorder(int... preorder) {
    return new ComparisonTree(preorder.clone());
  }

  /** Returns a tree whose leaves differ in depth by at most one. */
  public static ComparisonTree balanced(int pivots) {
    int[] preorder = new int[pivots];
    halve(preorder, 0, 0, pivots);
    return new ComparisonTree(preorder);
  }

  private static void halve(int[] preorder, int at, int first, int last) {
    if (first < last) {
      int root = (first + last) / 2 + 1;
      preorder[at] = root;
      halve(preorder, at + 1, first, root - 1);
      halve(preorder, at + root - first, root, last);
    }
  }

  /** Returns the paper's extremal tree: the middle pivot, then outwards one pivot at a time. */
  public static ComparisonTree extremal(int pivots) {
    return outwardsFrom(pivots / 2 + 1, pivots);
  }

  /** Returns the tree that tries the pivots from the smallest up. */
  public static ComparisonTree smallerFirst(int pivots) {
    return outwardsFrom(1, pivots);
  }

  /** Returns the tree that tries the pivots from the largest down. */
  public static ComparisonTree largerFirst(int pivots) {
    return outwardsFrom(pivots, pivots);
  }

  private static ComparisonTree outwardsFrom(int root, int pivots) {
    int[] preorder = new int[pivots];
    for (int i = 0; i < pivots; i++) {
      preorder[i] = i < root ? root - i : i + 1;
    }
    return new ComparisonTree(preorder);
  }

  /** Returns k. */
  public int pivots() {
    return preorder.length;
  }

  /** Returns the pivot that every key meets first. */
  public int root() {
    return preorder[0];
  }

  /** Returns the node that follows for a key less than {@code pivot}. */
  public int left(int pivot) {
    return left[pivot];
  }

  /** Returns the node that follows for a key not less than {@code pivot}. */
  public int right(int pivot) {
    return right[pivot];
  }

  /** Returns the number of comparisons that classify a key of this group. */
  public int depth(int group) {
    return depths[group];
  }

  /** Returns the comparisons needed for groups of these k + 1 sizes or shares. */
  public double cost(double... weights) {
    if (weights.length != depths.length) {
      throw new IllegalArgumentException(
          "expected " + depths.length + " weights, found " + weights.length);
    }
    double cost = 0;
    for (int group = 0; group < depths.length; group++) {
      cost += weights[group] * depths[group];
    }
    return cost;
  }

  /** Returns the pivots in preorder. */
  public int[] preorder() {
    return preorder.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComparisonTree tree && Arrays.equals(preorder, tree.preorder);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(preorder);
  }

  /** Returns the preorder list as configuration takes it. */
  @Override
  public String toString() {
    return Arrays.toString(preorder);
  }
}
