package io.pivotry.rearrangers.internal;

import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Rearranger;
import io.pivotry.api.spi.Step;
import java.util.Arrays;

/**
 * The paper's Algorithm 1, Exchange_k: two pointers cross, and misplaced keys move by rotations.
 *
 * <p>Groups below m collect to the left of i, the others to the right of j. On the left, border
 * b[h] is the first cell of group h; on the right, it is the last. The loop conditions are
 * repaired: as printed, the algorithm skips the last key and runs off the range. Each key is
 * classified once.
 */
@Part(name = "exchange", description = "Exchange_k: crossing pointers and rotations, in place")
public final class ExchangeRearranger implements Rearranger {
  private final int k;
  private final int m;
  private final int[] b;

  public ExchangeRearranger(Settings settings) {
    k = settings.pivots();
    m = k / 2 + 1; // Line 2.
    b = new int[k];
  }

  @Override
  public void rearrange(Step step, Classifier classifier, int[] ends) {
    Keys keys = step.keys();
    int i = step.from(); // Line 1.
    int j = step.to() - 1;
    Arrays.fill(b, 1, m, i); // Lines 3 and 4.
    Arrays.fill(b, m, k, j);
    int p = -1;
    int q = -1;
    long x = 0;
    long y = 0;
    while (i <= j) {
      for (; i <= j; i++) { // Lines 7 to 11.
        x = keys.get(i);
        p = classifier.classify(keys, x);
        if (p >= m) {
          break;
        }
        if (p < m - 1) {
          rotateLeft(keys, i, x, p);
          keys.countRotation();
        }
      }
      for (; i <= j; j--) { // Lines 12 to 16. Where the pointers meet, the group is known.
        y = keys.get(j);
        q = i == j ? p : classifier.classifyFromRight(keys, y);
        if (q < m) {
          break;
        }
        if (q > m) {
          rotateRight(keys, j, y, q);
          keys.countRotation();
        }
      }
      if (i < j) { // Lines 17 to 20: one rotation through both sides.
        rotateLeft(keys, i++, y, q);
        rotateRight(keys, j--, x, p);
        keys.countRotation();
      }
    }
    long scanned = (long) step.to() - step.from();
    for (int h = 1; h < k; h++) {
      ends[h < m ? h - 1 : h] = h < m ? b[h] : b[h] + 1;
      scanned += h < m ? b[h] - step.from() : step.to() - 1 - b[h];
    }
    ends[m - 1] = i;
    ends[k] = step.to();
    keys.countScanned(scanned);
  }

  /** Appends a key to a left group, moving one key of each later group towards the hole. */
  private void rotateLeft(Keys keys, int hole, long key, int group) {
    for (int h = m - 1; h > group; h--) {
      keys.set(hole, keys.get(b[h]));
      hole = b[h]++;
    }
    keys.set(hole, key);
  }

  /** The mirror image of {@link #rotateLeft}. */
  private void rotateRight(Keys keys, int hole, long key, int group) {
    for (int h = m; h < group; h++) {
      keys.set(hole, keys.get(b[h]));
      hole = b[h]--;
    }
    keys.set(hole, key);
  }
}
