package io.pivotry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import com.google.common.util.concurrent.Uninterruptibles;
import io.pivotry.api.Part;
import io.pivotry.api.Sorter;
import io.pivotry.api.Trait;
import io.pivotry.api.internal.CostMeter;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Step;
import io.pivotry.internal.ops.ColdAuto;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.testing.Input;
import io.pivotry.testing.Input.Layout;
import io.pivotry.testing.Input.Values;
import io.pivotry.testing.Operation;
import io.pivotry.testing.Primitive;
import io.pivotry.testing.Sorters;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Parallel sorts and their pools, and one sorter in many threads. */
@Tag("vector")
class ThreadsTest {
  private static final ForkJoinPool FOUR = new ForkJoinPool(4);
  private static final ForkJoinPool THIRTY = new ForkJoinPool(30);
  private static final Input LARGE = Input.shuffled(Primitive.INT, Values.DENSE, 140_000);

  @AfterAll
  static void stopPools() {
    FOUR.shutdown();
    THIRTY.shutdown();
  }

  @ParameterizedTest
  @MethodSource(Sorters.PRESETS)
  void oneSorterServesSixteenThreads(Sorter sorter) throws Exception {
    inSixteenThreads(sorter);
  }

  @Test
  void sixteenThreadsMayBeTheFirstToUseASorter() throws Exception {
    inSixteenThreads(ColdAuto.create());
    inSixteenThreads(Pivotry.sorter("pivots=6, classifier=counting, rearranger=block"));
  }

  @ParameterizedTest
  @MethodSource(Sorters.ALL)
  void aParallelSortEqualsTheSequentialOne(Sorter sorter) {
    Operation.PARALLEL.check(sorter, LARGE);
    Operation.PARALLEL.check(sorter, Input.shuffled(Primitive.INT, Values.FEW, 100_000));
    Operation.PARALLEL.check(sorter, Input.shuffled(Primitive.DOUBLE, Values.CLUSTERS, 10_000));
    Operation.PARALLEL_OBJECTS.check(sorter, Input.shuffled(Primitive.INT, Values.FEW, 10_000));
  }

  /** Each stripe would fit another model, and the groups of the stripes would not match. */
  @Test
  void aClassifierThatFitsItselfToItsKeysSortsInParallel() {
    Sorter sorter =
        Composer.create().compose(63).classifier(Fitted.class).rearranger("block").build().sorter();
    Operation.PARALLEL.check(sorter, Input.shuffled(Primitive.LONG, Values.ANY_BITS, 300_000));
  }

  @Part(
      name = "fitted",
      description = "takes its borders from the keys of the step",
      traits = {Trait.RANGE_BASED, Trait.NUMERIC_KEYS})
  public static final class Fitted implements Classifier {
    private long[] borders;

    @Override
    public void prepare(Step step) {
      borders = new long[step.groups() - 1];
      Arrays.setAll(borders, i -> step.keys().get(step.from() + i % (step.to() - step.from())));
      Arrays.sort(borders);
    }

    @Override
    public int classify(Keys keys, long key) {
      int found = Arrays.binarySearch(borders, key);
      return found < 0 ? ~found : found + 1;
    }
  }

  /** Only the first stripe is skewed, so a choice made by each stripe would differ. */
  @Test
  void stripesAgreeOnTheirDigit() {
    Sorter sorter =
        Pivotry.sorter("pivots=4095, classifier={type=digit, skew=true}, rearranger=two-pass");
    SplittableRandom random = new SplittableRandom(1);
    long[] keys = new long[140_000];
    Arrays.setAll(keys, i -> random.nextLong() >>> (i < keys.length / 2 ? 20 : 1));
    Operation.PARALLEL.check(sorter, Primitive.LONG, keys, 1, "small keys, then large ones");
  }

  @ParameterizedTest
  @EnumSource
  void autoSortsEveryKindOfKeysInParallel(Values values) {
    Sorter auto = Sorters.warmAuto();
    SplittableRandom random = new SplittableRandom(values.name().hashCode());
    for (Primitive type : Primitive.WIDE) {
      Layout layout = random.nextInt(3) == 0 ? Layout.RUNS : Layout.SHUFFLED;
      Operation.PARALLEL.check(auto, new Input(type, values, layout, 140_000, random.nextLong()));
    }
  }

