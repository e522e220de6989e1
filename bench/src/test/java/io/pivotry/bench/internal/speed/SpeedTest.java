package io.pivotry.bench.internal.speed;

import static io.pivotry.bench.internal.inputs.Distribution.UNIFORM;
import static io.pivotry.bench.internal.inputs.NumberType.INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pivotry.bench.internal.cli.InputException;
import io.pivotry.bench.internal.inputs.Distribution;
import io.pivotry.bench.internal.timing.Jvm;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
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
  void aSideThatSortsWronglyOrLosesKeysIsCaught() {
    List<Consumer<Object>> faulty = List.of(a -> {}, a -> Arrays.fill((int[]) a, 7));
    for (Consumer<Object> ours : faulty) {
      Match match =
          NumberMatches.match(List.of(UNIFORM.keys(INT, 100, 1)), ours, NumberMatches.jdk(INT));
      match.refill();
      match.play(false);
      match.check();
      match.refill();
      match.play(true);
      assertThatThrownBy(match::check).hasMessageContaining("wrong result");
    }
  }

  @ParameterizedTest
  @CsvSource({"0, false, false", "2, true, false", "3, true, true"})
  void noRowNamesInstructionsThatTheCpuLacks(int avxLevel, boolean avx2, boolean avx512) {
    StringWriter said = new StringWriter();
    List<String> rows =
        SpeedCommand.runnable(Programme.tours(directory), avxLevel, new PrintWriter(said)).stream()
            .flatMap(tour -> tour.duels().stream())
            .map(Duel::row)
            .toList();
    assertThat(rows).contains("JDK 17: int", "JDK 25, no flags: int");
    assertThat(rows.contains("JDK 25, Vector API, AVX2: int")).isEqualTo(avx2);
    assertThat(rows.contains("JDK 25, Vector API, AVX-512: int")).isEqualTo(avx512);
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
  void aStoredPartOpensAndShowsItsMissedTarget() throws Exception {
    Saved saved = Saved.read(Path.of(getClass().getResource("part-1.json").toURI()));
    // Student's t for three forks is 4.303, and their standard deviation is 1.
    assertThat(Markdown.tables(saved.outcomes()))
        .contains("| JDK 17: int | 6.00 ± 2.48 | **4.00 ± 0.00** (5.0) |");
    Path copy = directory.resolve("copy.json");
    new Saved(saved.outcomes()).write(copy);
    assertThat(Saved.read(copy)).isEqualTo(saved);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{", "[]", "{\"format\":1}", "{\"format\":2,\"outcomes\":[]}"})
  void anyOtherFileIsRefused(String text) throws Exception {
    Path file = Files.writeString(directory.resolve("part.json"), text);
    assertThatThrownBy(() -> Saved.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("part.json");
  }
}
