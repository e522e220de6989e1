package io.pivotry.internal.dispatch;

import io.pivotry.internal.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Warms up the cases that ask for it, on a background thread, and lets their dispatcher take them
 * if they are then fast. Cold vector code is many times slower than scalar code.
 */
final class WarmUp {
  /** A program that sorts fewer keys would not earn back what the warm-up costs. */
  private static final long KEYS_TO_START = 1 << 22;

  private final Dispatcher dispatcher;
  private final AtomicLong keysLeft = new AtomicLong(KEYS_TO_START);
  private boolean ended;

  WarmUp(Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
  }

  /** Counts keys that an engine has got, and starts the thread when they are enough. */
  void count(int keys) {
    if (keysLeft.get() > 0) {
      long left = keysLeft.addAndGet(-keys);
      if (left <= 0 && left + keys > 0) {
        start();
      }
    }
  }

  private void start() {
    try {
      Thread thread = new Thread(null, this::runQuietly, "pivotry-warm-up", 0, false);
      thread.setDaemon(true);
      thread.start();
    } catch (OutOfMemoryError | SecurityException e) {
      // No thread is to be had, and the caller's sort needs none.
    }
  }

  private void runQuietly() {
    try {
      run();
    } catch (RuntimeException | Error e) {
      // The heap may be full, or the class loader closed. The program did not ask for this thread,
      // and may treat an uncaught error as fatal; the other cases serve it as before.
    }
  }

  /** Runs the warm-up in this thread, unless it has run. */
  synchronized void run() {
    if (!ended) {
      ended = true;
      keysLeft.set(0);
      if (SimdSpeedCheck.canPass() && allPass()) {
        dispatcher.advance(0, true);
      }
    }
  }

  /** Races each route that only the warm choice has. */
  private boolean allPass() {
    List<Plan> known = new ArrayList<>();
    dispatcher.choiceIf(false).routes().forEach(route -> known.add(route.plan()));
    for (Route route : dispatcher.choiceIf(true).routes()) {
      if (!known.contains(route.plan())
          && !SimdSpeedCheck.passes(
              route.engine(), dispatcher.portableEngine(), dispatcher.type(), route.maxSize())) {
        return false;
      }
    }
    return true;
  }
}
