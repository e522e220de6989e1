package io.pivotry.bench.internal.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pivotry.bench.internal.cli.RunFailedException;
import io.pivotry.bench.internal.count.Estimate;
import io.pivotry.bench.internal.model.Measure;
import io.pivotry.bench.internal.model.Quantity;
import io.pivotry.bench.internal.timing.Timing;
import io.pivotry.internal.config.Catalog;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class VerdictTest {
  private static Row row() {
    return new Row("cost", 4, Quantity.real(1.4026));
  }

  @ParameterizedTest
  @CsvSource({
    "1.44, 0.01, 0, pass", "1.45, 0.01, 0, fail", "1.35, 0.01, 0, fail",
    "1.45, 0.01, 0.01, pass", "1.41, 0, 0, fail", "NaN, 0.01, 0, fail",
    "1.45, 0.1, 0, not checked", "1.45, 0, 1.5, not checked", "2, 0.1, 0, fail"
  })
  void judgesAMeasurement(double mean, double error, double allowance, String verdict) {
    Row row = row().measured(new Observed(new Estimate(mean, error), 1000, 1000, allowance));
    assertThat(row.cells()).containsEntry("verdict", verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "1.403, 0, '', agrees, pass",
    "1.402, 0, '', truncated, pass",
    "1.404, 0, '', differs, fail",
    "1.400, 0, '', differs, fail",
    "1.400, 0.003, '', close, pass",
    "1.400, 0, a misprint, differs: a misprint, not checked"
  })
  void judgesAPrintedFigure(
      BigDecimal figure, double tolerance, String known, String ofPaper, String verdict) {
    assertThat(row().paper(new Printed(figure, "", known), tolerance).cells())
        .containsEntry("paper_verdict", ofPaper)
        .containsEntry("verdict", verdict);
  }

  @Test
  void judgesAClaim() {
    assertThat(row().requiring(false).failed()).isTrue();
    assertThat(row().requiring(true).failed()).isFalse();
  }

  @Test
  void aWrongTheoryFailsTheRunAndIsStillReported(@TempDir Path out) {
    Topic wrong =
        new Topic.Counted(
            "wrong",
            experiments -> {
              Row row =
                  new Row("ybb", 2, experiments.theory("larger-first", Measure.COMPARISONS))
                      .measured(experiments.oneStep("ybb", 1000, 1000).apply(Measure.COMPARISONS));
              return new Checked("Wrong", "", List.of(), List.of(row));
            });
    ReproduceCommand command = new ReproduceCommand(List.of(wrong));
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    new CommandLine(command)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(nowhere)
        .setErr(nowhere)
        .parseArgs("--out", out.toString());
    assertThatThrownBy(command::run)
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("ybb, k = 2");
    assertThat(out.resolve("results.csv")).content().contains(",fail,");
  }

  @ParameterizedTest
  @CsvSource({"50, 'Yes, as in the paper'", "200, 'No, unlike in the paper'", "101, Undecided"})
  void aRaceIsAFindingWhicheverWayItEnds(double extremal, String answer) {
    Outcome outcome = Races.trees().outcome("q3", List.of(around(100), around(extremal)), 1000);
    assertThat(outcome.finding().text()).contains(answer);
    assertThat(outcome.failures()).isEmpty();
  }

  private static Timing around(double mean) {
    return new Timing(List.of(List.of(mean - 1), List.of(mean), List.of(mean + 1)));
  }

  @Test
  void everyRaceHasDistinctSortersAndThePapersTimes() {
    int printed = 0;
    for (Topic topic : Topic.all()) {
      if (topic instanceof Topic.Timed timed) {
        List<Race.Entry> entries = timed.race().entries();
        assertThat(entries).map(e -> Catalog.builtIn().recipe(e.sorter())).doesNotHaveDuplicates();
        for (Race.Entry entry : entries) {
          printed += Printed.find(topic.name() + " " + entry.label()).isPresent() ? 1 : 0;
        }
      }
    }
    assertThat(printed).as("the lines of the paper's four plots").isEqualTo(7 + 10 + 9 + 7);
  }
}
