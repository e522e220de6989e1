package io.pivotry.bench.internal.measure;

import io.pivotry.bench.internal.data.Input;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides which rounds warm up the rows of a workload: it goes on until each row's own time on the
 * input has settled.
 *
 * <p>Neither an idle JIT nor a steady time shows that. The JIT compiles a method after some
 * thousand calls, and a sort that makes few calls on a long array stays slow and steady for dozens
 * of sorts. So the rows also sort short slices of the same input, which makes many calls at little
 * cost. They are warm once that no longer changes their times on the whole arrays.
 */
final class WarmUp {
  /** What a warm-up drives. */
  interface Rounds {
    /** Gives each row a turn on arrays of a size, and returns their nanoseconds per key. */
    double[] run(int size) throws IOException;

    boolean jitIsIdle();

    long nanoTime();
  }

  private static final Duration MAX_TIME_PER_ROW = Duration.ofSeconds(4);

  /** A row's time is the least of this many rounds, as another process can slow any one. */
  private static final int WINDOW = 3;

  /** A row has not settled if it beats its best time by this factor. */
  private static final double GAIN = 1.08;

  /** Nor has it if it slows by this factor, which is larger because noise only ever slows. */
  private static final double LOSS = 1.3;

  private static final int SLICE_FACTOR = 8;
  private static final int MAX_SLICE = 1 << 17;

  private final Rounds rounds;
  private final TimingSettings timing;
  private final Input input;
  private final int size;
  private final int rows;

  /** Prepares to warm up a number of rows on an input. */
  WarmUp(Rounds rounds, TimingSettings timing, Input input, int rows) {
    this.rounds = rounds;
    this.timing = timing;
    this.input = input;
    this.size = input.size();
    this.rows = rows;
  }

  /**
   * Runs a JVM's first rounds. On a long array, the JIT would compile a row for the split that its
   * very first step happens to have. That makes JVMs differ twice as much as if it has seen many
   * steps on short arrays.
   *
   * <p>Keys in the order of a file get no lead-in. A slice of them need not have the shape of the
   * whole, and the JIT would compile the rows for input that is never timed.
   */
  void leadIn() throws IOException {
    boolean keepsShape = !(input instanceof Input.Given given) || given.shuffled();
    if (keepsShape && timing.warmups() == null && timing.leadIn() > 0 && timing.leadIn() < size) {
      runUntilIdle(timing.leadIn(), deadline());
    }
  }

  /** Lets the JIT see the input, if other workloads are to come before it is timed. */
  void meet() throws IOException {
    if (timing.warmups() == null) {
      runUntilIdle(size, deadline());
    } else {
      settle();
    }
  }

  /** Warms up until all times have settled or time is up, or else for the given rounds. */
  void settle() throws IOException {
    Integer wanted = timing.warmups();
    if (wanted != null) {
      for (int round = 0; round < wanted; round++) {
        rounds.run(size);
      }
      return;
    }
    long deadline = deadline();
    double[] last = runUntilIdle(size, deadline);
    double[] best = last.clone();
    boolean moved;
    do {
      int slice = timing.leadIn();
      for (; slice > 0 && slice < Math.min(size, MAX_SLICE); slice *= SLICE_FACTOR) {
        rounds.run(slice);
      }
      double[] times = runUntilIdle(size, deadline);
      moved = false;
      for (int row = 0; row < rows; row++) {
        moved |= times[row] * GAIN < best[row] || times[row] > LOSS * last[row];
        best[row] = Math.min(best[row], times[row]);
      }
      last = times;
    } while (moved && rounds.nanoTime() < deadline);
  }

  private long deadline() {
    return rounds.nanoTime() + MAX_TIME_PER_ROW.toNanos() * rows;
  }

  /** Runs at least one round, and returns each row's time at the end. */
  private double[] runUntilIdle(int length, long deadline) throws IOException {
    List<double[]> times = new ArrayList<>();
    boolean idle;
    do {
      times.add(rounds.run(length));
      idle = rounds.jitIsIdle();
    } while ((times.size() < WINDOW || !idle) && rounds.nanoTime() < deadline);
    List<double[]> window = times.subList(Math.max(0, times.size() - WINDOW), times.size());
    return IntStream.range(0, rows)
        .mapToDouble(row -> window.stream().mapToDouble(round -> round[row]).min().orElseThrow())
        .toArray();
  }
}
