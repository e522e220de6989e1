package io.pivotry.rearrangers.internal;

import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Rearranger;
import io.pivotry.api.spi.Step;

/**
 * Rearranges as American flag sort does (McIlroy, Bostic and McIlroy): counts the groups, then
 * moves keys in cycles, each straight to its place. Classifies every key twice.
 */
@Part(name = "permute", description = "American flag sort: count the groups, then cycle in place")
public final class PermuteRearranger implements Rearranger {
  private final int[] next;

  public PermuteRearranger(Settings settings) {
    next = new int[settings.pivots() + 1];
  }

  @Override
  public void rearrange(Step step, Classifier classifier, int[] ends) {
    Keys keys = step.keys();
    Groups.count(step, classifier, next);
    Groups.sizesToStarts(step, next);
    Groups.endsFromStarts(step, next, ends);
    for (int home = 0; home < step.groups(); home++) {
      for (; next[home] < ends[home]; next[home]++) {
        long key = keys.get(next[home]);
        int group = destination(keys, classifier, key, ends);
        if (group == home) {
          continue;
        }
        do {
          int place = next[group]++;
          long displaced = keys.get(place);
          keys.set(place, key);
          key = displaced;
          group = destination(keys, classifier, key, ends);
        } while (group != home);
        keys.set(next[home], key);
        keys.countRotation();
      }
    }
    keys.countScanned(2L * (step.to() - step.from()));
  }

  private int destination(Keys keys, Classifier classifier, long key, int[] ends) {
    return Groups.withRoom(classifier.classify(keys, key), next, ends);
  }
}
