package io.pivotry.internal.dispatch;

import io.pivotry.internal.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Warms up the cases that ask for it, on a background thread, and lets their dispatcher take them
 * if they are then fast. Cold vector code is many times slower than scalar code.
 */
final class WarmUp {
  /** A program that sorts fewer keys would not earn back what the warm-up costs. */
  private static final long KEYS_TO_START = 1 << 22;

  /**
   * The pause before each race. In the first, the JIT compiles the code that the program is
   * running, which would otherwise queue behind the vector code. A race may be lost only because
   * the machine is busy, so a few more follow.
   */
  private static final int[] PAUSE_SECONDS = {1, 60, 240, 960};

  /** Lets one background thread race at a time, so that the costs of key types do not add up. */
  private static final Object TURN = new Object();

  private final Dispatcher dispatcher;
  private final Pace pace;
  private final AtomicLong keysLeft = new AtomicLong(KEYS_TO_START);
  private volatile boolean ended;

  WarmUp(Dispatcher dispatcher) {
    this(dispatcher, new Pace());
  }

  WarmUp(Dispatcher dispatcher, Pace pace) {
    this.dispatcher = dispatcher;
    this.pace = pace;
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
      if (SimdSpeedCheck.canPass()) {
        raceGently();
      }
    } catch (RuntimeException | Error e) {
      // The heap may be full, or the class loader closed. The program did not ask for this thread,
      // and may treat an uncaught error as fatal; the other cases serve it as before.
    }
  }

  /** Returns once the warm-up has ended for good. */
  void run() {
    keysLeft.set(0);
    if (SimdSpeedCheck.canPass()) {
      raceAtOnce();
    }
  }

  /** Races at a gentle pace, until a race is won or none is left. */
  void raceGently() {
    for (int i = 0; i < PAUSE_SECONDS.length && !ended; i++) {
      pace.pause(TimeUnit.SECONDS.toNanos(PAUSE_SECONDS[i]));
      synchronized (TURN) {
        race();
      }
    }
  }

  /** Runs a last race at full pace, or makes the one that is running the last. */
  void raceAtOnce() {
    pace.hurry();
    race();
  }

  private synchronized void race() {
    if (!ended) {
      ended = true; // It stays so if the race throws.
      if (allPass()) {
        dispatcher.advance(0, true);
      } else {
        ended = pace.isHurried();
      }
    }
  }

  /** Races each route that only the warm choice has. */
  private boolean allPass() {
    List<Plan> known = new ArrayList<>();
    dispatcher.choiceIf(false).routes().forEach(route -> known.add(route.plan()));
    for (Route route : dispatcher.choiceIf(true).routes()) {
      if (!known.contains(route.plan())
          && !new SimdSpeedCheck(
                  route.engine(), dispatcher.portableEngine(), dispatcher.type(), pace)
              .run(route.maxSize())) {
        return false;
      }
      known.add(route.plan());
    }
    return true;
  }
}
