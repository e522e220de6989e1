package io.pivotry.samplers.internal;

import io.pivotry.api.ComparisonTree;
import io.pivotry.api.SampleVector;
import io.pivotry.api.SettingException;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.Sampler;
import java.util.Arrays;

/** A sampler that aims at the group shares in its option {@code tau}. */
abstract class ShareSampler implements Sampler {
  static final int MAX_PIVOTS = 511;
  static final String TAU_HELP =
      "the groups' shares: even, min-comparisons, min-scanned, min-total, or k + 1 weights";
  static final String TREE_HELP =
      "the tree that min-comparisons (balanced if not set) and min-total (extremal) assume";

  private final double[] tau;
  private final int[] ranks;

  ShareSampler(Settings settings) {
    double[] weights = weights(settings);
    double largest = Arrays.stream(weights).max().orElseThrow();
    double[] scaled = Arrays.stream(weights).map(weight -> weight / largest).toArray();
    double sum = Arrays.stream(scaled).sum();
    tau = Arrays.stream(scaled).map(weight -> weight / sum).toArray();
    ranks = new int[settings.pivots()];
  }

  private static double[] weights(Settings settings) {
    int k = settings.pivots();
    String name =
        settings.isList("tau")
            ? "list"
            : settings.choice("tau", "even", "min-comparisons", "min-scanned", "min-total");
    boolean hasTree = settings.isSet("tree");
    if (hasTree && !name.equals("min-comparisons") && !name.equals("min-total")) {
      throw new SettingException("tree", "a tree needs tau = min-comparisons or min-total");
    }
    return switch (name) {
      case "even" -> SampleVector.equidistant(k, 0).groupShares();
      case "min-comparisons" ->
          OptimalTau.comparisons(hasTree ? settings.tree("tree") : ComparisonTree.balanced(k))
              .shares();
      case "min-scanned" -> OptimalTau.scanned(k).shares();
      case "min-total" ->
          OptimalTau.total(hasTree ? settings.tree("tree") : ComparisonTree.extremal(k)).shares();
      default -> listed(settings);
    };
  }

  private static double[] listed(Settings settings) {
    double[] weights = settings.numbers("tau");
    int groups = settings.pivots() + 1;
    if (weights.length != groups || Arrays.stream(weights).anyMatch(weight -> weight <= 0)) {
      throw new SettingException(
          "tau",
          "expected " + groups + " positive numbers (pivots + 1), found " + settings.text("tau"));
    }
    return weights;
  }

  /**
   * Returns the pivots' ranks, from 0 and distinct, among {@code size} keys; the array is reused.
   */
  final int[] ranksAmong(int size) {
    int others = size - ranks.length;
    double below = 0;
    for (int i = 0; i < ranks.length; i++) {
      below += tau[i];
      ranks[i] = i + (int) Math.min(others, Math.round(below * others));
    }
    return ranks;
  }

  @Override
  public final int minSize() {
    return ranks.length;
  }

  @Override
  public final double[] groupShares() {
    return tau.clone();
  }
}
