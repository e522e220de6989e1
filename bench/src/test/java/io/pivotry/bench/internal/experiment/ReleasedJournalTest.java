package io.pivotry.bench.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.bench.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Reads the journals that the releases wrote. No command can show their figures, because their
 * fingerprints name the jar and the machine that measured them.
 */
class ReleasedJournalTest {
  @ParameterizedTest
  @CsvSource({"V1_0, 72", "V1_1, 157"})
  void everyFigureIsRead(Release release, int entries, @TempDir Path directory) throws IOException {
    Path file = Files.copy(release.file("ablate/journal"), directory.resolve(".journal"));
    List<String> lines = Files.readString(file).strip().lines().toList();
    assertThat(lines).hasSize(entries);

    Journal journal = new Journal(directory, false);
    for (String line : lines) {
      String[] words = line.split("[ \\[\\]]+");
      assertThat(journal.get(words[0]))
          .isEqualTo(Stream.of(words).skip(1).map(Double::valueOf).toList());
    }
  }
}
