package io.pivotry.internal.auto;

import io.pivotry.classifiers.internal.BranchlessClassifier;
import io.pivotry.classifiers.internal.DigitClassifier;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Mode;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import io.pivotry.internal.small.InsertionSorter;
import io.pivotry.rearrangers.internal.BlockRearranger;
import io.pivotry.rearrangers.internal.TwoPassRearranger;
import io.pivotry.samplers.internal.EquidistantSampler;
import java.util.List;
import java.util.Map;

/**
 * The compositions behind {@code auto}. They are written in Java, because reading configuration
 * would add some 400 ms to a program's first sort.
 */
public final class AutoRecipes {
  private static final PartSpec DIGIT = new PartSpec(DigitClassifier.class, Map.of());
  private static final Plan INSERTION =
      new Plan.Small(new PartSpec(InsertionSorter.class, Map.of()));

  private AutoRecipes() {}

  /** Returns the recipe that {@code auto} ends up with in this JVM. */
  public static Recipe steady(KeyType type) {
    return portable(type, Mode.UNROLL);
  }

  /** Returns why {@code auto} is what it is, a sentence each. */
  public static List<String> notes(KeyType type) {
    return List.of();
  }

  /** Returns a plan with {@code auto} replaced by what it stands for. */
  public static Plan resolve(Plan plan, KeyType type) {
    if (plan instanceof Plan.Stage s) {
      return new Plan.Stage(
          s.pivots(),
          s.sampler(),
          s.classifier(),
          s.rearranger(),
          s.belowSize(),
          resolve(s.below(), type));
    }
    return plan instanceof Plan.Auto ? steady(type).plan() : plan;
  }

  /** Returns the recipe that needs nothing of the JVM, and that {@code auto} starts with. */
  static Recipe portable(KeyType type, Mode mode) {
    return new Recipe(type.numeric() ? radix() : samplesort(), true, mode);
  }

  /** Radix passes: in place while the range is large, then through scratch that fits in cache. */
  private static Plan radix() {
    Plan inCache =
        new Plan.Stage(
            Integer.getInteger("k2", 65535),
            null,
            DIGIT,
            twoPass(Boolean.getBoolean("store")),
            Integer.getInteger("cut", 24),
            INSERTION);
    return new Plan.Stage(
        Integer.getInteger("k1", 255),
        null,
        DIGIT,
        new PartSpec(BlockRearranger.class, Map.of("size", System.getProperty("bs", "128"))),
        Integer.getInteger("below", 1 << 16),
        inCache);
  }

  /** Interleaved searches let the cache misses of a comparator overlap. */
  private static Plan samplesort() {
    return samplesort(255, 3, 4096, samplesort(15, 1, 128, samplesort(3, 1, 12, INSERTION)));
  }

  private static Plan samplesort(int pivots, int gap, int belowSize, Plan below) {
    Map<String, String> sample =
        Map.of("gap", Integer.toString(gap), "from", "spread", "seed", "0");
    return new Plan.Stage(
        pivots,
        new PartSpec(EquidistantSampler.class, sample),
        new PartSpec(BranchlessClassifier.class, Map.of()),
        twoPass(true),
        belowSize,
        below);
  }

  private static PartSpec twoPass(boolean store) {
    return new PartSpec(TwoPassRearranger.class, Map.of("store", Boolean.toString(store)));
  }
}
