package io.pivotry.api.kit;

import io.pivotry.api.spi.Classifier;

/** Tests that a {@link Classifier} names the right group, however and however often it is asked. */
public abstract class ClassifierContract extends PartContract {
  /** Tests the part of this class. */
  protected ClassifierContract(Class<? extends Classifier> type) {
    super(Classifier.class, type);
  }
}
