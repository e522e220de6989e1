package io.pivotry.sorters.internal;

import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.Settings;
import io.pivotry.api.spi.Probe;
import io.pivotry.api.spi.ProbedRange;

/**
 * Says whether keys are a single run, or start with a long one. It reads that run only if the last
 * few keys are in order too, as appended ones seldom are.
 */
@Part(
    name = "long-run",
    description = "says whether the keys are one run, or start with a long one and end in a run",
    options = {
      @Option(
          name = "min-length",
          defaultValue = "4096",
          description = "a long run has at least this many keys"),
      @Option(
          name = "one-in",
          defaultValue = "8",
          description = "and at least one key in this many")
    })
public final class LongRunProbe implements Probe {
  private final int minLength;
  private final int oneIn;

  public LongRunProbe(Settings settings) {
    minLength = settings.integer("min-length", 2, Integer.MAX_VALUE);
    oneIn = settings.integer("one-in", 1, Integer.MAX_VALUE);
  }

  @Override
  public boolean test(ProbedRange range) {
    int size = range.to() - range.from();
    int pairs = PresortedProbe.pairsPerWindow(size);
    return PresortedProbe.isRun(range.keys(), range.to() - 1 - pairs, pairs)
        && Math.abs(range.firstRun()) >= Math.min(size, Math.max(minLength, size / oneIn));
  }
}
