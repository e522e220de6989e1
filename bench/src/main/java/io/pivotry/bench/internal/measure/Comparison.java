package io.pivotry.bench.internal.measure;

import io.pivotry.bench.internal.report.RunFailedException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The rows that take turns on one workload, and what has been measured of them so far. */
public final class Comparison {
  /** A change in the machine's speed by more than this factor is worth a warning. */
  private static final double DRIFT = 1.1;

  /** So is a change by this factor in a row's time within its forks. */
  private static final double MOVEMENT = 1.2;

  /** A budget is overrun for the sake of this many forks, since fewer give no useful interval. */
  public static final int FEWEST_FORKS = 3;

  private final Workload workload;
  private final List<Row> rows;
  private final Row reference;
  private final TimingSettings timing;
  private final int comparisons;
  private final List<Fork> forks = new ArrayList<>();
  private final Map<Row, String> failures = new LinkedHashMap<>();

  /** For each row that failed in an earlier run, the number of forks that it had by then. */
  private final Map<Row, Integer> failedAfter = new HashMap<>();

  /**
   * Starts with no forks.
   *
   * @param rows the base first
   * @param reference the row that all but the control are set against
   * @param comparisons the number of ratios in the whole experiment
   */
  public Comparison(
      Workload workload, List<Row> rows, Row reference, TimingSettings timing, int comparisons) {
    this.workload = workload;
    this.rows = List.copyOf(rows);
    this.reference = reference;
    this.timing = timing;
    this.comparisons = comparisons;
  }

  /** Returns a comparison on its own, of some rows and a control with the first row. */
  public static Comparison withControl(Workload workload, List<Row> rows, TimingSettings timing) {
    List<Row> all = Stream.concat(rows.stream(), Stream.of(rows.get(0).control())).toList();
    return new Comparison(workload, all, rows.get(0), timing, rows.size());
  }

  public Workload workload() {
    return workload;
  }

  public TimingSettings timing() {
    return timing;
  }

  public Row base() {
    return rows.get(0);
  }

  /** Returns all rows, the control included. */
  public List<Row> allRows() {
    return rows;
  }

  /** Returns the rows but for the control. */
  public List<Row> rows() {
    return rows.stream().filter(row -> row.role() != Row.Role.CONTROL).toList();
  }

  public Optional<Row> jdk() {
    return rows.stream().filter(row -> row.sorter() == Peer.JDK).findFirst();
  }

  public void add(Fork fork) {
    forks.add(fork);
  }

  public List<Fork> forks() {
    return List.copyOf(forks);
  }

  /** Returns the forks that have all of these rows. */
  public List<Fork> forksOf(Collection<Row> some) {
    return forks.stream().filter(fork -> fork.times().keySet().containsAll(some)).toList();
  }

  /** Takes a row out of all further forks. */
  public void fail(Row row, String reason) {
    failures.put(row, row.label() + " on " + workload + ": " + reason);
  }

  /** Makes a row that failed in an earlier run meet the same keys again, whatever the budget. */
  public void retry(Row row, int forksPassed) {
    failedAfter.put(row, forksPassed);
  }

  /** Returns a message for each row that has failed. */
  public Map<Row, String> failures() {
    return Collections.unmodifiableMap(failures);
  }

  /** Throws if a row has failed. */
  public void requireWorking() {
    if (!failures.isEmpty()) {
      throw new RunFailedException(String.join(System.lineSeparator(), failures.values()));
    }
  }

  /** Returns a row's nanoseconds per key in each of its forks; none if it has failed. */
  public double[] times(Row row) {
    return failures.containsKey(row)
        ? new double[0]
        : forksOf(List.of(row)).stream().mapToDouble(fork -> fork.time(row)).toArray();
  }

  /** Returns whether a row's time stayed level while it was measured. */
  public boolean hasSettled(Row row) {
    return Math.abs(Math.log(movement(row))) <= Math.log(MOVEMENT);
  }

  /** Returns the geometric mean over the forks, in which noise cancels and a trend does not. */
  private double movement(Row row) {
    return Math.exp(
        forksOf(List.of(row)).stream()
            .mapToDouble(fork -> Math.log(fork.movement(row)))
            .average()
            .orElse(0));
  }

  /** Returns how many times as fast a row is as another, if both have been measured. */
  public Optional<Ratio> speedup(Row row, Row over) {
    return row.equals(over)
        ? Optional.empty()
        : contrast(Map.of(row, 1.0, over, -1.0), comparisons);
  }

  /**
   * Returns the product of the rows' speeds, each to the power of its weight, as one of {@code
   * count} such products.
   */
  public Optional<Ratio> contrast(Map<Row, Double> weights, int count) {
    List<Fork> common = forksOf(weights.keySet());
    if (common.isEmpty() || !Collections.disjoint(weights.keySet(), failures.keySet())) {
      return Optional.empty();
    }
    double[] logs = common.stream().mapToDouble(fork -> -fork.logTime(weights)).toArray();
    double[] rounds = common.get(0).logTimes(weights);
    return Optional.of(
        new Ratio(
            logs,
            timing.forks() == null ? Ratio.COST_OF_STOPPING * count : count,
            Estimate.of(rounds).halfWidth(rounds.length)));
  }

