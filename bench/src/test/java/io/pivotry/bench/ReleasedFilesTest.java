package io.pivotry.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pivotry.Composer;
import io.pivotry.bench.internal.cli.CliRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The files that the commands of each release wrote still serve today's commands. */
class ReleasedFilesTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path directory;

  @ParameterizedTest
  @EnumSource
  void theConfigThatTuneWroteOpens(Release release) {
    Composer composer = Composer.builder().addConfig(release.file("tuned.conf")).build();
    assertThat(composer.composition("tuned")).isEqualTo(composer.composition("auto"));
  }

  @ParameterizedTest
  @CsvSource({"V1_0, ../internal/experiment/experiment-1.0.conf, 27", "V1_1, experiment.conf, 31"})
  void theExperimentHasTheRowsOfItsStoredResults(Release release, String file, int size)
      throws IOException {
    Path experiment = release.file(file);
    JsonNode rows = json("ablate", experiment.toString(), "--dry-run", "--format", "json");
    JsonNode results = JSON.readTree(release.file("ablate/results.json").toFile());
    List<JsonNode> stored = results.findParents("ns_per_key");
    assertThat(rows).hasSize(size).hasSameSizeAs(stored);
    for (int i = 0; i < stored.size(); i++) {
      for (String column : List.of("sorter", "input", "type", "n")) {
        assertThat(rows.get(i).required(column)).isEqualTo(stored.get(i).required(column));
      }
    }
  }

  @Test
  void theSortersInStoredResultsOpenAsThoseOfTheExperiment() throws IOException {
    Composer composer = Composer.create();
    assertThat(storedSorters(Release.V1_0))
        .map(composer::composition)
        .hasSize(12)
        .startsWith(composer.composition("pivots = 3, sampler = equidistant"))
        .endsWith(composer.composition("samplesort"));
    assertThat(storedSorters(Release.V1_1))
        .map(composer::composition)
        .contains(
            composer.composition("pivots = 3, sampler = equidistant, before = [outliers]"),
            composer.composition("pdqsort"));
  }

  private static List<String> storedSorters(Release release) throws IOException {
    return JSON.readTree(release.file("ablate/results.json").toFile()).findValuesAsText("config");
  }

  @ParameterizedTest
  @EnumSource
  void aRunInAStoredDirectoryKeepsTheJournalAndTheColumns(Release release) throws IOException {
    Path journal = Files.copy(release.file("ablate/journal"), directory.resolve(".journal"));
    Path csv = Files.copy(release.file("ablate/results.csv"), directory.resolve("results.csv"));
    Files.copy(release.file("ablate/results.json"), directory.resolve("results.json"));
    String figures = Files.readString(journal);
    String header = Files.readAllLines(csv).get(0);
    Path experiment =
        Files.writeString(
            directory.resolve("short.conf"),
            """
            base = classic, sizes = 100, trials = 1, profile = %s
            timing { forks = 1, warmups = 0, iterations = 1, time = 1ms }
            """
                .formatted(header.contains("stage")));

    json("ablate", experiment.toString(), "--out", directory.toString(), "--format", "json");

    assertThat(Files.readString(journal)).startsWith(figures);
    assertThat(Files.readString(csv)).contains("classic (base)");
    assertThat(Files.readAllLines(csv).get(0).split(",")).containsSubsequence(header.split(","));
  }

  @ParameterizedTest
  @CsvSource({"V1_0, old-cold|old-starts-fresh", "V1_1, old-selection|old-specializer"})
  @DisabledOnOs(OS.WINDOWS)
  void speedPrintsItsStoredPartsWithoutMeasuring(Release release, String parts) throws IOException {
    for (String part : parts.split("\\|", -1)) {
      Files.copy(release.file("speed/" + part + ".json"), directory.resolve(part + ".json"));
    }
    JsonNode rows =
        json(
            "speed",
            "--only=" + parts,
            "--out=" + directory,
            "--jdk17=" + stubJava(17),
            "--jdk25=" + stubJava(25),
            "--format=json");
    JsonNode printed = JSON.readTree(release.file("speed-output.json").toFile());
    assertThat(rows).hasSameSizeAs(printed);
    for (int i = 0; i < printed.size(); i++) {
      assertThat(rows.get(i).properties()).containsAll(printed.get(i).properties());
    }
  }

  /** Writes a launcher that only prints a version, so that nothing can be measured with it. */
  private Path stubJava(int version) throws IOException {
    String script = "#!/bin/sh\necho 'Stub VM (build " + version + ")'\n";
    Path java = Files.writeString(directory.resolve("java" + version), script);
    assertThat(java.toFile().setExecutable(true)).isTrue();
    return java;
  }

  private static JsonNode json(String... args) throws IOException {
    CliRun run = CliRun.of(args);
    assertThat(run.status()).as(run.err()).isZero();
    return JSON.readTree(run.out());
  }
}
