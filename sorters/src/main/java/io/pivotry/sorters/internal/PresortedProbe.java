package io.pivotry.sorters.internal;

import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Probe;
import io.pivotry.api.spi.ProbedRange;

/**
 * Says whether keys are mostly in long runs, as almost sorted or appended-to input is. It compares
 * a few neighbours in each of a few evenly spaced <i>windows</i>, and counts those that only rise
 * or only fall.
 */
@Part(
    name = "presorted",
    description = "says whether the keys are mostly in long ascending or descending runs",
    options =
        @Option(
            name = "min-percent",
            defaultValue = "50",
            description = "the share of the windows that must lie in a run"))
public final class PresortedProbe implements Probe {
  // With these, a probe makes few comparisons beside the n that even sorted keys take.
  private static final int KEYS_PER_WINDOW = 256;
  private static final int MAX_WINDOWS = 16;
  private static final int KEYS_PER_PAIR = 48;
  private static final int MIN_PAIRS = 4;
  private static final int MAX_PAIRS = 7;

  private final int minPercent;

  public PresortedProbe(Settings settings) {
    minPercent = settings.integer("min-percent", 1, 100);
  }

  @Override
  public boolean test(ProbedRange range) {
    int size = range.to() - range.from();
    int windows = Math.min(MAX_WINDOWS, 1 + size / KEYS_PER_WINDOW);
    int pairs = pairsPerWindow(size);
    int stride = (size - pairs) / windows;
    int missing = (windows * minPercent + 99) / 100;
    for (int window = 0; missing > 0 && missing <= windows - window; window++) {
      missing -= isRun(range.keys(), range.from() + window * stride + stride / 3, pairs) ? 1 : 0;
    }
    return missing == 0;
  }

  /** Returns how many pairs of neighbours a window has. */
  static int pairsPerWindow(int size) {
    return Math.min(size - 1, Math.max(MIN_PAIRS, Math.min(MAX_PAIRS, 2 + size / KEYS_PER_PAIR)));
  }

  /** Returns whether the window that starts at an index does not both rise and fall. */
  static boolean isRun(Keys keys, int from, int pairs) {
    boolean rises = false;
    boolean falls = false;
    for (int i = from; i < from + pairs && !(rises && falls); i++) {
      int sign = keys.compare(keys.get(i + 1), keys.get(i));
      rises |= sign > 0;
      falls |= sign < 0;
    }
    return !(rises && falls);
  }
}
