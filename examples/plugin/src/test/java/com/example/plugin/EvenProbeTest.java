package com.example.plugin;

import io.pivotry.api.kit.ProbeContract;

class EvenProbeTest extends ProbeContract {
  EvenProbeTest() {
    super(EvenProbe.class);
  }
}