  /** Returns the speed of the base's second copy over that of the base. */
  public Optional<Ratio> control() {
    return rows.stream()
        .filter(row -> row.role() == Row.Role.CONTROL)
        .findFirst()
        .flatMap(this::judged);
  }

  private Optional<Ratio> judged(Row row) {
    return speedup(row, against(row));
  }

  private Row against(Row row) {
    return row.role() == Row.Role.CONTROL ? base() : reference;
  }

  private List<Ratio> ratios() {
    return rows.stream().flatMap(row -> judged(row).stream()).toList();
  }

  /** Returns the precision of the widest interval; NaN if one has none yet. */
  public double precision() {
    return ratios().stream().mapToDouble(Ratio::precision).max().orElse(Double.NaN);
  }

  private List<Row> working() {
    return rows.stream().filter(row -> !failures.containsKey(row)).toList();
  }

  /**
   * Returns the forks of the row that has the fewest. Rows differ only if some were added on
   * resuming.
   */
  public List<Fork> fewestForks() {
    return working().stream()
        .map(row -> forksOf(List.of(row)))
        .min(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  /** Returns the seconds that have been taken from the budget of a row. */
  double secondsSpent() {
    return fewestForks().stream().mapToDouble(Fork::secondsPerRow).sum();
  }

  /** Returns the number of rows that have a budget. */
  public long budgetedRows() {
    return budgeted(rows);
  }

  static long budgeted(Collection<Row> rows) {
    return Math.max(1, rows.stream().filter(row -> !row.isStandard()).count());
  }

  /**
   * Returns how long the forks would take that give an undecided ratio a verdict; empty if that is
   * unknown.
   */
  public Optional<Duration> timeToDecide(Ratio ratio) {
    double seconds =
        forks.stream()
            .mapToDouble(fork -> fork.secondsPerRow() * budgeted(fork.times().keySet()))
            .average()
            .orElse(0);
    return ratio.forksToDecide(timing.margin()).stream()
        .mapToObj(more -> Duration.ofSeconds((long) Math.ceil(more * seconds)))
        .findFirst();
  }

  /** Returns whether no more forks are needed. */
  public boolean isDone() {
    int count = fewestForks().size();
    Integer wanted = timing.forks();
    if (working().isEmpty()
        || count >= Objects.requireNonNullElse(wanted, TimingSettings.MAX_COUNT)) {
      return true;
    }
    boolean retries =
        working().stream().anyMatch(row -> count <= failedAfter.getOrDefault(row, -1));
    if (wanted != null || count < FEWEST_FORKS || retries) {
      return false;
    }
    boolean nextWouldOverrun =
        secondsSpent() * (count + 1) / count > timing.budget().toMillis() / 1e3;
    return nextWouldOverrun
        || ratios().stream().allMatch(ratio -> ratio.isWithin(timing.precision()));
  }

  /**
   * Returns the rows of the next fork: those with the fewest forks, and those that they are set
   * against.
   */
  List<Row> nextRows() {
    int fewest = fewestForks().size();
    return working().stream()
        .filter(
            row ->
                forksOf(List.of(row)).size() == fewest
                    || row.isStandard()
                    || row.equals(base())
                    || row.equals(reference))
        .toList();
  }

  int nextNumber() {
    return forks.stream().mapToInt(fork -> fork.number() + 1).max().orElse(0);
  }

  /** Returns the reasons to distrust these figures, a sentence or two each. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    control()
        .filter(ratio -> ratio.low() > 1 || ratio.high() < 1)
        .ifPresent(
            ratio ->
                warnings.add(
                    "the control failed: a copy of the base ran at "
                        + ratio
                        + " its speed. Do not trust differences of that size."));
    double[] logs = Arrays.stream(times(base())).map(Math::log).toArray();
    int half = logs.length / 2;
    if (new Ratio(logs, 1).changesAt(half)) {
      double early = new Ratio(Arrays.copyOf(logs, half), 1).value();
      double late = new Ratio(Arrays.copyOfRange(logs, half, logs.length), 1).value();
      if (Math.max(early / late, late / early) > DRIFT) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "the machine drifted: the base took %.1f ns per key in the first half of the forks, and %.1f in the second. Paired ratios allow for that, but times do not.",
                early,
                late));
      }
    }
    for (Row row : rows) {
      if (!hasSettled(row)) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "the time of “%s” still moved while it was measured, by %+.0f%% from the first rounds of a fork to the last. Do not trust its figures; more warm-up rounds or an idle machine may settle it.",
                row.label(),
                100 * (movement(row) - 1)));
      }
      List<Fork> own = forksOf(List.of(row, against(row)));
      int earlier =
          (int) own.stream().filter(fork -> fork.run() != own.get(own.size() - 1).run()).count();
      if (judged(row).filter(ratio -> ratio.changesAt(earlier)).isPresent()) {
        warnings.add(
            "the resumed forks of “"
                + row.label()
                + "” disagree with the earlier ones; --fresh measures all anew.");
      }
    }
    return warnings.stream().map(warning -> "On " + workload + ", " + warning).toList();
  }
}
