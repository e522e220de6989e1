package com.example.plugin;

import io.pivotry.api.InputGenerator;
import java.util.SplittableRandom;

/** Times of events in one day, in nanoseconds. Most lie near a few peaks, which no line fits. */
public final class Timestamps implements InputGenerator {
  private static final long HOUR = 3_600_000_000_000L;

  @Override
  public long[] generate(int size, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long[] peaks = random.longs(5, 2 * HOUR, 22 * HOUR).toArray();
    return random
        .ints(size, 0, peaks.length)
        .mapToLong(peak -> peaks[peak] + (long) (random.nextGaussian() * HOUR / 4))
        .toArray();
  }
}
