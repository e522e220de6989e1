package io.pivotry.bench.internal.experiment.speed;

import static io.pivotry.bench.internal.data.DataType.INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.pivotry.bench.internal.data.Distribution;
import io.pivotry.bench.internal.experiment.Ablation;
import io.pivotry.bench.internal.experiment.Tables;
import io.pivotry.bench.internal.measure.FreshJvm;
import io.pivotry.bench.internal.measure.Jvm;
import io.pivotry.bench.internal.measure.MadeUpForks;
import io.pivotry.bench.internal.measure.ThreePivotQuicksort;
import io.pivotry.bench.internal.report.Chart;
import io.pivotry.files.internal.InputException;
import io.pivotry.internal.workbench.ConfigNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpeedTest {
  @TempDir Path directory;

  @ParameterizedTest
  @EnumSource
  void theBaselineSorts(Distribution distribution) {
    for (int n = 0; n < 300; n++) {
      int[] keys = (int[]) distribution.keys(INT, n, n);
      int[] expected = Arrays.stream(keys).sorted().toArray();
      ThreePivotQuicksort.sort(keys, 0, n);
      assertThat(keys).as("n and seed %s", n).isEqualTo(expected);
    }
  }

  @Test
  void everyExperimentGivesACellForEachOtherRowAndNoTarget() throws IOException {
    Path words = Files.writeString(directory.resolve("words"), "b\na\n");
    List<Cell> cells = new ArrayList<>();
    // The parts of one subject differ only in their JVM.
    for (SpeedPart part :
        SpeedPart.all().stream()
            .filter(each -> each.name().matches("old-(?!long|float).*|vector-pivots"))
            .toList()) {
      for (ConfigNode entry : part.definition().items("experiments")) {
        Ablation ablation = part.ablation(entry, Map.of("timing", Map.of("forks", 2)), words);
        assertThat(Tables.invalid(ablation))
            .as("only these peers lack an operation")
            .allMatch(row -> row.get("sorter").matches("heap scan|Arrays.sort"));
        ablation
            .comparisons()
            .forEach(each -> MadeUpForks.fill(each, row -> row.equals(each.base()) ? 10 : 40));
        boolean numPy = entry.get("numpy") != null;
        List<Cell> own = part.cells(ablation, numPy ? workload -> 20 : null);
        int others = Tables.names(ablation).size() - (numPy ? 0 : ablation.comparisons().size());
        assertThat(own).as(part.name()).hasSize(others);
        cells.addAll(own);
      }
    }
    assertThat(cells)
        .map(cell -> List.of(cell.table(), cell.row(), cell.column()))
        .doesNotHaveDuplicates();
    assertThat(cells)
        .filteredOn(cell -> cell.table().equals("Uniform keys") && cell.row().equals("JDK 17: int"))
        .extracting(Cell::column, cell -> Math.round(cell.ratio()))
        .hasSize(6)
        .contains(tuple("1e2", 4L), tuple("1e5", 4L), tuple("1e6", 4L));
    assertThat(cells).noneMatch(cell -> cell.figures().containsKey("target"));
    assertThat(cells)
        .filteredOn(cell -> cell.row().endsWith("against NumPy"))
        .map(cell -> Math.round(cell.ratio()))
        .containsExactly(2L, 2L);
    assertThat(SpeedReport.of(cells).sections().get(0).charts())
        .singleElement()
        .satisfies(
            chart ->
                assertThat(chart.series())
                    .map(Chart.Series::name)
                    .containsExactly("int", "double"));
    assertThat(MarkdownTables.tables(cells))
        .contains(
            "### Other distributions", "| JDK 17: double | ", "0 of 80", "relative to the peer");
  }

  @Test
  void aTimeThatStillMovedIsMarkedInEveryOutputAndStored() throws IOException {
    SpeedPart part = SpeedPart.all().get(0);
    ConfigNode entry = part.definition().items("experiments").get(0);
    Ablation ablation = part.ablation(entry, Map.of("sizes", 100), directory);
    MadeUpForks.addRounds(ablation.comparisons().get(0), row -> List.of(14.0, 1.2));
    Path file = directory.resolve("part.json");
    new SavedPart(part.cells(ablation, null)).write(file);

    List<Cell> cells = SavedPart.read(file).outcomes();
    assertThat(MarkdownTables.tables(cells)).contains("| JDK 17: int | 1.00 † |");
    assertThat(cells.get(0).figures()).containsEntry("settled", false);
    assertThat(SpeedReport.of(cells).warnings()).singleElement().asString().contains("moved");
  }

  @ParameterizedTest
  @CsvSource({"0, false, false", "2, true, false", "3, true, true"})
  void noRowNamesInstructionsThatTheCpuLacks(int avxLevel, boolean avx2, boolean avx512) {
    StringWriter said = new StringWriter();
    List<String> parts =
        SpeedPart.runnable(SpeedPart.all(), avxLevel, new PrintWriter(said)).stream()
            .map(SpeedPart::name)
            .toList();
    assertThat(parts).contains("old-int", "plain-int");
    assertThat(parts.contains("avx2-int")).isEqualTo(avx2);
    assertThat(parts.contains("avx512-int")).isEqualTo(avx512);
    assertThat(said.toString().contains("AVX2")).isEqualTo(!avx2);
    assertThat(said.toString().contains("AVX-512")).isEqualTo(!avx512);
  }

  @Test
  @EnabledOnOs(architectures = {"amd64", "x86_64"})
  void theAvxLevelIsTheOneThatAJvmUses() {
    assertThat(Jvm.current().with(List.of("-XX:UseAVX=0")).avxLevel()).isZero();
    assertThat(Jvm.current().with(List.of("-XX:UseAVX=1")).avxLevel()).isOne();
  }

  @Test
  void aStoredPartOpensWholeAndItsTableShowsNoTarget() throws Exception {
    SavedPart saved = SavedPart.read(Path.of(getClass().getResource("part-1.json").toURI()));
    // Student's t for three forks is 4.303, and their standard deviation is 1.
    assertThat(MarkdownTables.tables(saved.outcomes()))
        .contains("| JDK 17: int | 6.00 ± 2.48 | 4.00 ± 0.00 |");
    assertThat(saved.outcomes()).map(Cell::target).containsOnly(5.0);
    Path copy = directory.resolve("copy.json");
    new SavedPart(saved.outcomes()).write(copy);
    assertThat(SavedPart.read(copy)).isEqualTo(saved);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{", "[]", "{\"format\":1}", "{\"format\":2,\"outcomes\":[]}"})
  void anyOtherFileIsRefused(String text) throws Exception {
    Path file = Files.writeString(directory.resolve("part.json"), text);
    assertThatThrownBy(() -> SavedPart.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("part.json");
  }

  @Test
  void aFreshJvmReportsItsTimeSoFarAtEachTotal() {
    double[] millis = FreshJvm.millis(Jvm.current(), true, 100, List.of(100, 5000));
    assertThat(millis).hasSize(2);
    assertThat(millis[0]).isPositive().isLessThan(millis[1]);
  }
}
