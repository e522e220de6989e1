package io.pivotry.internal.threads;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Keeps objects that serve one thread at a time, while they are idle. It takes no lock.
 *
 * <p>A thread-local would keep the specialized classes from being unloaded, and cost every virtual
 * thread an object of its own.
 */
public final class Pool<T> {
  private static final int SLOTS =
      Integer.highestOneBit(Runtime.getRuntime().availableProcessors()) * 4;

  private final AtomicReferenceArray<@Nullable T> idle = new AtomicReferenceArray<>(SLOTS);

  /** Takes an idle object out, or returns null if there is none. */
  public @Nullable T poll() {
    T found = null;
    for (int i = 0, home = home(); i < SLOTS && found == null; i++) {
      int slot = (home + i) & (SLOTS - 1);
      found = idle.getPlain(slot) == null ? null : idle.getAndSet(slot, null);
    }
    return found;
  }

  /** Keeps an object, unless the pool is full. */
  public void offer(T object) {
    for (int i = 0, home = home(); i < SLOTS; i++) {
      int slot = (home + i) & (SLOTS - 1);
      if (idle.getPlain(slot) == null) {
        // No compare-and-set is needed, as a race only drops a spare object.
        idle.setRelease(slot, object);
        return;
      }
    }
  }

  private static int home() {
    return (int) Thread.currentThread().getId();
  }
}
