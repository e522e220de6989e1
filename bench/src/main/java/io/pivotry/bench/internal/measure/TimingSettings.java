package io.pivotry.bench.internal.measure;

import io.pivotry.bench.internal.data.Input;
import io.pivotry.internal.workbench.ConfigNode;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the rows of a workload are measured. A <i>fork</i> is one JVM. It runs <i>rounds</i>, and in
 * a round each row has one <i>turn</i>.
 *
 * @param forks JVMs to start; null to add them until {@code precision} is reached or {@code budget}
 *     is spent
 * @param warmups rounds in each fork that are thrown away; null to go on until the times settle
 * @param leadIn the size of the shortest slices that such a warm-up also sorts; 0 for none
 * @param iterations rounds in each fork that count; null for fewer the larger the arrays are
 * @param time the length of a turn, which always finishes the sort that it has begun
 * @param timeout how long a turn may run on beyond its time
 * @param precision how far the ends of an interval may lie from its ratio, as a share of it
 * @param margin the share within which two rows count as the same
 * @param budget the time for each row, not counting the control and the JDK's sort
 */
public record TimingSettings(
    @Nullable Integer forks,
    @Nullable Integer warmups,
    int leadIn,
    @Nullable Integer iterations,
    Duration time,
    Duration timeout,
    double precision,
    double margin,
    Duration budget)
    implements Serializable {
  /** The most forks, and the most rounds of either kind. */
  public static final int MAX_COUNT = 1000;

  /**
   * Many short turns in many short forks, because noise lies both within a JVM and between its
   * starts.
   */
  public static final TimingSettings DEFAULT =
      new TimingSettings(
          null,
          null,
          1000,
          null,
          Duration.ofMillis(10),
          Duration.ofMinutes(5),
          0.03,
          0.05,
          Duration.ofSeconds(35));

  /** The default turn if the warm-up rounds are given. A few short ones would not warm the JIT. */
  private static final Duration COUNTED_TURN = Duration.ofMillis(250);

  private static final int MAX_ROUNDS = 30;

  /**
   * By default a row sorts about this many keys in the rounds of a fork, if its arrays are large.
   */
  private static final int KEYS_PER_FORK = 12_000_000;

  /** Returns these settings with those of a block in their place. */
  public TimingSettings with(ConfigNode block) {
    block.allowOnly(
        List.of(
            "forks",
            "warmups",
            "lead-in",
            "iterations",
            "time",
            "timeout",
            "precision",
            "margin",
            "budget"));
    boolean countsWarmUps = block.get("warmups") != null;
    return new TimingSettings(
        count(block.get("forks"), 1, forks),
        count(block.get("warmups"), 0, warmups),
        block.getOrDefault("lead-in", leadIn).integer(0, Input.MAX_SIZE),
        count(block.get("iterations"), 1, iterations),
        duration(
            block.get("time"), countsWarmUps && time.equals(DEFAULT.time) ? COUNTED_TURN : time),
        duration(block.get("timeout"), timeout),
        share(block.get("precision"), precision),
        share(block.get("margin"), margin),
        duration(block.get("budget"), budget));
  }

  /** Returns these settings with some changed, by their keys in an experiment file. */
  public TimingSettings with(Map<String, ?> changes) {
    return with(ConfigNode.of(changes, ""));
  }

  private static @Nullable Integer count(
      @Nullable ConfigNode node, int min, @Nullable Integer usual) {
    return node == null ? usual : Integer.valueOf(node.integer(min, MAX_COUNT));
  }

  private static Duration duration(@Nullable ConfigNode node, Duration usual) {
    return node == null
        ? usual
        : Durations.parse(node.text()).orElseThrow(() -> node.expected(Durations.EXPECTED));
  }

  private static double share(@Nullable ConfigNode node, double usual) {
    if (node == null) {
      return usual;
    }
    String text = node.text();
    double percent =
        text.matches("\\d+(\\.\\d+)? ?%") ? Double.parseDouble(text.replace("%", "")) : 0;
    if (percent <= 0 || percent > 100) {
      throw node.expected("a percentage above 0 and up to 100, as in 3%");
    }
    return percent / 100;
  }

  /** Returns the number of rounds that count, for arrays of a size. */
  public int rounds(int size) {
    int fewest = size > 2 * KEYS_PER_FORK ? 1 : 3;
    return iterations != null
        ? iterations
        : Math.max(fewest, Math.min(MAX_ROUNDS, KEYS_PER_FORK / size));
  }

  /** Returns the settings that a fork's figures depend on, in words. */
  public String describeFork() {
    return "in each, %s, then %s in which each row sorts for %s ms"
        .formatted(
            warmups == null
                ? "a warm-up until every row's time has settled"
                    + (leadIn == 0 ? "" : ", with a lead-in of " + leadIn + " keys")
                : warmups + " warm-up rounds",
            iterations == null ? "up to " + MAX_ROUNDS + " rounds" : iterations + " rounds",
            time.toMillis());
  }

  @Override
  public String toString() {
    String count =
        forks != null
            ? "forks: " + forks
            : "forks until every ratio is within %s, or for %s s a row"
                .formatted(Ratio.percent(precision), budget.toSeconds());
    return count + "; " + describeFork();
  }
}
