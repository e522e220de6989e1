package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import com.google.common.util.concurrent.Uninterruptibles;
import io.pivotry.api.internal.CostMeter;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.testing.ChildJvm;
import io.pivotry.testing.Primitive;
import io.pivotry.testing.Sorters;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whatever happens to its pool, a parallel sort ends sorted or throws, and only once all is still.
 */
@Tag("jdk")
class PoolStressTest {
  private enum Mishap {
    SHUTDOWN,
    SHUTDOWN_NOW,
    INTERRUPT,
    THROW,
    SHUTDOWN_NOW_AND_THROW
  }

  private static final int N = 70_000;

  /**
   * The meter sees every access to a key, so it can strike at a seeded moment of a numeric sort.
   */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "kushagra", "block-samplesort"})
  void numbersAreSortedThoughThePoolIsShutDown(String name) throws InterruptedException {
    Engine engine = Sorters.engine(Pivotry.sorter(name), KeyType.COUNTED);
    for (int seed = 0; seed < 4; seed++) {
      long[] keys = new Random(seed).longs(N).toArray();
      long[] expected = Primitive.LONG.sorted(keys);
      Saboteur saboteur = new Saboteur(Mishap.SHUTDOWN_NOW, seed);
      CostMeter meter =
          new CostMeter() {
            @Override
            public void access(long cell) {
              saboteur.step();
            }
          };
      assertThat(saboteur.watch(() -> engine.parallelSort(keys, meter, 0, N, saboteur.pool)))
          .isNull();
      assertArrayEquals(expected, keys, "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource
  void objectsAreSortedOrLeftAsTheyWere(Mishap mishap) throws InterruptedException {
    for (int seed = 0; seed < 4; seed++) {
      Integer[] a = new Random(seed).ints(N).boxed().toArray(Integer[]::new);
      Integer[] expected = a.clone();
      Saboteur saboteur = new Saboteur(mishap, seed);
      Comparator<Integer> order =
          (x, y) -> {
            saboteur.step();
            return x.compareTo(y);
          };
      Throwable thrown = saboteur.watch(() -> Pivotry.parallelSort(a, order, saboteur.pool));
      if (mishap.name().endsWith("THROW")) {
        assertThat(thrown).as("seed %s", seed).isSameAs(saboteur.failure);
      } else {
        assertThat(thrown).as("seed %s", seed).isNull();
        Arrays.sort(expected);
      }
      assertArrayEquals(expected, a, "seed " + seed);
    }
  }

  @Test
  void aCommonPoolWithoutThreadsLeavesTheWorkToItsCallers() throws Exception {
    ChildJvm.run(EightCallers.class, "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0");
  }

  @Test
  void theCommonPoolGivenInsideAnotherPoolStartsNoOtherThread() throws Exception {
    ChildJvm.run(InAnotherPool.class, "-Djava.util.concurrent.ForkJoinPool.common.parallelism=1");
  }

  static final class EightCallers {
    public static void main(String[] args) throws Exception {
      List<FutureTask<?>> callers = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        Random random = new Random(i);
        Runnable sorts =
            () -> {
              for (int round = 0; round < 20; round++) {
                long[] keys = random.longs(N).toArray();
                Pivotry.parallelSort(keys);
                assertThat(keys).isSorted();
              }
            };
        callers.add(new FutureTask<>(sorts, null));
        new Thread(callers.get(i)).start();
      }
      for (FutureTask<?> caller : callers) {
        caller.get();
      }
    }
  }

  static final class InAnotherPool {
    public static void main(String[] args) {
      Integer[] a = new Random(1).ints(N).boxed().toArray(Integer[]::new);
      Comparator<Integer> onlyInPools =
          (x, y) -> {
            assertThat(ForkJoinTask.inForkJoinPool()).isTrue();
            return x.compareTo(y);
          };
      Runnable sort = () -> Pivotry.parallelSort(a, onlyInPools, ForkJoinPool.commonPool());
      CompletableFuture.runAsync(sort, new ForkJoinPool(1)).join();
      assertThat(a).isSorted();
    }
  }

  /**
   * Causes a mishap at a seeded step of a sort, and then lingers there as a slow comparator would.
   */
  private static final class Saboteur {
    final RuntimeException failure = new IllegalStateException();
    final ForkJoinPool pool;
    private final Thread caller = Thread.currentThread();
    private final AtomicLong steps = new AtomicLong();
    private final Mishap mishap;
    private final int seed;
    private final long moment;
    private volatile boolean over;
    private volatile boolean workedAfterwards;

    Saboteur(Mishap mishap, int seed) {
      SplittableRandom random = new SplittableRandom(seed);
      this.mishap = mishap;
      this.seed = seed;
      pool = new ForkJoinPool(random.nextInt(2, 5));
      moment = random.nextInt(1, 5 * N);
    }

    void step() {
      if (steps.incrementAndGet() == moment) {
        switch (mishap) {
          case SHUTDOWN -> pool.shutdown();
          case SHUTDOWN_NOW, SHUTDOWN_NOW_AND_THROW -> pool.shutdownNow();
          case INTERRUPT -> List.of(caller, Thread.currentThread()).forEach(Thread::interrupt);
          case THROW -> {}
        }
        Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(30));
        if (mishap.name().endsWith("THROW")) {
          throw failure;
        }
      }
      if (over) {
        workedAfterwards = true;
      }
    }

    /** Runs a sort, requires that no work outlasts it, and returns what it threw. */
    Throwable watch(Runnable sort) throws InterruptedException {
      Throwable thrown = catchThrowable(sort::run);
      over = true;
      assertThat(Thread.interrupted()).as("seed %s", seed).isEqualTo(mishap == Mishap.INTERRUPT);
      pool.shutdown();
      assertThat(pool.awaitTermination(2, TimeUnit.MINUTES)).isTrue();
      assertThat(steps.get()).isGreaterThanOrEqualTo(moment);
      assertThat(workedAfterwards).as("work after the end, seed %s", seed).isFalse();
      return thrown;
    }
  }
}
