package com.example.plugin;

import io.pivotry.api.Settings;
import io.pivotry.api.kit.ClassifierContract;
import java.util.List;
import java.util.Map;

class InterpolationClassifierTest extends ClassifierContract {
  InterpolationClassifierTest() {
    super(InterpolationClassifier.class);
  }

  @Override
  protected List<Settings> settings() {
    Map<String, String> coarse = Map.of("cells", "1");
    return List.of(with(1), with(2), with(255), with(1, coarse), with(2, coarse), with(30, coarse));
  }
}
