package io.pivotry.bench.internal.cli;

import io.pivotry.bench.internal.measure.CacheSimulator;
import io.pivotry.bench.internal.measure.CacheSimulator.Level;
import io.pivotry.files.internal.InputException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that turn on the simulated caches and give their geometry. */
final class CacheOptions {
  private static final Pattern LEVEL = Pattern.compile("([1-9]\\d{0,5}):([1-9]\\d{0,5})");

  @Option(
      names = "--cache",
      description = "Also count the misses of simulated caches; the next three options imply it.")
  private boolean cache;

  @Option(names = "--l1", paramLabel = "KIB:WAYS", description = "The L1 cache (default: 32:8).")
  private @Nullable String l1;

  @Option(names = "--l2", paramLabel = "KIB:WAYS", description = "The L2 cache (default: 256:8).")
  private @Nullable String l2;

  @Option(names = "--line", paramLabel = "BYTES", description = "A cache line (default: 64).")
  private @Nullable Integer line;

  /** Returns the simulator, if one is asked for. */
  Optional<CacheSimulator> simulator() {
    if (!cache && l1 == null && l2 == null && line == null) {
      return Optional.empty();
    }
    CacheSimulator paper = CacheSimulator.PAPER;
    int bytes = Objects.requireNonNullElse(line, paper.lineBytes());
    if (bytes < Long.BYTES || Integer.bitCount(bytes) != 1) {
      throw new InputException("--line: expected a power of two, at least 8, found " + bytes);
    }
    return Optional.of(
        new CacheSimulator(
            level("--l1", l1, paper.l1(), bytes), level("--l2", l2, paper.l2(), bytes), bytes));
  }

  private static Level level(String option, @Nullable String text, Level fallback, int lineBytes) {
    Level level = fallback;
    if (text != null) {
      Matcher parts = LEVEL.matcher(text);
      if (!parts.matches()) {
        throw new InputException(
            "%s: expected KIB:WAYS, such as %s, found '%s'".formatted(option, fallback, text));
      }
      level = new Level(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
    if (level.kib() * 1024L % ((long) lineBytes * level.ways()) != 0) {
      throw new InputException(
          "%s: %s KiB is no whole number of sets of %s lines of %s bytes"
              .formatted(option, level.kib(), level.ways(), lineBytes));
    }
    return level;
  }
}
