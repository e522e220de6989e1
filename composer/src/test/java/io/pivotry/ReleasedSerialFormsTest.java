package io.pivotry;

import static io.pivotry.ComposerAssertions.assertSorts;
import static io.pivotry.ComposerAssertions.deserialize;
import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens the compositions and pivots that each release serialized. */
@Tag("jdk")
class ReleasedSerialFormsTest {
  private static Path file(String name) throws Exception {
    return Path.of(ReleasedSerialFormsTest.class.getResource(name).toURI());
  }

  private static Map<?, ?> open(String release, String name) throws Exception {
    return (Map<?, ?>) deserialize(Files.readAllBytes(file(release + "/" + name)));
  }

  private static String withAutoOfThen(String text) {
    return text.replaceAll(
        "(?<![-\\w])auto(?![-\\w.])(?=[ ,]|$)(?<!method = auto)", "auto-of-then");
  }

  /** The file maps each preset, each sorter of the config and each block to its composition. */
  @ParameterizedTest
  @CsvSource({
    "release-1.0.0, release-1.0.conf, 47",
    "release-1.1.0, release-1.1.0/sorters.conf, 56"
  })
  void compositionsAreWhatTheirNamesAndBlocksSay(String release, String config, int size)
      throws Exception {
    Composer composer = Composer.builder().addConfig(file(config)).build();
    Composer then =
        Composer.builder()
            .addConfig(
                ConfigFactory.parseString(
                    withAutoOfThen(Files.readString(file("release-1.1.0/auto.conf")))))
            .addConfig(ConfigFactory.parseString(withAutoOfThen(Files.readString(file(config)))))
            .build();
    Map<?, ?> stored = open(release, "compositions.ser");
    assertThat(stored).hasSize(size);
    stored.forEach(
        (source, composition) -> {
          // A changed auto is stored with all its cases, so it stays the auto of its release.
          boolean namesAuto = composition.toString().contains("= auto");
          assertThat(composition)
              .as("%s", source)
              .isEqualTo(
                  namesAuto
                      ? composer.composition((String) source)
                      : then.composition(withAutoOfThen((String) source)));
          assertSorts(((Composition) composition).sorter());
        });
  }

  /** A setting that the reader drops would pass the test above, as both sides would lose it. */
  @ParameterizedTest
  @ValueSource(strings = {"release-1.0.0", "release-1.1.0"})
  void compositionsThatDifferedStillDiffer(String release) throws Exception {
    Map<?, ?> stored = open(release, "compositions.ser");
    List<String> lines = Files.readAllLines(file(release + "/blocks.txt"));
    assertThat(lines.subList(1, lines.size()))
        .<Object>map(stored::get)
        .doesNotContainNull()
        .doesNotHaveDuplicates();
  }

  /** The file holds the pivots that several compositions chose from one sample. */
  @ParameterizedTest
  @CsvSource({"release-1.0.0, 3", "release-1.1.0, 4"})
  void pivotsKeepTheirValuesAndGroups(String release, int size) throws Exception {
    long large = 1L << 40;
    Map<?, ?> stored = open(release, "pivots.ser");
    assertThat(stored).hasSize(size);
    for (Object value : stored.values()) {
      Pivots pivots = (Pivots) value;
      assertThat(pivots.toArray()).containsExactly(-20, 50, large);
      assertThat(pivots.groups()).isEqualTo(4);
      assertThat(LongStream.of(-21, -20, 49, 50, large - 1, large).mapToInt(pivots::groupOf))
          .containsExactly(0, 1, 1, 2, 2, 3);
    }
  }
}
