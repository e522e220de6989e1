package io.pivotry.internal.config;

import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.Trait;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Rearranger;
import io.pivotry.api.spi.Sampler;
import io.pivotry.internal.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The three parts of a stage and its k, known to work together. */
final class StageBlock {
  /** Spread out, so that a stage without a stated sampler does well on sorted input too. */
  private static final Map<String, Object> DEFAULT_SAMPLER =
      Map.of(ChosenPart.TYPE, "equidistant", "gap", 1, "from", "spread");

  private final @Nullable ChosenPart sampler;
  private final ChosenPart classifier;
  private final ChosenPart rearranger;
  private final int pivots;
  private final int minSize;

  /** Reads the parts of a stage's block, and constructs each once. */
  StageBlock(Node block, Names names) {
    classifier = ChosenPart.read(Kind.CLASSIFIER, block, "fixed", names);
    rearranger = ChosenPart.read(Kind.REARRANGER, block, "exchange", names);
    sampler = readSampler(block, classifier, names);

    List<ChosenPart> parts = new ArrayList<>(List.of(classifier, rearranger));
    if (sampler != null) {
      parts.add(sampler);
    }
    Node k = pivotsNode(block, parts);
    pivots = k.integer(1, Part.MAX_PIVOTS);
    checkPivots(classifier, pivots, k);
    if (sampler != null) {
      checkPivots(sampler, pivots, k);
    }
    Sampling sampling = trySampler(sampler, pivots, k);
    minSize = sampling.minSize;
    Settings classifying = classifier.spec().settings(pivots).withGroupShares(sampling.shares);
    int groups = classifier.ask(Classifier.class, classifying, k, Classifier::maxGroups);
    if (groups == 0) {
      checkPivots(rearranger, pivots, k);
    } else {
      checkGroups(groups);
    }
    if (rearranger.has(Trait.FIXED_TREE)
        && (groups > 0
            || !classifier.ask(
                Classifier.class, classifying, k, part -> part.fixedTree() != null))) {
      throw rearranger
          .node()
          .mistake(
              "%s follows a fixed comparison tree, and %s has none; use the classifier 'fixed'"
                  .formatted(rearranger, classifier));
    }
    Settings rearranging =
        groups > 0
            ? rearranger.spec().settings(groups - 1)
            : rearranger.spec().settings(pivots).withGroupShares(sampling.shares);
    rearranger.ask(Rearranger.class, rearranging, k, part -> part);
  }

  /** Checks that the rearranger can take as many groups as the classifier may choose. */
  private void checkGroups(int groups) {
    if (groups < 2 || groups > Part.MAX_PIVOTS + 1) {
      throw classifier.faulty("must have a maxGroups() of 0, or from 2 to 65536, not " + groups);
    }
    Part limits = rearranger.declaration();
    // A step may have any smaller number of groups as well.
    if (groups - 1 > limits.maxPivots() || limits.minPivots() > 1) {
      throw rearranger
          .node()
          .mistake(
              "%s takes %s to %s groups, and %s chooses 2 to %s"
                  .formatted(
                      rearranger,
                      limits.minPivots() + 1,
                      limits.maxPivots() + 1,
                      classifier,
                      groups));
    }
  }

  /** Returns the size of the smallest range that the stage can partition. */
  int minSize() {
    return minSize;
  }

  Plan.Stage above(int belowSize, Plan below) {
    return new Plan.Stage(
        List.of(),
        pivots,
        sampler == null ? null : sampler.spec(),
        classifier.spec(),
        rearranger.spec(),
        belowSize,
        below);
  }

  private static @Nullable ChosenPart readSampler(Node block, ChosenPart classifier, Names names) {
    if (!classifier.has(Trait.RANGE_BASED)) {
      return ChosenPart.read(Kind.SAMPLER, block, DEFAULT_SAMPLER, names);
    }
    Node given = block.get("sampler");
    if (given != null) {
      throw given.mistake(
          classifier
              + " divides the range of the keys and takes no pivots; remove the sampler, or set it to null");
    }
    return null;
  }

  /** Returns the key {@code pivots}, which may be left out if a part allows only one value. */
  private static Node pivotsNode(Node block, List<ChosenPart> parts) {
    for (ChosenPart part : parts) {
      if (part.declaration().minPivots() == part.declaration().maxPivots()) {
        return block.getOrDefault("pivots", part.declaration().minPivots());
      }
    }
    Node pivots = block.get("pivots");
    if (pivots == null) {
      throw block.mistake("expected the key 'pivots', a whole number from 1 to " + Part.MAX_PIVOTS);
    }
    return pivots;
  }

  private static void checkPivots(ChosenPart part, int pivots, Node k) {
    int min = part.declaration().minPivots();
    int max = part.declaration().maxPivots();
    if (pivots < min || pivots > max) {
      String range = min == max ? "exactly " + min : min + " to " + max;
      throw k.expected(range + " for " + part);
    }
  }

  private static Sampling trySampler(@Nullable ChosenPart sampler, int pivots, Node k) {
    if (sampler == null) {
      return new Sampling(2, Settings.of(pivots, Map.of()).groupShares());
    }
    Sampling sampling =
        sampler.ask(
            Sampler.class,
            sampler.spec().settings(pivots),
            k,
            part -> new Sampling(part.minSize(), part.groupShares().clone()));
    if (sampling.minSize < pivots || sampling.shares.length != pivots + 1) {
      throw sampler.faulty("must have a minSize() of at least k and k + 1 groupShares()");
    }
    return sampling;
  }

  /** What the rest of a stage must know of its sampler. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Sampling(int minSize, double[] shares) {}
}
