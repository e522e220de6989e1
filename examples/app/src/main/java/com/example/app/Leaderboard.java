package com.example.app;

import io.pivotry.api.Sorter;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** A service that leaves the choice of its sorter to configuration. */
final class Leaderboard {
  private final Sorter sorter;

  @Inject
  Leaderboard(@Named("scores") Sorter sorter) {
    this.sorter = sorter;
  }

  void rank(long[] scores) {
    sorter.sort(scores);
  }
}
