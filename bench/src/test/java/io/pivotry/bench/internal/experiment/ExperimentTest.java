package io.pivotry.bench.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.pivotry.bench.internal.cli.CliRun;
import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.measure.Operation;
import io.pivotry.bench.internal.measure.Row;
import io.pivotry.bench.internal.measure.Workload;
import io.pivotry.internal.workbench.SorterCatalog;
import io.pivotry.internal.workbench.SorterSpec;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExperimentTest {
  private static final SorterCatalog CATALOG = SorterCatalog.builtIn();

  @TempDir Path directory;

  private Path file(String text) throws IOException {
    return Files.writeString(directory.resolve("e.conf"), text);
  }

  private static VariantSet forLongs(Experiment experiment) {
    return new VariantSet(experiment, DataType.LONG, Operation.SORT);
  }

  @Test
  void theFileOfTheFirstReleaseStillOpens() throws URISyntaxException {
    Path file = Path.of(getClass().getResource("experiment-1.0.conf").toURI());
    Experiment experiment = ExperimentReader.read(file, CATALOG);
    assertThat(forLongs(experiment).rows)
        .map(Row::label)
        .containsExactly(
            "mine (base)",
            "pivots = 1, rearranger = exchange",
            "pivots = 1, rearranger = lomuto",
            "pivots = 7, rearranger = exchange",
            "wide",
            "samplesort",
            "Arrays.sort",
            "fastutil radixSort",
            "fastutil quickSort",
            "control");
    assertThat(forLongs(experiment).refusals.values())
        .singleElement()
        .asString()
        .contains("lomuto");
    assertThat(experiment.workloads())
        .map(Workload::toString)
        .containsExactly("few, long, n = 1,000", "prices, double, n = 2", "prices, double, n = 3");
    assertThat(experiment.workloads().get(2).input().array(0))
        .isEqualTo(new double[] {2.5, 0.75, 1});
    assertThat(experiment.timing())
        .extracting("forks", "warmups", "iterations", "time", "timeout")
        .containsExactly(2, 1, 4, Duration.ofMillis(20), Duration.ofMinutes(1));
    assertThat(experiment.seed()).isEqualTo(7);
    assertThat(experiment.trials()).isEqualTo(2);
  }

  @Test
  void theTextInTheReportRepeatsTheExperiment() throws IOException {
    Experiment first = ExperimentReader.builtIn(CATALOG);
    Experiment again = ExperimentReader.read(file(first.text()), CATALOG);
    assertThat(forLongs(again).rows).hasSameElementsAs(forLongs(first).rows);
    assertThat(again.workloads()).isEqualTo(first.workloads());
  }

  @Test
  void everyExampleHasValidVariants() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../examples/experiments"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".conf")))
          .hasSizeGreaterThanOrEqualTo(6)
          .allSatisfy(
              file -> {
                VariantSet set = forLongs(ExperimentReader.read(file, CATALOG));
                assertThat(set.variants).hasSizeGreaterThan(2 * set.refusals.size());
              });
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          classic    | Classifier.Tree = extremal            | ${sorters.classic} { classifier { type = fixed, tree = extremal } }
          classic    | sampler = ninther                     | ${sorters.classic} { sampler = ninther }
          introsort  | sampler { type = first }              | ${sorters.classic}
          classic    | classifier = digit                    | ${sorters.classic} { classifier = digit, sampler = null }
          exchange-4 | last.pivots = 5                       | ${sorters.exchange-4} { below.use = ${sorters.kushagra} { pivots = 5 } }
          exchange-4 | below.use.below.size = 9              | ${sorters.exchange-4} { below.use = ${sorters.kushagra} { below.size = 9 } }
          classic    | last.below.size = 9, specialize = off | ${sorters.classic} { below.size = 9, specialize = off }
          """)
  void aChangeGivesTheSorterThatOneWouldWriteByHand(String base, String changes, String expected)
      throws IOException {
    String text = "base = %s\nvariants.v { %s }\nsorters.expected = %s";
    Experiment experiment =
        ExperimentReader.read(file(text.formatted(base, changes, expected)), CATALOG);
    VariantSet set = forLongs(experiment);
    assertThat(set.variants.values())
        .map(set.sorters::get)
        .containsExactly(experiment.base().catalog().sorter("expected"));
  }

  @Test
  void eachShortcutAndPartOfAutoCanBeTakenOutAlone() throws IOException {
    String text =
        """
     base = auto
     vary {
       before = [[outliers, counting-sort], [runs, counting-sort], [runs, outliers]]
       classifier = [branchless]
       rearranger = [permute]
       last.classifier.skew = [true]
       last.rearranger = [two-pass]
       last.below.use = [heap]
     }
     """;
    Experiment experiment = ExperimentReader.read(file(text), CATALOG);
    // Where longs take the vector path, this is the case that the other JVMs run.
    SorterSpec scalar = CATALOG.sorter("auto").resolveCounted();
    assertThat(experiment.variants())
        .hasSize(8)
        .map(variant -> scalar.with(variant.changes()))
        .doesNotHaveDuplicates()
        .doesNotContain(scalar);
  }

  @ParameterizedTest
  @EnumSource
  void autoIsWrittenOutAsWhatItStandsFor(DataType type) {
    SorterSpec resolved = CATALOG.sorter("auto").resolve(type.keyClass());
    assertThat(resolved.with(Map.of())).isEqualTo(resolved);
  }

  @Test
  void everyTypeMeetsEveryOperationThatItHas() throws IOException {
    Experiment experiment =
        ExperimentReader.read(
            file(
                """
        base = kushagra, sizes = 10, types = [long, string, object], operations = [select, parallelSort, argsort]
        vary.classifier = [digit]
        """),
            CATALOG);
    Ablation ablation = new Ablation(experiment);

    assertThat(experiment.workloads())
        .map(Workload::kind)
        .contains(
            "uniform, long, select",
            "uniform, text, select",
            "uniform, text, parallelSort",
            "uniform, object, parallelSort");
    assertThat(experiment.notes())
        .contains("There is no argsort for text keys, so that is left out.");
    assertThat(Tables.names(ablation))
        .extracting("sorter", "operation")
        .contains(tuple("Arrays.sort", "select"), tuple("Arrays.parallelSort", "parallelSort"));
    assertThat(Tables.invalid(ablation))
        .extracting("sorter", "type")
        .containsOnly(tuple("classifier = digit", "object"), tuple("Arrays.sort", "long"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          size = [10]                        | e.conf:2: unknown key 'size'
          vary.pivot = [1]                   | did you mean 'pivots'
          vary.classifier.tre = [balanced]   | did you mean 'tree'
          vary.rearranger = [lomotu]         | did you mean 'lomuto'
          vary.below.use = [insertoin]       | did you mean 'insertion'
          vary.specialize = [none]           | vary.specialize
          vary.pivots = []                   | at least one value
          vary.pivots = [null]               | expected a value
          vary.pivots = [two]                | vary.pivots
          variants.v = classic               | expected a block
          timing.fork = 1                    | did you mean 'forks'
          timing.time = 200                  | with its unit
          timing.precision = 0.03            | a percentage
          operations = [selcet]              | did you mean 'select'
          operations = argsort, types = text | none of these
          variants.v.operation = sotr        | did you mean 'sort'
          variants.v.jvm-flag = x            | unknown key 'jvm-flag'
          sizes = [0]                        | sizes
          types = [natural]                  | types
          seed = 1.5                         | a whole number
          inputs = [zipff]                   | did you mean 'zipf'
          inputs = ["a.csv"]                 | { file = "a.csv" }
          inputs = [{ file = none.csv }]     | no such file
          inputs = [{ file = a, colum = 1 }] | did you mean 'column'
          """)
  void aMistakeIsNamedWithItsPlace(String line, String message) throws IOException {
    CliRun run = CliRun.of("ablate", file("base = classic\n" + line).toString(), "--dry-run");
    assertThat(run.err()).contains("e.conf:2", message);
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void whatIsPastALimitIsRefusedBeforeAnythingIsWritten() throws IOException {
    String forty = IntStream.rangeClosed(1, 40).boxed().toList().toString();
    String sweep = "base = classic, vary { pivots = %s, below.size = %1$s }".formatted(forty);
    Map<String, String> refusals =
        Map.of(
            sweep + ", combine = product",
            "1600 variants, and the limit is 1000",
            sweep + ", types = [int, long, float, double], sizes = " + forty,
            "rows, and the limit is 10000");
    for (var refusal : refusals.entrySet()) {
      Path out = directory.resolve("out");
      CliRun run = CliRun.of("ablate", file(refusal.getKey()).toString(), "--out", out.toString());
      assertThat(run.err()).contains(refusal.getValue());
      assertThat(run.status()).isEqualTo(2);
      assertThat(out).doesNotExist();
    }
  }
}
