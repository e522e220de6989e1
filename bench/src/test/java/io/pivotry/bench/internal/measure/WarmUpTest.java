package io.pivotry.bench.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.data.Distribution;
import io.pivotry.bench.internal.data.Input;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Warms up made-up rows, on a clock on which a round takes 20 ms. The JIT is always idle. */
class WarmUpTest {
  private static final int SIZE = 1_000_000;
  private static final Input GENERATED =
      new Input.Generated(Distribution.SAW, DataType.INT, SIZE, 1);

  /** A steady row, and one whose time depends on the calls since it first met the whole input. */
  private static final class MadeUpRows implements WarmUp.Rounds {
    final List<Integer> sizes = new ArrayList<>();
    final IntToDoubleFunction timeByCalls;
    int calls;

    MadeUpRows(Map<String, ?> timing, IntToDoubleFunction timeByCalls) throws IOException {
      this(GENERATED, timing, timeByCalls);
    }

    MadeUpRows(Input input, Map<String, ?> timing, IntToDoubleFunction timeByCalls)
        throws IOException {
      this.timeByCalls = timeByCalls;
      WarmUp warmUp = new WarmUp(this, TimingSettings.DEFAULT.with(timing), input, 2);
      warmUp.leadIn();
      warmUp.settle();
    }

    @Override
    public double[] run(int size) {
      sizes.add(size);
      calls += sizes.contains(SIZE) ? 10 * SIZE / size : 0;
      return new double[] {5, time()};
    }

    double time() {
      return timeByCalls.applyAsDouble(calls);
    }

    @Override
    public boolean jitIsIdle() {
      return true;
    }

    @Override
    public long nanoTime() {
      return 20_000_000L * sizes.size();
    }
  }

  /** The whole input makes the JIT throw away what it has compiled for the lead-in. */
  @ParameterizedTest
  @ValueSource(ints = {50, 600, 5000})
  void aRowThatIsSlowAndSteadyUntilItHasMadeManyCallsGetsWarm(int needed) throws IOException {
    MadeUpRows rows = new MadeUpRows(Map.of(), calls -> calls < needed ? 14 : 1.2);
    assertThat(rows.time()).isEqualTo(1.2);
    assertThat(rows.sizes).endsWith(SIZE).hasSizeLessThan(20);
  }

  @Test
  void aRowThatGainsInStepsIsWarmedToTheLast() throws IOException {
    assertThat(new MadeUpRows(Map.of(), calls -> Math.max(2, 7 - calls / 10_000)).time())
        .isEqualTo(2);
  }

  @Test
  void aRowThatIsSlowedForAWhileIsWarmedUntilItRecovers() throws IOException {
    assertThat(new MadeUpRows(Map.of(), calls -> calls > 99 && calls < 15_000 ? 9 : 3).time())
        .isEqualTo(3);
  }

  @Test
  void noiseDoesNotProlongIt() throws IOException {
    Random random = new Random(1);
    assertThat(new MadeUpRows(Map.of(), calls -> random.nextInt(4) == 0 ? 30 : 10).sizes)
        .hasSizeLessThan(20);
  }

  @Test
  void aRowThatNeverSettlesIsGivenUpOn() throws IOException {
    assertThat(new MadeUpRows(Map.of(), calls -> Math.exp(-calls / 1e4)).nanoTime() / 1e9)
        .isBetween(8.0, 8.5);
  }

  @Test
  void theJitMeetsSlicesFirstOnlyIfTheyHaveTheShapeOfTheWhole() throws IOException {
    Input inOrder = new Input.Given("file", new int[SIZE], SIZE, false);
    Input shuffled = new Input.Given("file", new int[SIZE], SIZE, true);
    assertThat(new MadeUpRows(inOrder, Map.of(), calls -> 1).sizes).startsWith(SIZE).contains(1000);
    assertThat(new MadeUpRows(shuffled, Map.of(), calls -> 1).sizes).startsWith(1000);
    assertThat(new MadeUpRows(GENERATED, Map.of(), calls -> 1).sizes).startsWith(1000);
  }

  @Test
  void givenRoundsAndALeadInOfZeroSortNoSlices() throws IOException {
    assertThat(new MadeUpRows(Map.of("warmups", 2), calls -> 1).sizes).containsExactly(SIZE, SIZE);
    assertThat(new MadeUpRows(Map.of("lead-in", 0), calls -> 1).sizes).containsOnly(SIZE);
  }
}
