package io.pivotry.bench.internal.count;

import io.pivotry.api.internal.CostMeter;
import io.pivotry.internal.plan.Recipe;
import java.util.function.LongFunction;

/**
 * Counts the misses of two simulated cache levels. They see reads and writes of keys, at 8 bytes a
 * key, and nothing else. L2 sees the misses of L1, and neither prefetches.
 *
 * @param lineBytes a power of two, at least 8
 */
public record CacheSimulator(Level l1, Level l2, int lineBytes) {
  /** The caches of the Intel i7-2600 that the paper measured on. */
  public static final CacheSimulator PAPER =
      new CacheSimulator(new Level(32, 8), new Level(256, 8), 64);

  /** The size of a cache, which is a whole number of sets. */
  public record Level(int kib, int ways) {
    private Cache empty(int lineBytes) {
      return new Cache((int) (kib * 1024L / lineBytes / ways), ways);
    }

    @Override
    public String toString() {
      return kib + ":" + ways;
    }
  }

  /**
   * The costs of one trial, with the misses at each level.
   *
   * @param l1PerScannedLine the L1 misses for each line's worth of scanned elements
   */
  public record Result(
      Costs costs, Estimate l1Misses, Estimate l2Misses, Estimate l1PerScannedLine) {}

  /** Returns how many keys a line holds. */
  public int keysPerLine() {
    return lineBytes / Long.BYTES;
  }

  /** Like {@link Counter#measure}; each trial starts with empty caches. */
  public Result measure(
      Recipe recipe, LongFunction<long[]> inputOfTrial, int trials, boolean oneStep) {
    RunningMean l1Misses = new RunningMean();
    RunningMean l2Misses = new RunningMean();
    RunningMean perLine = new RunningMean();
    Costs costs =
        Counter.measure(
            recipe,
            inputOfTrial,
            trials,
            oneStep,
            () -> new Meter(this),
            meter -> {
              l1Misses.add((double) meter.l1.misses());
              l2Misses.add((double) meter.l2.misses());
              perLine.add((double) meter.l1.misses() * keysPerLine() / meter.scanned());
            });
    return new Result(costs, l1Misses.estimate(), l2Misses.estimate(), perLine.estimate());
  }

  private static final class Meter extends CostMeter {
    private final Cache l1;
    private final Cache l2;
    private final int lineShift;

    Meter(CacheSimulator geometry) {
      l1 = geometry.l1.empty(geometry.lineBytes);
      l2 = geometry.l2.empty(geometry.lineBytes);
      lineShift = Integer.numberOfTrailingZeros(geometry.keysPerLine());
    }

    @Override
    public void access(long cell) {
      long line = cell >>> lineShift;
      if (!l1.access(line)) {
        l2.access(line);
      }
    }
  }
}
