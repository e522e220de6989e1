package io.pivotry;

import io.pivotry.api.internal.keys.LongKeys;
import io.pivotry.api.internal.keys.ReusableStep;
import io.pivotry.api.internal.keys.Scratch;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.ElementarySorts;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Sampler;
import io.pivotry.internal.engine.StageParts;
import io.pivotry.internal.plan.Plan;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;

/**
 * The pivots that a composition's sampler chose, with its classifier: a partitioning step that
 * leaves the rearranging to the caller, or to a cluster's shuffle. Immutable and thread-safe.
 * Obtain them from {@link Composition#choosePivots}; they are serializable as it is.
 */
public final class Pivots implements Serializable {
  private static final long serialVersionUID = 1;

  /** A classifier compares through keys, though here it has none to read. */
  private static final Keys NO_KEYS = new LongKeys(new long[0]);

  /**
   * @serial the source of the classifier
   */
  private final Composition composition;

  /**
   * @serial the pivots in ascending order
   */
  private final long[] pivots;

  private final transient ThreadLocal<Classifier> classifiers;

  @SuppressWarnings("ThreadLocalUsage") // A classifier has state, and belongs to these pivots.
  private Pivots(Composition composition, long[] pivots) {
    this.composition = composition;
    this.pivots = pivots;
    this.classifiers = ThreadLocal.withInitial(this::prepareClassifier);
  }

  static Pivots choose(Composition composition, long[] sample) {
    Plan.Stage stage = composition.sampledStage();
    if (sample.length == 0) {
      throw new IllegalArgumentException("the sample is empty");
    }
    Sampler sampler = Objects.requireNonNull(StageParts.of(stage).sampler());
    int copies = (sampler.minSize() - 1) / sample.length + 1;
    long[] range = new long[copies * sample.length];
    Arrays.setAll(range, i -> sample[i % sample.length]);
    sampler.choosePivots(new LongKeys(range), 0, range.length, ElementarySorts::heapsort);
    return new Pivots(composition, Arrays.copyOf(range, stage.pivots()));
  }

  /** Returns the number of groups, which is one more than the number of pivots. */
  public int groups() {
    return pivots.length + 1;
  }

  /**
   * Returns the group of a key: the number of pivots that it is not less than. The groups between
   * equal pivots stay empty.
   */
  public int groupOf(long key) {
    return classifiers.get().classify(NO_KEYS, key);
  }

  /** Returns the pivots in ascending order. Some may be equal. */
  public long[] toArray() {
    return pivots.clone();
  }

  @Override
  public String toString() {
    return Arrays.toString(pivots);
  }

  private Classifier prepareClassifier() {
    ReusableStep step = new ReusableStep(NO_KEYS, new Scratch(NO_KEYS), pivots.length);
    for (int i = 0; i < pivots.length; i++) {
      step.setPivot(i, pivots[i]);
    }
    Classifier classifier = StageParts.of(composition.sampledStage()).classifier();
    classifier.prepare(step);
    return classifier;
  }

  private Object readResolve() {
    return new Pivots(composition, pivots.clone());
  }
}
