package io.pivotry.bench.internal.cli;

import io.pivotry.bench.internal.measure.TimingSettings;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options that say how long times are measured. They are the keys of {@code timing} in an
 * experiment file.
 */
final class TimingOptions {
  @Option(
      names = "--forks",
      paramLabel = "F",
      description = "JVMs to measure in (default: until the ratios are sure).")
  private @Nullable Integer forks;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description = "The most time for each row, unless --forks is given.")
  private @Nullable Duration budget;

  @Option(
      names = "--warmups",
      paramLabel = "W",
      description = "Warm-up rounds (default: until every row's time has settled).")
  private @Nullable Integer warmups;

  @Option(
      names = "--iterations",
      paramLabel = "I",
      description = "Measured rounds (default: up to 30).")
  private @Nullable Integer iterations;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "The length of a row's turn in a round (default: 10ms; 250ms with --warmups).")
  private @Nullable Duration time;

  /** Returns the settings that were given, by their keys. */
  Map<String, Object> changes() {
    Converters.requireWithin("--forks", forks, 1, TimingSettings.MAX_COUNT);
    Converters.requireWithin("--warmups", warmups, 0, TimingSettings.MAX_COUNT);
    Converters.requireWithin("--iterations", iterations, 1, TimingSettings.MAX_COUNT);
    Map<String, Object> changes = new HashMap<>();
    Optional.ofNullable(forks).ifPresent(value -> changes.put("forks", value));
    Optional.ofNullable(warmups).ifPresent(value -> changes.put("warmups", value));
    Optional.ofNullable(iterations).ifPresent(value -> changes.put("iterations", value));
    Optional.ofNullable(budget).ifPresent(value -> changes.put("budget", value.toMillis() + "ms"));
    Optional.ofNullable(time).ifPresent(value -> changes.put("time", value.toMillis() + "ms"));
    return changes;
  }
}
