package io.pivotry.rearrangers.internal;

import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Rearranger;
import io.pivotry.api.spi.Step;
import java.util.Arrays;

/**
 * Rearranges as samplesort does: one pass counts the groups, and a second one copies every key to
 * its place. Keeps the order within each group, and needs scratch for the whole range.
 */
@Part(
    name = "two-pass",
    description = "samplesort: count the groups, then distribute through n keys of scratch",
    options =
        @Option(
            name = "store",
            defaultValue = "true",
            description = "true stores the classifications, false classifies again"))
public final class TwoPassRearranger implements Rearranger {
  private final boolean store;
  private int[] limits = new int[0];

  public TwoPassRearranger(Settings settings) {
    store = settings.flag("store");
  }

  @Override
  public void rearrange(Step step, Classifier classifier, int[] ends) {
    int size = step.to() - step.from();
    Keys copy = step.scratchKeys(size);
    step.keys().copy(step.from(), copy, 0, size);
    // Each entry of ends goes from the group's size to its start, and advances to its end.
    if (store) {
      distributeStored(step, classifier, copy, ends);
    } else {
      distributeAgain(step, classifier, copy, ends);
    }
    // Two pointers copy, one classifies, two distribute.
    step.keys().countScanned(5L * size);
  }

  private static void distributeStored(Step step, Classifier classifier, Keys copy, int[] next) {
    Keys keys = step.keys();
    int size = step.to() - step.from();
    char[] groups = step.scratchGroups(size);
    classifier.classifyAll(keys, step.from(), step.to(), groups);
    Arrays.fill(next, 0, step.groups(), 0);
    for (int i = 0; i < size; i++) {
      next[groups[i]]++;
    }
    Groups.sizesToStarts(step, next);
    for (int i = 0; i < size; i++) {
      keys.set(next[groups[i]]++, copy.get(i));
    }
  }

  private void distributeAgain(Step step, Classifier classifier, Keys copy, int[] next) {
    Keys keys = step.keys();
    Groups.count(step, classifier, next);
    Groups.sizesToStarts(step, next);
    boolean consistent = keys.numeric();
    if (!consistent) {
      limits = limits.length < step.groups() ? new int[step.groups()] : limits;
      Groups.endsFromStarts(step, next, limits);
    }
    for (int i = 0, size = step.to() - step.from(); i < size; i++) {
      long key = copy.get(i);
      int group = classifier.classify(keys, key);
      keys.set(next[consistent ? group : Groups.withRoom(group, next, limits)]++, key);
    }
  }
}
