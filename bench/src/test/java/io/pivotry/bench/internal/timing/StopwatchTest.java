package io.pivotry.bench.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pivotry.bench.internal.cli.CliRun;
import io.pivotry.bench.internal.cli.RunFailedException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StopwatchTest {
  private static final Workload KEYS = new Workload.Given("mine", new int[] {3, 1, 2});

  enum Faulty implements Contestant {
    IDLE,
    ENDLESS;

    @Override
    public String label() {
      return name();
    }

    @Override
    public Consumer<Object> start(ElementType type) {
      return keys -> {
        while (this == ENDLESS) {
          LockSupport.park();
        }
      };
    }
  }

  private static Timing time(Contestant contestant, Duration timeout) {
    return new Stopwatch(Jvm.current(), new Effort(1, 0, 1, Duration.ofMillis(1), timeout))
        .time(List.of(contestant), KEYS, () -> {})
        .get(0);
  }

  @Test
  void aWrongResultGivesNoTime() {
    assertThatThrownBy(() -> time(Faulty.IDLE, Duration.ofMinutes(1)))
        .isInstanceOf(RunFailedException.class)
        .hasMessageStartingWith("IDLE on mine, int, n = 3: wrong result");
  }

  @Test
  void aSorterThatDoesNotEndIsStopped() {
    assertThatThrownBy(() -> time(Faulty.ENDLESS, Duration.ofMillis(100)))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("stopped after");
  }

  @Test
  void benchSetsASorterAgainstTheJdk() throws IOException {
    CliRun run =
        CliRun.of(
            "bench --sorter kushagra --n 50 --forks 1 --warmups 0 --iterations 2 --time 1ms --no-fastutil --format json"
                .split(" "));
    assertThat(run.status()).as(run.err()).isZero();
    JsonNode rows = new ObjectMapper().readTree(run.out());
    assertThat(rows.findValuesAsText("sorter")).containsExactly("kushagra", "Arrays.sort");
    assertThat(rows.at("/0/vs_jdk").asDouble())
        .isCloseTo(
            rows.at("/1/ns_per_key").asDouble() / rows.at("/0/ns_per_key").asDouble(),
            withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --n 0                               | --n: expected 1 to
          --forks 0                           | --forks: expected 1 to
          --time 5                            | with its unit
          --input unifrom                     | did you mean 'uniform'
          --n 100000000 --jvm-flag=-Xmx64m    | needs a heap of
          --jvm-flag=-XX:+NoSuchFlag          | NoSuchFlag
          --jvm no-such-jdk                   | expected a JDK
          """)
  void benchRefusesAtOnce(String options, String message) {
    CliRun run = CliRun.of(("bench " + options).split(" "));
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(2);
  }
}
