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
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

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

  private static final int KEYS = 1 << 14;
  private static final int TOLERATED_SLOWDOWN = 2;

  /** Rounds that a size must win: enough calls that even its cheapest kernel is compiled. */
  private static final int WINS_NEEDED = 100;

  private static final int MAX_SECONDS = 60;
  private static final int LOSSES_TO_PAUSE = 50;

  private final Engine candidate;
  private final Engine portable;
  private final LongSupplier clock;
  private final LongConsumer pause;
  private final Object input;
  private final Object work;

  SimdSpeedCheck(
      Engine candidate, Engine portable, KeyType type, LongSupplier clock, LongConsumer pause) {
    this.clock = clock;
    this.pause = pause;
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

  /** Runs the race on ranges of at most this size. */
  static boolean passes(Engine candidate, Engine portable, KeyType type, int maxSize) {
    return new SimdSpeedCheck(candidate, portable, type, System::nanoTime, LockSupport::parkNanos)
        .run(maxSize);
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

  boolean run(int maxSize) {
    long deadline = clock.getAsLong() + TimeUnit.SECONDS.toNanos(MAX_SECONDS);
    int[] wins = new int[SIZES.length];
    // The largest first: while it waits for the JIT, it also calls the kernels of the others.
    for (int i = SIZES.length - 1, losses = 0; i >= 0; ) {
      int size = Math.min(SIZES[i], maxSize);
      long nanos = time(candidate, size);
      if (nanos <= TOLERATED_SLOWDOWN * time(portable, size)) {
        if (++wins[i] == WINS_NEEDED) {
          i--;
        }
        losses = 0;
      } else if (clock.getAsLong() - deadline > 0) {
        return false;
      } else if (++losses > LOSSES_TO_PAUSE) {
        // The calls are counted by now. Leave the CPU to the JIT, and make less garbage.
        pause.accept(4 * nanos);
      }
    }
    return true;
  }

  private long time(Engine engine, int size) {
    System.arraycopy(input, 0, work, 0, KEYS);
    long start = clock.getAsLong();
    for (int from = 0, to = size; to <= KEYS; from = to, to += size) {
      engine.sort(work, null, from, to, from, to);
    }
    return clock.getAsLong() - start;
  }
}
