package io.pivotry.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.KeyType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Races engines that only move a simulated clock, by so many nanoseconds per key. */
class SimdSpeedCheckTest {
  private static final int COLD_NANOS = 150;

  private final SimulatedPace pace = new SimulatedPace();

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          # candidate: warm time, keys until warm; the portable engine's keys until warm; verdict
          8,  0,       0,        true
          8,  1000000, 0,        true
          8,  0,       15000000, true
          45, 0,       0,        false
          45, 0,       3000000,  false
          45, 1000000, 15000000, false
          """)
  void theVerdictIsThatOfTheWarmEngines(int nanos, int coldKeys, int portableCold, boolean passes) {
    SimdSpeedCheck check =
        new SimdSpeedCheck(engine(nanos, coldKeys), engine(10, portableCold), KeyType.DOUBLE, pace);
    assertThat(check.run(Integer.MAX_VALUE)).isEqualTo(passes);
  }

  private Engine engine(int warmNanos, int coldKeys) {
    long[] sorted = {0};
    return pace.engine(keys -> (sorted[0] += keys) <= coldKeys ? COLD_NANOS : warmNanos);
  }
}
