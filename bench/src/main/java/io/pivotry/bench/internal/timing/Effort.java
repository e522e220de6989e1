package io.pivotry.bench.internal.timing;

import java.time.Duration;

/**
 * How long one contestant is measured on one workload.
 *
 * @param forks JVMs to start; the confidence interval comes from their spread
 * @param warmups iterations in each fork that are thrown away
 * @param iterations iterations in each fork that count
 * @param time the length of an iteration, which always finishes the sort that it has begun
 * @param timeout how long a fork may run on beyond its iterations' time
 */
public record Effort(int forks, int warmups, int iterations, Duration time, Duration timeout) {
  /** The most forks, and the most iterations of either kind. */
  public static final int MAX_COUNT = 1000;

  /** Enough for differences of about a tenth on an idle machine. */
  public static final Effort DEFAULT = new Effort(3, 4, 3, Duration.ofMillis(250));

  /** With a timeout of five minutes. */
  public Effort(int forks, int warmups, int iterations, Duration time) {
    this(forks, warmups, iterations, time, Duration.ofMinutes(5));
  }

  /** Returns the time that one fork spends in iterations, at least. */
  public Duration perFork() {
    return time.multipliedBy((long) warmups + iterations);
  }

  /** Returns the settings in words. */
  public String describe() {
    return "forks: %s; in each, %s warm-up and %s measured iterations of %s ms"
        .formatted(forks, warmups, iterations, time.toMillis());
  }
}
