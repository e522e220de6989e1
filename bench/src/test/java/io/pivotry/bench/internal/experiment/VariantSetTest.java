package io.pivotry.bench.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.bench.internal.cli.CliRun;
import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.experiment.Experiment.Variant;
import io.pivotry.bench.internal.measure.Operation;
import io.pivotry.bench.internal.measure.Row;
import io.pivotry.bench.internal.measure.TimedSorter;
import io.pivotry.internal.workbench.ConfigNode;
import io.pivotry.internal.workbench.SorterCatalog;
import io.pivotry.internal.workbench.SorterSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantSetTest {
  private static final SorterCatalog CATALOG = SorterCatalog.builtIn();

  private static final String BY_TYPE =
      """
      base = mine
      sorters.mine.cases = [
        { when.keys = int, use = classic }
        { when.keys = long, use = ybb }
        { use = samplesort }
      ]
      """;

  private static Experiment read(String text) {
    return ExperimentReader.read(ConfigNode.read(text, "e.conf"), Path.of("e.conf"), CATALOG);
  }

  @ParameterizedTest
  @CsvSource({"LIST,SORT", "LIST,SMALLEST", "TEXT,SORT", "INT,ARGSORT", "INT,SELECT", "INT,SORT"})
  void theBaseIsTheNamedSorterAndAVariantIsAllOfItWithOneSet(DataType type, Operation operation) {
    VariantSet set = new VariantSet(read("base = auto, vary.before = [[runs]]"), type, operation);

    assertThat(set.rows.get(0).sorter())
        .isEqualTo(TimedSorter.of(CATALOG.sorter("auto"), List.of()));
    SorterSpec variant = set.sorters.get(set.rows.get(1));
    SorterSpec bySet = CATALOG.sorter("use = auto, set.before = [runs]");
    for (DataType any : DataType.values()) {
      assertThat(variant.resolve(any.keyClass())).isEqualTo(bySet.resolve(any.keyClass()));
    }
  }

  @Test
  void theControlIsTheVariantWithoutAChange() {
    VariantSet set =
        new VariantSet(
            read(
                "base = auto, variants.none.specialize = unroll, variants.none.jvm-flags = -Xss2m"),
            DataType.INT,
            Operation.SORT);
    assertThat(set.rows.get(set.rows.size() - 1).sorter()).isEqualTo(set.rows.get(1).sorter());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rearranger = block-hoare | INT    | SORT         |
          rearranger = block-hoare | INT    | ARGSORT      | keys = [long]
          rearranger = lomuto      | LONG   | SORT         |
          rearranger = lomuto      | OBJECT | SORT_BY_LONG |
          rearranger = lomuto      | LIST   | SORT         | lomuto
          rearranger.store = false | OBJECT | SORT         |
          rearranger.store = false | LIST   | SORT         |
          rearranger.store = false | INT    | SORT         | no such setting
          """)
  void onlyTheCasesThatRunCanRefuseAChange(
      String change, DataType type, Operation operation, String reason) {
    VariantSet set = new VariantSet(read(BY_TYPE + "vary." + change), type, operation);
    if (reason == null) {
      assertThat(set.rows).map(Row::label).contains(change);
    } else {
      assertThat(set.refusals.get(change)).contains(reason);
    }
  }

  @ParameterizedTest
  @CsvSource({"network", "insertion", "heap", "jdk"})
  void varyTakesEverySmallSorterThatSetTakes(String name) {
    SorterSpec bySet = CATALOG.sorter("use = auto, set.last.below.use = " + name);
    Experiment experiment = read("base = auto, vary.last.below.use = [" + name + "]");
    VariantSet set = new VariantSet(experiment, DataType.LONG, Operation.SORT);
    assertThat(set.refusals).isEmpty();
    assertThat(set.sorters.get(set.rows.get(1)).resolve(long.class))
        .isEqualTo(bySet.resolve(long.class));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vary { rearranger = [permute], rearranger.size = [64] }         | rearranger = permute; rearranger.size = 64
          vary { rearranger.size = [64], rearranger = [permute] }         | rearranger = permute; rearranger.size = 64
          vary.Rearranger : permute, vary { Rearranger { size = 64 } }    | rearranger = permute; rearranger.size = 64
          vary { below.use = [heap], below { use.pivots = [2] } }         | below.use = heap; below.use.pivots = 2
          vary { "sampler" = [{ type = tau }], sampler.gap = [1] }        | sampler = { type = tau }; sampler.gap = 1
          vary { last.below = [heap], last.below.size = [9] }             | last.below = heap; last.below.size = 9
          """)
  void aPartAndItsOptionsCanBothBeVaried(String vary, String labels) {
    Experiment experiment = read("base = ips4o\n" + vary);
    assertThat(experiment.variants()).map(Variant::label).containsOnly(labels.split("; "));
    assertThat(read(experiment.text()).variants()).hasSameElementsAs(experiment.variants());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          variants."v 1.0" { rearranger = block, rearranger.size = 64 }
          variants.v { rearranger.size = 64, rearranger = block }
          vary { rearranger = [block], rearranger.size = [64] }, combine = product
          """)
  void anOptionGoesToThePartThatIsSetWithIt(String text) {
    VariantSet set = new VariantSet(read("base = ybb\n" + text), DataType.INT, Operation.SORT);
    assertThat(set.variants.values())
        .map(set.sorters::get)
        .containsExactly(CATALOG.sorter("use = ybb, set.rearranger { type = block, size = 64 }"));
  }

  @Test
  void everyValueIsMeasuredOrListedWithItsReason(@TempDir Path directory) throws IOException {
    Path own =
        Files.writeString(
            directory.resolve("e.conf"),
            BY_TYPE + "vary { pivots = [1, 2], rearranger.size = [8] }, peers = [heap scan]");
    CliRun run = CliRun.of("ablate", own.toString(), "--dry-run");
    assertThat(run.out()).contains("pivots = 2");
    assertThat(run.err())
        .contains(
            "pivots = 1: on these keys it is the same as “mine (base)”",
            "rearranger.size = 8: ",
            "heap scan: it has no sort for int keys");

    try (Stream<Path> examples = Files.list(Path.of("../examples/experiments"))) {
      for (Path file : examples.filter(each -> each.toString().endsWith(".conf")).toList()) {
        CliRun listed = CliRun.of("ablate", file.toString(), "--dry-run");
        assertThat(listed.out() + listed.err())
            .contains(
                ExperimentReader.read(file, CATALOG).variants().stream()
                    .map(Variant::label)
                    .toList());
      }
    }
  }
}
