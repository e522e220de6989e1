package com.example.plugin;

import io.pivotry.api.kit.RearrangerContract;

class BisectRearrangerTest extends RearrangerContract {
  BisectRearrangerTest() {
    super(BisectRearranger.class);
  }
}
