package io.pivotry.internal.dispatch;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.pivotry.api.internal.NotExported;
import io.pivotry.api.internal.keys.ArrayViews;
import io.pivotry.api.spi.Keys;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.KeyType;
import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;

/**
 * Runs an engine that relies on SIMD until the JIT has made it fast, or gives up on it.
 *
 * <p>No flag says reliably whether vector code will be compiled to vector instructions. Without
 * them it is at least four times slower than the portable engine, so a rough race tells.
 */
final class SimdSpeedCheck {
  /** Between them, these reach every block size and kernel at any vector width. */
  private static final int[] SIZES = {
    4, 8, 16, 20, 24, 32, 36, 40, 48, 64, 72, 80, 96, 128, 144, 160, 192, 400, 600
  };

  /** Enough different keys that no branch predictor learns them. */
  private static final int KEYS = 1 << 14;

  /**
   * Rounds are short so that pauses can be. The JIT drops a method from its queue if that has not
   * been called for 50 ms.
   */
  private static final int ROUND_KEYS = 1 << 11;

  private static final int TOLERATED_SLOWDOWN = 2;

  /** Rounds that a size must win: enough calls that even its cheapest kernel is compiled. */
  private static final int WINS_NEEDED = 800;

  /** After so many losses in a row the JIT has counted enough calls, and only needs time. */
  private static final int LOSSES_TO_WAIT = 400;

  private static final int MAX_SECONDS = 60;

  private final Engine candidate;
  private final Engine portable;
  private final Pace pace;
  private final Object input;
  private final Object work;

  SimdSpeedCheck(Engine candidate, Engine portable, KeyType type, Pace pace) {
    this.pace = pace;
    this.candidate = candidate;
    this.portable = portable;
    input = randomKeys(type);
    work = randomKeys(type);
  }

  private static Object randomKeys(KeyType type) {
    Object array =
        switch (type) {
          case INT -> new int[KEYS];
          case LONG -> new long[KEYS];
          case FLOAT -> new float[KEYS];
          default -> new double[KEYS];
        };
    Keys keys = ArrayViews.of(array);
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < KEYS; i++) {
      keys.set(i, random.nextLong());
    }
    return array;
  }

  /**
   * Returns false if the JVM's optimizing compiler is known to be off. Only that compiler emits
   * SIMD instructions, so the race would be lost, after a minute and gigabytes of garbage.
   */
  static boolean canPass() {
    return !System.getProperty("java.vm.info", "").matches(".*(interpreted mode|emulated-client).*")
        && !flagsForbidOptimizing();
  }

  @NotExported // It needs more than the base module. In an export, the race will tell.
  private static boolean flagsForbidOptimizing() {
    try {
      var flags = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return !flags.getVMOption("TieredStopAtLevel").getValue().equals("4")
          && flags.getVMOption("TieredCompilation").getValue().equals("true");
    } catch (RuntimeException | LinkageError e) {
      return false; // This is not HotSpot, or it has no management module. The race will tell.
    }
  }

  /** Runs the race on ranges of at most this size, and returns false if it runs out of time. */
  boolean run(int maxSize) {
    long deadline = pace.now() + TimeUnit.SECONDS.toNanos(MAX_SECONDS);
    int start = 0;
    // The largest first: while it waits for the JIT, it also calls the kernels of the others.
    for (int i = SIZES.length - 1; i >= 0; i--) {
      int size = Math.min(SIZES[i], maxSize);
      for (int wins = 0, losses = 0; wins < WINS_NEEDED; start = (start + ROUND_KEYS) % KEYS) {
        long nanos = time(candidate, start, size);
        long portableNanos = time(portable, start, size);
        if (nanos <= TOLERATED_SLOWDOWN * portableNanos) {
          wins++;
          losses = 0;
        } else if (pace.now() - deadline > 0) {
          return false;
        } else {
          losses++;
        }
        pace.rest(nanos + portableNanos, losses > LOSSES_TO_WAIT);
      }
    }
    return true;
  }

  private long time(Engine engine, int start, int size) {
    System.arraycopy(input, start, work, 0, ROUND_KEYS);
    long before = pace.now();
    for (int from = 0, to = size; to <= ROUND_KEYS; from = to, to += size) {
      engine.sort(work, null, from, to, from, to);
    }
    return pace.now() - before;
  }
}
