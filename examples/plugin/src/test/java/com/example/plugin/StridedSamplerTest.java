package com.example.plugin;

import io.pivotry.api.kit.SamplerContract;

class StridedSamplerTest extends SamplerContract {
  StridedSamplerTest() {
    super(StridedSampler.class);
  }
}