  @ParameterizedTest
  @MethodSource(Sorters.ALL)
  void thirtyThreadsLeaveEqualKeysUnchanged(Sorter sorter) {
    // Enough keys that every thread gets a stripe.
    int[] a = new int[1_000_000];
    Arrays.fill(a, 7);
    sorter.parallelSort(a, THIRTY);
    assertThat(IntStream.of(a).allMatch(key -> key == 7)).isTrue();
  }

  @ParameterizedTest
  @MethodSource(Sorters.PRESETS)
  void itWorksInThePoolThatItIsGivenOrCalledIn(Sorter sorter) {
    assertThat(poolsAtWork((a, c) -> sorter.parallelSort(a, c, FOUR))).containsExactly(FOUR);
    assertThat(poolsAtWork((a, c) -> runIn(FOUR, () -> sorter.parallelSort(a, c))))
        .containsExactly(FOUR);
    assertThat(poolsAtWork((a, c) -> runIn(THIRTY, () -> sorter.parallelSort(a, c, FOUR))))
        .containsExactly(FOUR);
    assertThat(poolsAtWork(sorter::parallelSort))
        .isSubsetOf(ForkJoinPool.commonPool(), Thread.currentThread());
    assertThat(FOUR.isShutdown()).isFalse();
  }

  @Test
  void aPoolWhoseThreadsAllSortDoesNotDeadlock() {
    Sorter auto = Sorters.warmAuto();
    for (int threads = 1; threads <= 3; threads++) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      Runnable sort = () -> Operation.PARALLEL.check(auto, LARGE.type(), LARGE.keys(), 0, LARGE);
      Runnable inPlace = () -> auto.parallelSort(new Random(1).ints(140_000).toArray());
      Stream.of(inPlace, inPlace, sort, inPlace)
          .map(task -> CompletableFuture.runAsync(task, pool))
          .toList()
          .forEach(CompletableFuture::join);
      pool.shutdown();
    }
  }

  @Test
  void aPoolThatIsShutDownRejectsTheSortBeforeAnythingMoves() {
    ForkJoinPool pool = new ForkJoinPool(2);
    pool.shutdown();
    long[] a = LARGE.keys();
    assertThatThrownBy(() -> Pivotry.parallelSort(a, pool))
        .isInstanceOf(RejectedExecutionException.class);
    assertArrayEquals(LARGE.keys(), a);
  }

  @Test
  void aSortThatItsPoolDropsEndsBeforeAnythingMoves() throws Exception {
    ForkJoinPool pool = new ForkJoinPool(1);
    CountDownLatch busy = new CountDownLatch(1);
    AtomicBoolean released = new AtomicBoolean();
    pool.execute(
        () -> {
          busy.countDown();
          while (!released.get()) {
            Thread.onSpinWait();
          }
        });
    busy.await();
    long[] a = LARGE.keys();
    FutureTask<?> sort = new FutureTask<>(() -> Pivotry.parallelSort(a, pool), null);
    new Thread(sort).start();
    while (!pool.hasQueuedSubmissions()) {
      Thread.sleep(1);
    }
    pool.shutdownNow();
    released.set(true);
    assertThatThrownBy(sort::get).hasCauseInstanceOf(CancellationException.class);
    assertArrayEquals(LARGE.keys(), a);
  }

  @Test
  void aSynchronizedListStaysLockedAndAnyOtherIsWatched() {
    List<Integer> locked = Collections.synchronizedList(new ArrayList<>(List.of(3, 1, 2)));
    Pivotry.sort(locked, (a, b) -> Thread.holdsLock(locked) ? a.compareTo(b) : 0);
    assertThat(locked).containsExactly(1, 2, 3);

    List<Integer> changed = new ArrayList<>(List.of(3, 1, 2));
    Comparator<Integer> removing =
        (a, b) -> {
          changed.remove(Integer.valueOf(1));
          return a.compareTo(b);
        };
    assertThatThrownBy(() -> Pivotry.sort(changed, removing))
        .isInstanceOf(ConcurrentModificationException.class);
    assertThat(changed).containsExactly(3, 2);
  }

  @Test
  void anInterruptedCallerGetsItsResultAndKeepsTheInterrupt() {
    long[] a = LARGE.keys();
    long[] b = LARGE.keys();
    Thread.currentThread().interrupt();
    Pivotry.parallelSort(a);
    Pivotry.parallelSort(b, FOUR);
    assertThat(Thread.interrupted()).isTrue();
    assertArrayEquals(Primitive.LONG.sorted(LARGE.keys()), a);
    assertArrayEquals(a, b);
  }

  /** No thread gets past half a scan of the keys until a second one has joined in. */
  @ParameterizedTest
  @MethodSource(Sorters.PRESETS)
  void theFirstStepIsSharedBetweenThreads(Sorter sorter) {
    long[] keys = new Random(1).longs(1 << 20).toArray();
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    CountDownLatch twoThreads = new CountDownLatch(2);
    AtomicLong accesses = new AtomicLong();
    CostMeter meter =
        new CostMeter() {
          @Override
          public void access(long cell) {
            if (threads.add(Thread.currentThread())) {
              twoThreads.countDown();
            }
            if (twoThreads.getCount() == 0 || accesses.incrementAndGet() > keys.length / 2) {
              boolean joined =
                  Uninterruptibles.awaitUninterruptibly(twoThreads, Duration.ofMinutes(1));
              throw new IllegalStateException(joined ? "shared" : "one thread works alone");
            }
          }
        };
    var engine = Sorters.engine(sorter, KeyType.COUNTED);
    assertThatThrownBy(() -> engine.parallelSort(keys, meter, 0, keys.length, FOUR))
        .hasMessage("shared");
  }

  @ParameterizedTest
  @MethodSource(Sorters.PRESETS)
  void allWorkHasStoppedWhenAFailureArrives(Sorter sorter) {
    Integer[] a = new Random(1).ints(70_000).boxed().toArray(Integer[]::new);
    RuntimeException failure = new IllegalStateException();
    AtomicInteger calls = new AtomicInteger();
    Comparator<Integer> failing =
        (x, y) -> {
          if (calls.incrementAndGet() == 30_000) {
            throw failure;
          }
          return x.compareTo(y);
        };
    Throwable thrown = catchThrowable(() -> sorter.parallelSort(a, failing, FOUR));
    int callsOnArrival = calls.get();
    assertThat(thrown).isSameAs(failure);
    assertThat(FOUR.awaitQuiescence(2, TimeUnit.MINUTES)).isTrue();
    assertThat(calls).hasValue(callsOnArrival);
  }

  private static void inSixteenThreads(Sorter sorter) throws Exception {
    CyclicBarrier start = new CyclicBarrier(16);
    List<Callable<Void>> tasks = new ArrayList<>();
    for (int thread = 0; thread < start.getParties(); thread++) {
      SplittableRandom random = new SplittableRandom(thread);
      tasks.add(
          () -> {
            start.await();
            for (Operation operation :
                List.of(Operation.SORT, Operation.SELECT, Operation.OBJECTS)) {
              operation.check(sorter, Input.random(Primitive.INT, random.nextInt(3000), random));
            }
            return null;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(tasks.size());
    try {
      for (Future<Void> result : threads.invokeAll(tasks)) {
        result.get();
      }
    } finally {
      threads.shutdownNow();
    }
  }

  /** Returns the pools whose threads compare, and the threads that do so outside any pool. */
  private static Set<Object> poolsAtWork(BiConsumer<Integer[], Comparator<Integer>> sort) {
    Set<Object> pools = ConcurrentHashMap.newKeySet();
    Integer[] a = new Random(1).ints(10_000).boxed().toArray(Integer[]::new);
    sort.accept(
        a,
        (x, y) -> {
          Object pool =
              ForkJoinTask.inForkJoinPool() ? ForkJoinTask.getPool() : Thread.currentThread();
          if (!pools.contains(pool)) {
            pools.add(pool);
          }
          return x.compareTo(y);
        });
    assertThat(a).isSorted();
    return pools;
  }

  private static void runIn(ForkJoinPool pool, Runnable task) {
    CompletableFuture.runAsync(task, pool).join();
  }
}
