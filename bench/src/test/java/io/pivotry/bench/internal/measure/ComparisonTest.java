package io.pivotry.bench.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.data.Distribution;
import io.pivotry.bench.internal.data.Input;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  private static final Workload WORKLOAD =
      new Workload(new Input.Generated(Distribution.UNIFORM, DataType.INT, 10, 1), Operation.SORT);
  private static final Row BASE = row("base");
  private static final Row OTHER = row("other");

  private static Row row(String label) {
    return new Row(label, Row.Role.OTHER, Peer.FASTUTIL_QUICK, Operation.SORT, List.of());
  }

  private static Comparison of(Map<String, ?> timing, Row... rows) {
    return Comparison.withControl(WORKLOAD, List.of(rows), TimingSettings.DEFAULT.with(timing));
  }

  /**
   * Each fork slows all rows by a common factor, and each row by one of its own. The noise is such
   * that runs stop at once, after 10 to 30 forks, or when the budget is spent. One ratio has no
   * correction to hide behind.
   */
  @ParameterizedTest
  @CsvSource({"0.01, 1", "0.025, 1", "0.035, 1", "0.05, 1", "0.1, 1", "0.025, 4"})
  void intervalsCoverTheTrueRatiosThoughForksStopEarly(double noise, int ratios) {
    long seed = 7;
    int runs = 2000;
    Random random = new Random(seed);
    List<Row> rows = IntStream.rangeClosed(0, ratios).mapToObj(i -> row("" + i)).toList();
    int covered = 0;
    for (int run = 0; run < runs; run++) {
      Comparison comparison =
          new Comparison(WORKLOAD, rows, rows.get(0), TimingSettings.DEFAULT, ratios);
      while (!comparison.isDone()) {
        double machine = 0.3 * random.nextGaussian();
        MadeUpForks.add(
            comparison,
            0,
            row ->
                (row.equals(rows.get(0)) ? 1.05 : 1)
                    * Math.exp(machine + noise * random.nextGaussian()));
      }
      covered +=
          rows.stream()
                  .flatMap(row -> comparison.speedup(row, rows.get(0)).stream())
                  .allMatch(ratio -> ratio.low() <= 1.05 && 1.05 <= ratio.high())
              ? 1
              : 0;
    }
    // The standard error of this share is 0.005.
    assertThat((double) covered / runs).as("seed %s", seed).isBetween(0.94, 0.975);
  }

  @Test
  void forksStopAtThePrecisionOrTheBudgetUnlessTheirNumberIsGiven() {
    Random random = new Random(1);
    BiFunction<Map<String, ?>, Double, Integer> forks =
        (timing, noise) -> {
          Comparison comparison = of(timing, BASE, OTHER);
          while (!comparison.isDone()) {
            MadeUpForks.add(comparison, 0, row -> Math.exp(noise * random.nextGaussian()));
          }
          return comparison.forks().size();
        };
    assertThat(forks.apply(Map.of(), 0.001)).isEqualTo(Ratio.FEWEST_TO_STOP);
    assertThat(forks.apply(Map.of(), 0.5)).isEqualTo(35);
    assertThat(forks.apply(Map.of("budget", "1ms"), 0.5)).isEqualTo(Comparison.FEWEST_FORKS);
    assertThat(forks.apply(Map.of("forks", 50), 0.001)).isEqualTo(50);
    assertThat(forks.apply(Map.of("forks", 2), 0.5)).isEqualTo(2);
  }

  @Test
  void whatSlowsARoundCancelsAndOneDisturbedTurnIsDropped() {
    Fork fork =
        new Fork(
            0,
            0,
            1,
            Map.of(
                BASE,
                List.of(10.0, 30.0, 20.0, 10.0, 10.0),
                OTHER,
                List.of(5.0, 15.0, 10.0, 90.0, 5.0)),
            Map.of());
    assertThat(fork.speedup(OTHER, BASE)).isCloseTo(2, within(1e-9));
  }

  private static List<String> warnings(ToDoubleBiFunction<Row, Integer> time) {
    Comparison comparison = of(Map.of(), BASE, OTHER);
    Random random = new Random(2);
    for (int i = 0; i < 10; i++) {
      int fork = i;
      MadeUpForks.add(
          comparison,
          fork < 6 ? 1 : 2,
          row -> time.applyAsDouble(row, fork) * (1 + 0.01 * random.nextGaussian()));
    }
    return comparison.warnings();
  }

  @Test
  void warnsOfAFailedControlOfDriftAndOfResumedForksThatDisagree() {
    assertThat(warnings((row, fork) -> 10)).isEmpty();
    assertThat(warnings((row, fork) -> row.role() == Row.Role.CONTROL ? 11 : 10))
        .singleElement()
        .asString()
        .contains("the control failed");
    assertThat(warnings((row, fork) -> fork < 5 ? 10 : 13))
        .singleElement()
        .asString()
        .contains("drifted");
    assertThat(warnings((row, fork) -> row.equals(OTHER) && fork >= 6 ? 11 : 10))
        .singleElement()
        .asString()
        .contains("resumed forks of “other” disagree");
  }

  @ParameterizedTest
  @CsvSource({
    "14 14 14 1.2 1.2 1.2, 5, true",
    "14 14 14 14 14 1.2, 5, true",
    "14 14 14 1.2 1.2 1.2, 1, true",
    "10 9.5 9 8.5 8 7.5, 5, true",
    "10 10 10 10 13 13, 5, true",
    "10 12 9, 5, false",
    "30 10 10 10 10 30, 5, false",
    "10 10 10 10 13 13, 1, false"
  })
  void warnsOfARowWhoseTimeStillMoved(String rounds, int inForks, boolean warns) {
    List<Double> moving = Stream.of(rounds.split(" ")).map(Double::valueOf).toList();
    List<Double> steady = Collections.nCopies(moving.size(), 10.0);
    Comparison comparison = of(Map.of(), BASE, OTHER);
    for (int fork = 0; fork < 5; fork++) {
      boolean moves = fork < inForks;
      MadeUpForks.addRounds(comparison, row -> moves && row.equals(OTHER) ? moving : steady);
    }
    assertThat(comparison.warnings())
        .hasSize(warns ? 1 : 0)
        .allMatch(warning -> warning.contains("the time of “other” still moved"));
  }

  @ParameterizedTest
  @CsvSource({"1, 1.01, true", "1, 3, false", "1000, 1500, true"})
  void anIntervalThatSaysNothingIsNotPrinted(double first, double second, boolean printed) {
    Comparison comparison = of(Map.of(), BASE, OTHER);
    for (double time : new double[] {first, second}) {
      MadeUpForks.add(comparison, 0, row -> row.equals(BASE) ? time : 1);
    }
    Ratio ratio = comparison.speedup(OTHER, BASE).orElseThrow();
    assertThat(ratio.toString().matches(".*\\d to \\d.*")).as("%s", ratio).isEqualTo(printed);
    assertThat(Columns.of("x", ratio).get("x_high") != null).isEqualTo(printed);
    assertThat(Columns.of(comparison, BASE).get("error") != null).isEqualTo(second == 1.01);
  }

  @Test
  void aRowThatIsAddedMeetsOnlyTheBaseAndTheControl() {
    Comparison before = of(Map.of("forks", 2), BASE, OTHER);
    MadeUpForks.fill(before, row -> 1);
    Comparison after = of(Map.of("forks", 2), BASE, OTHER, row("new"));
    before.forks().forEach(after::add);
    assertThat(after.nextRows()).map(Row::label).containsExactly("base", "new", "control");
    MadeUpForks.fill(after, row -> 1);
    assertThat(after.speedup(row("new"), BASE).orElseThrow().forks()).isEqualTo(2);
  }

  @Test
  void aRowThatFailedIsTriedAgainOnResumingThoughTheBudgetIsSpent() {
    Comparison comparison = of(Map.of("budget", "1ms"), BASE, OTHER);
    comparison.retry(OTHER, 4);
    MadeUpForks.fill(comparison, row -> 1);
    assertThat(comparison.forks()).hasSize(5);
  }

  @Test
  void oneForkShowsTheSpreadOfItsRoundsAndGivesNoVerdict() {
    Comparison comparison = of(Map.of("forks", 1), BASE, OTHER);
    comparison.add(
        new Fork(
            0,
            0,
            1,
            Map.of(BASE, List.of(10.0, 11.0, 9.0), OTHER, List.of(5.0, 5.0, 5.0)),
            Map.of()));
    Ratio ratio = comparison.speedup(OTHER, BASE).orElseThrow();
    assertThat(ratio.verdict(0.05)).isEqualTo(Ratio.Verdict.UNDECIDED);
    assertThat((Double) Columns.of("x", ratio).get("x_low")).isBetween(1.4, 1.7);
    assertThat((Double) Columns.of(comparison, BASE).get("error")).isCloseTo(2.484, within(0.01));
  }
}
