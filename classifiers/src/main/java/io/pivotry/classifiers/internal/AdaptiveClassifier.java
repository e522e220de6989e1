package io.pivotry.classifiers.internal;

import io.pivotry.api.Settings;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Step;
import io.pivotry.classifiers.internal.trees.MutableTree;
import io.pivotry.classifiers.internal.trees.TreeFinder;
import io.pivotry.classifiers.internal.trees.TreeOptions;
import java.util.Arrays;

/**
 * What the paper's optimal strategies share: a tally of group sizes, and a tree that is optimal for
 * it. They differ in what they tally and in when they choose the tree.
 */
abstract class AdaptiveClassifier implements Classifier {
  /** The limit for strategies that choose a tree for every key. */
  static final int MAX_PIVOTS_PER_KEY = 127;

  /** The limit for strategies that choose a tree once in a step. */
  static final int MAX_PIVOTS_PER_STEP = 511;

  /**
   * The weight of one key. Every group weighs 1 more than its keys, too little to change which
   * trees are optimal, so that a tie goes to the shallowest.
   */
  private static final long KEY = 1 << 20;

  private final long[] pivots;
  private final long[] weights;
  private final TreeFinder finder;
  private final MutableTree evenTree;
  private MutableTree tree;

  AdaptiveClassifier(Settings settings) {
    pivots = new long[settings.pivots()];
    weights = new long[pivots.length + 1];
    finder = TreeOptions.finder(settings);
    Arrays.fill(weights, 1);
    evenTree = MutableTree.of(finder.cheapest(weights).snapshot());
    tree = evenTree;
  }

  /** Takes a step's pivots, and starts with an empty tally and the best tree for even groups. */
  final void reset(Step step) {
    for (int i = 0; i < pivots.length; i++) {
      pivots[i] = step.pivot(i);
    }
    Arrays.fill(weights, 1);
    tree = evenTree;
  }

  /** Tallies all keys of the step in a pass that is not counted. */
  final void tallyForFree(Step step) {
    Keys free = step.keys().uncounted();
    for (int i = step.from(); i < step.to(); i++) {
      add(search(free, free.get(i)));
    }
  }

  final void add(int group) {
    weights[group] += KEY;
  }

  /** Takes a key off the tally, unless it was taken off when it was first asked about. */
  final void remove(int group) {
    if (weights[group] > KEY) {
      weights[group] -= KEY;
    }
  }

  final void chooseTree() {
    tree = finder.cheapest(weights);
  }

  /** Returns the group of a key by the current tree. */
  final int search(Keys keys, long key) {
    return tree.classify(keys, pivots, key);
  }
}
