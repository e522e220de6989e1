package io.pivotry.internal.dispatch;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a warm-up to a small share of one core, until somebody waits for it. Cold vector code makes
 * gigabytes of garbage a second, and the program may need every core.
 *
 * <p>A test overrides the clock.
 */
class Pace {
  // The time to rest, as a multiple of the time worked.
  private static final int REST = 4;
  private static final int REST_FOR_JIT = 39;
  private static final int HURRIED_REST_FOR_JIT = 4;

  /** Shorter rests are saved up, as each takes a system call and cools the caches. */
  private static final long MIN_REST_NANOS = 5_000_000;

  private volatile boolean hurried;
  private volatile @Nullable Thread pausing;
  private long restDue;

  long now() {
    return System.nanoTime();
  }

  void sleep(long nanos) {
    LockSupport.parkNanos(nanos);
  }

  /** Rests after some work; for longer if only the JIT can make progress. */
  final void rest(long workedNanos, boolean forJit) {
    if (hurried) {
      restDue += forJit ? workedNanos * HURRIED_REST_FOR_JIT : 0;
    } else {
      restDue += workedNanos * (forJit ? REST_FOR_JIT : REST);
    }
    if (restDue >= MIN_REST_NANOS) {
      sleep(restDue);
      restDue = 0;
    }
  }

  /** Waits for this long, or until {@link #hurry} is called. */
  final void pause(long nanos) {
    pausing = Thread.currentThread();
    if (!hurried) {
      sleep(nanos);
    }
  }

  /** Ends the sleep of the background thread, and drops every rest that does not help the JIT. */
  final void hurry() {
    hurried = true;
    LockSupport.unpark(pausing);
  }

  final boolean isHurried() {
    return hurried;
  }
}
