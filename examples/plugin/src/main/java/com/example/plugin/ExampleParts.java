package com.example.plugin;

import io.pivotry.api.PartsModule;

/** Registers this jar's parts and its input. It is named in {@code META-INF/services}. */
public final class ExampleParts extends PartsModule {
  @Override
  protected void configure() {
    addClassifier(LineClassifier.class);
    addClassifier(InterpolationClassifier.class);
    addSampler(StridedSampler.class);
    addRearranger(BisectRearranger.class);
    addProbe(EvenProbe.class);
    addInput("timestamps", new Timestamps());
  }
}
