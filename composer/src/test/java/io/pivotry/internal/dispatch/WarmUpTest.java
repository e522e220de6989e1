package io.pivotry.internal.dispatch;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.internal.config.Catalog;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.EngineSource;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Plan;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When a warm-up races and what that costs, on a simulated clock. */
class WarmUpTest {
  private static final int FAST = 3;
  private static final int COLD = 300;
  private static final Plan PLAN =
      Catalog.builtIn()
          .recipe("cases = [{ warm-up = true, use = heap }, { use = insertion }]")
          .plan();

  private final SimulatedPace pace = new SimulatedPace();
  private Dispatcher dispatcher;

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 20})
  void aRaceThatRanOutOfTimeIsRunAgain(int busyMinutes) {
    fastAfter(MINUTES.toNanos(busyMinutes)).raceGently();
    assertThat(isWarm()).isTrue();
  }

  @Test
  void codeThatStaysSlowIsGivenUpAfterGrowingPauses() {
    fastAfter(Long.MAX_VALUE).raceGently();
    assertThat(isWarm()).isFalse();
    List<Long> pauses = pace.sleeps.stream().filter(nanos -> nanos >= SECONDS.toNanos(1)).toList();
    assertThat(pauses).hasSize(4).isSorted().doesNotHaveDuplicates();
    assertThat(pace.worked).isLessThan(SECONDS.toNanos(10));
  }

  @Test
  void theBackgroundTakesAFifthOfACoreAndNeverRestsForLong() {
    fastAfter(0).raceGently();
    assertThat(isWarm()).isTrue();
    long start = pace.sleeps.remove(0);
    assertThat(pace.worked).isLessThan((pace.now() - start) / 4);
    assertThat(pace.sleeps).allMatch(nanos -> nanos < MILLISECONDS.toNanos(50));
  }

  @Test
  void aSlowJitIsAwaitedWithFewColdCalls() {
    fastAfter(SECONDS.toNanos(40)).raceGently();
    assertThat(isWarm()).isTrue();
    assertThat(pace.worked).isLessThan(SECONDS.toNanos(2));
    assertThat(pace.sleeps.subList(1, pace.sleeps.size()))
        .allMatch(nanos -> nanos < MILLISECONDS.toNanos(50));
  }

  @Test
  void aCallerWhoWaitsGetsNoPauses() {
    fastAfter(MILLISECONDS.toNanos(100)).raceAtOnce();
    assertThat(isWarm()).isTrue();
    assertThat(pace.sleeps).isEmpty();
  }

  @Test
  void aCallerWhoWaitsSpeedsUpTheRunningRace() {
    long[] sleepsBefore = {-1};
    warmUp(
            size -> {
              if (sleepsBefore[0] < 0 && pace.sleeps.size() > 3) {
                pace.hurry();
                sleepsBefore[0] = pace.sleeps.size();
              }
              return FAST;
            })
        .raceGently();
    assertThat(isWarm()).isTrue();
    assertThat((long) pace.sleeps.size()).isEqualTo(sleepsBefore[0]);
  }

  /** A benchmark must not see its sorter change later. */
  @Test
  void theVerdictThatACallerWaitedForIsFinal() {
    WarmUp warmUp = fastAfter(SECONDS.toNanos(90));
    warmUp.raceAtOnce();
    long end = pace.now();
    warmUp.raceGently();
    warmUp.raceAtOnce();
    assertThat(isWarm()).isFalse();
    assertThat(pace.now()).isEqualTo(end);
  }

  private boolean isWarm() {
    return dispatcher.situation(true).warm();
  }

  private WarmUp fastAfter(long nanos) {
    return warmUp(size -> pace.now() < nanos ? COLD : FAST);
  }

  private WarmUp warmUp(IntUnaryOperator candidateNanos) {
    Engine candidate = pace.engine(candidateNanos);
    Engine portable = pace.engine(size -> FAST);
    EngineSource source =
        (EngineSource)
            Proxy.newProxyInstance(
                EngineSource.class.getClassLoader(),
                new Class<?>[] {EngineSource.class},
                (proxy, method, arguments) ->
                    method.getName().equals("plan")
                        ? PLAN
                        : arguments[0].equals(PLAN.alternatives().get(0)) ? candidate : portable);
    dispatcher = new Dispatcher(source, KeyType.INT, false);
    return new WarmUp(dispatcher, pace);
  }
}
