package io.pivotry.bench.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimingTest {
  private static Timing ofForks(double... means) {
    return new Timing(Arrays.stream(means).mapToObj(x -> List.of(x - 0.5, x + 0.5)).toList());
  }

  @Test
  void theIntervalIsStudentsOverTheForks() {
    Timing timing = ofForks(9, 10, 11);
    assertThat(timing.forks()).containsExactly(9.0, 10.0, 11.0);
    assertThat(timing.mean()).isEqualTo(10);
    // The tables give 4.303 for two degrees of freedom.
    assertThat(timing.error()).isCloseTo(4.303 / Math.sqrt(3), within(1e-3));
  }

  @Test
  void oneForkFallsBackOnItsIterations() {
    assertThat(ofForks(10).error()).isCloseTo(12.706 * 0.5, within(1e-3));
  }

  @Test
  void oneValueShowsNothing() {
    Ratio ratio = new Timing(List.of(List.of(1.0))).speedupOver(new Timing(List.of(List.of(9.0))));
    assertThat(ratio.value()).isEqualTo(9);
    assertThat(ratio.clearlyFaster() || ratio.clearlySlower()).isFalse();
  }

  @Test
  void aDifferenceIsClearExactlyIfTheIntervalsAreApart() {
    Timing base = ofForks(99, 100, 101); // 97.52 to 102.48
    assertThat(ofForks(94, 95, 96).speedupOver(base).clearlyFaster()).isTrue();
    assertThat(ofForks(94.1, 95.1, 96.1).speedupOver(base).clearlyFaster()).isFalse();
    assertThat(ofForks(103.9, 104.9, 105.9).speedupOver(base).clearlySlower()).isFalse();
    assertThat(ofForks(104, 105, 106).speedupOver(base).clearlySlower()).isTrue();
    assertThat(ofForks(49, 50, 51).speedupOver(base)).hasToString("2.00x (1.86 to 2.16)");
  }
}
