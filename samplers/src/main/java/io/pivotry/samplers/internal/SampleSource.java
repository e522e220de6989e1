package io.pivotry.samplers.internal;

import io.pivotry.api.Settings;
import io.pivotry.api.spi.Keys;

/**
 * Where in a range a sample is drawn: the options {@code from} and {@code seed}.
 *
 * <p>The positions depend on the seed and the range alone, so a sort takes the same steps in any
 * order and on any number of threads.
 */
final class SampleSource {
  static final String FROM_HELP = "where the sample is drawn: prefix, spread or random";
  static final String SEED_HELP = "the seed of from = random";

  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  /** Fraction bits of a fixed-point position; with them any length still fits a long. */
  private static final int FRACTION = 31;

  private final boolean spread;
  private final boolean random;
  private final long seed;

  SampleSource(Settings settings) {
    String from = settings.choice("from", "prefix", "spread", "random");
    spread = from.equals("spread");
    random = from.equals("random");
    seed = mix(settings.integer("seed", Integer.MIN_VALUE, Integer.MAX_VALUE));
  }

  /** Returns whether the sample is drawn at even distances. */
  boolean isSpread() {
    return spread;
  }

  /** Moves a sample of {@code size} keys to the start of a range that has at least that many. */
  void gather(Keys keys, int from, int to, int size) {
    if (spread) {
      gatherSpread(keys, from, to, size);
    } else if (random) {
      gatherRandom(keys, from, to, size);
    }
  }

  private static void gatherSpread(Keys keys, int from, int to, int size) {
    long stride = ((long) (to - from) << FRACTION) / size;
    long position = stride / 2;
    for (int i = 0; i < size; i++, position += stride) {
      keys.swap(from + i, from + (int) (position >>> FRACTION));
    }
  }

  /** The first steps of a Fisher-Yates shuffle. */
  private void gatherRandom(Keys keys, int from, int to, int size) {
    long state = mix(seed + ((long) from << 32) + to);
    for (int i = from; i < from + size; i++) {
      state += GOLDEN_GAMMA;
      keys.swap(i, i + (int) (((mix(state) >>> 32) * (to - i)) >>> 32));
    }
  }

  /** The output function of SplitMix64 (Steele, Lea and Flood). */
  private static long mix(long state) {
    long z = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
