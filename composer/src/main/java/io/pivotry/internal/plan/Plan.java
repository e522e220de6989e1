package io.pivotry.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What sorts a range: a stage with what lies below it, a small sorter, or {@code auto}. */
public sealed interface Plan {
  /**
   * Partitions ranges of more than {@code belowSize} keys and hands the others to {@code below}.
   *
   * @param sampler null exactly if the classifier is range-based
   */
  record Stage(
      int pivots,
      @Nullable PartSpec sampler,
      PartSpec classifier,
      PartSpec rearranger,
      int belowSize,
      Plan below)
      implements Plan {}

  /** A small sorter. */
  record Small(PartSpec sorter) implements Plan {}

  /** Stands for the plan that {@code auto} uses for the key type on this JVM. */
  record Auto() implements Plan {}

  /** Returns the parts of this plan and of those below it; none for {@code auto}. */
  default List<PartSpec> parts() {
    List<PartSpec> parts = new ArrayList<>();
    if (this instanceof Stage stage) {
      if (stage.sampler() != null) {
        parts.add(stage.sampler());
      }
      parts.add(stage.classifier());
      parts.add(stage.rearranger());
      parts.addAll(stage.below().parts());
    } else if (this instanceof Small small) {
      parts.add(small.sorter());
    }
    return parts;
  }
}
