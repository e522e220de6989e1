package com.example.plugin;

import io.pivotry.api.Part;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Rearranger;
import io.pivotry.api.spi.Step;

/**
 * Classifies every key once, then separates the lower half of the groups from the upper half, and
 * so on. It shows what a step costs if k pivots save no passes over the keys.
 */
@Part(name = "bisect", description = "halves the set of groups with one pass after another")
public final class BisectRearranger implements Rearranger {
  @Override
  public void rearrange(Step step, Classifier classifier, int[] ends) {
    char[] groups = step.scratchGroups(step.to() - step.from());
    classifier.classifyAll(step.keys(), step.from(), step.to(), groups);
    step.keys().countScanned(step.to() - step.from());
    bisect(step, groups, step.from(), step.to(), 0, step.groups() - 1, ends);
  }

  /** Orders a range that holds the groups from {@code first} to {@code last}. */
  private static void bisect(
      Step step, char[] groups, int from, int to, int first, int last, int[] ends) {
    if (first == last) {
      ends[first] = to;
      return;
    }
    Keys keys = step.keys();
    int offset = step.from();
    int middle = (first + last) >>> 1;
    int border = from;
    for (int i = from; i < to; i++) {
      char group = groups[i - offset];
      if (group <= middle) {
        groups[i - offset] = groups[border - offset];
        groups[border - offset] = group;
        keys.swap(i, border++);
      }
    }
    keys.countScanned((long) (to - from) + (border - from));
    bisect(step, groups, from, border, first, middle, ends);
    bisect(step, groups, border, to, middle + 1, last, ends);
  }
}
