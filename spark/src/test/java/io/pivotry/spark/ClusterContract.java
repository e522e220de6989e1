package io.pivotry.spark;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;
import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.Composer;
import io.pivotry.Composition;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.ExceptionFailure;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partitioner;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scala.Tuple2;

/** What must hold on a cluster under every serializer. The references are the JDK and Spark. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(180)
abstract class ClusterContract {
  private static final List<Integer> INPUTS = List.of(0, 1, 2, 3);
  private static final int EVENTS_PER_INPUT = 4000;
  private static final int PARTITIONS = 6;
  private static final int EXECUTOR_MEGABYTES = 512;

  JavaSparkContext spark;
  private Path marks;
  final AtomicLong spilledBytes = new AtomicLong();
  private final AtomicLong failedTasks = new AtomicLong();

  abstract void chooseSerializer(SparkConf conf);

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    marks = folder;
    SparkConf conf =
        LocalCluster.configure(EXECUTOR_MEGABYTES)
            // This leaves a task about 10 MB, so that a small input spills.
            .set("spark.memory.fraction", "0.05")
            .set("spark.locality.wait", "0")
            .set("spark.shuffle.io.maxRetries", "0")
            .set(
                "spark.executor.extraJavaOptions",
                "-ea -XX:+UseSerialGC -XX:TieredStopAtLevel=1 '-D%s=%s'"
                    .formatted(MarkingClassifier.FOLDER, marks));
    chooseSerializer(conf);
    spark = new JavaSparkContext(conf);
    assertThat(spark.version()).isEqualTo(System.getProperty("expected.spark"));
    spark
        .sc()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onTaskEnd(SparkListenerTaskEnd end) {
                if (end.reason() instanceof ExceptionFailure) {
                  failedTasks.incrementAndGet();
                } else if (end.taskMetrics() != null) {
                  spilledBytes.addAndGet(end.taskMetrics().diskBytesSpilled());
                }
              }
            });
  }

  @AfterAll
  void stop() {
    spark.close();
  }

  @BeforeEach
  void resetCounters() throws TimeoutException {
    take(spilledBytes);
    take(failedTasks);
  }

  @ParameterizedTest(name = "{0}% of the keys are equal")
  @ValueSource(ints = {0, 60, 100})
  void sortsAsSortByAndOverloadsNoPartition(int heavyPercent) throws TimeoutException {
    JavaRDD<Event> events = events(heavyPercent);
    RddSorter sorter = RddSorter.withPartitions(PARTITIONS);
    List<List<Event>> byNumber = partitionsOf(sorter.sortByLong(events, event -> event.time));
    List<List<Event>> byString = partitionsOf(sorter.sortBy(events, event -> event.user));
    List<long[]> numbers = sorter.sortLongs(events.map(event -> event.time)).collect();
    assertThat(take(spilledBytes)).isZero();

    List<Event> sparks = events.sortBy(event -> event.time, true, PARTITIONS).collect();
    assertSameUpToTies(joined(byNumber), sparks, comparingLong(event -> event.time));
    assertSameUpToTies(
        joined(byString),
        events.sortBy(event -> event.user, true, PARTITIONS).collect(),
        comparing(event -> event.user));
    assertThat(joinedLongs(numbers)).isEqualTo(sparks.stream().mapToLong(e -> e.time).toArray());
    assertEven(byNumber.stream().map(List::size).toList());
    assertEven(byString.stream().map(List::size).toList());
    assertEven(numbers.stream().map(array -> array.length).toList());
  }

  @Test
  void sortsByComparators() {
    List<Event> expected = new ArrayList<>(allEvents(30));
    expected.sort(latestFirst());
    RddSorter sorter = RddSorter.withPartitions(PARTITIONS);
    assertThat(sorter.sortUsing(events(30), ClusterContract::latestFirst).collect())
        .isEqualTo(expected);
    assertThat(
            sorter
                .sort(
                    events(30),
                    (Comparator<Event> & Serializable) (a, b) -> latestFirst().compare(a, b))
                .collect())
        .isEqualTo(expected);
  }

  @Test
  void sortsInDescendingOrder() {
    RddSorter sorter = RddSorter.withPartitions(3).descending();
    assertSameUpToTies(
        sorter.sortBy(events(30), event -> event.user).collect(),
        allEvents(30),
        comparing(event -> event.user, Comparator.reverseOrder()));
    List<Long> keys = List.of(0L, Long.MIN_VALUE, 7L, Long.MAX_VALUE, -1L, 7L);
    JavaRDD<Long> input = spark.parallelize(keys, 2);
    List<Long> expected = keys.stream().sorted(Comparator.reverseOrder()).toList();
    assertThat(sorter.sortByLong(input, key -> key).collect()).isEqualTo(expected);
    assertThat(Arrays.stream(joinedLongs(sorter.sortLongs(input).collect())).boxed().toList())
        .isEqualTo(expected);
  }

  @ParameterizedTest(name = "descending: {0}")
  @ValueSource(booleans = {false, true})
  void sortsByKeyAndHasAPartitioner(boolean descending) {
    RddSorter sorter = RddSorter.withPartitions(3);
    JavaPairRDD<Long, Event> sorted =
        (descending ? sorter.descending() : sorter).sortByKey(events(60).<Long>keyBy(e -> e.time));
    Partitioner partitioner = sorted.partitioner().get();
    List<List<Event>> partitions = partitionsOf(sorted.values());

    Comparator<Event> byTime = comparingLong(event -> event.time);
    assertSameUpToTies(joined(partitions), allEvents(60), descending ? byTime.reversed() : byTime);
    for (int i = 0; i < partitions.size(); i++) {
      int index = i;
      assertThat(partitions.get(i)).allMatch(e -> partitioner.getPartition(e.time) == index);
    }
    assertThat(sorted.lookup(0L))
        .hasSize((int) allEvents(60).stream().filter(e -> e.time == 0).count());
    assertThat(sorted.groupByKey().toDebugString()).containsOnlyOnce("ShuffledRDD");
  }

  @Test
  void sortsWithinPartitionsAndKeepsThePartitioner() {
    RddSorter sorter = RddSorter.withinPartitions();
    List<List<Event>> expected =
        INPUTS.stream()
            .map(i -> Event.random(i, EVENTS_PER_INPUT, 60))
            .map(events -> events.stream().sorted(comparingLong(event -> event.time)).toList())
            .toList();
    assertThat(partitionsOf(sorter.sortByLong(events(60), event -> event.time)))
        .isEqualTo(expected);
    assertThat(joinedLongs(sorter.sortLongs(events(60).map(event -> event.time)).collect()))
        .isEqualTo(joined(expected).stream().mapToLong(event -> event.time).toArray());

    Partitioner byHash = new HashPartitioner(2);
    JavaPairRDD<Long, Long> pairs =
        spark.parallelize(List.of(4L, 3L, 1L, 2L, 0L), 3).keyBy(key -> key).partitionBy(byHash);
    JavaPairRDD<Long, Long> sorted = sorter.sortByKey(pairs);
    assertThat(sorted.partitioner().get()).isEqualTo(byHash);
    assertThat(sorted.keys().collect()).containsExactly(0L, 2L, 4L, 1L, 3L);
  }

  @Test
  void equalKeysKeepTheirOrderThroughSpills() throws TimeoutException {
    int count = 100_000;
    JavaRDD<Event> events =
        spark.parallelize(List.of(0), 1).flatMap(i -> Event.random(i, count, 60).iterator());
    List<Event> expected = Event.random(0, count, 60);
    expected.sort(comparing(event -> event.user, Comparator.reverseOrder()));
    assertThat(RddSorter.withinPartitions().descending().sortBy(events, e -> e.user).collect())
        .isEqualTo(expected);
    assertThat(take(spilledBytes)).isPositive();
  }

  @Test
  void ordersDoublesAsDoubleCompareDoes() {
    double negativeNan = Double.longBitsToDouble(-1);
    List<Double> keys =
        List.of(0.0, negativeNan, -1.5, Double.NaN, -0.0, Double.NEGATIVE_INFINITY, 2.0, -3.0);
    assertThat(
            RddSorter.withPartitions(3).sortByDouble(spark.parallelize(keys, 2), k -> k).collect())
        .isEqualTo(keys.stream().sorted().toList());
  }

  @ParameterizedTest(name = "{0} partitions")
  @ValueSource(ints = {1, 4})
  void sortsEmptyAndTinyInput(int partitions) {
    RddSorter sorter = RddSorter.withPartitions(partitions);
    for (List<Long> keys : List.of(List.<Long>of(), List.of(Long.MAX_VALUE, Long.MIN_VALUE))) {
      JavaRDD<Long> input = keys.isEmpty() ? spark.emptyRDD() : spark.parallelize(keys, 3);
      List<Long> expected = keys.stream().sorted().toList();
      assertThat(sorter.sortByLong(input, key -> key).collect()).isEqualTo(expected);
      assertThat(sorter.sortBy(input, key -> key).collect()).isEqualTo(expected);
      List<long[]> arrays = sorter.sortLongs(input).collect();
      assertThat(arrays).hasSize(partitions);
      assertThat(Arrays.stream(joinedLongs(arrays)).boxed().toList()).isEqualTo(expected);
    }
  }

  @Test
  void usesAPlugInPartToPartitionAndToSort() {
    Composer composer = Composer.create();
    Composition step =
        composer.compose(4).sampler("exact-ranks").classifier(MarkingClassifier.class).build();
    Composition sort = composer.compose(2).classifier(MarkingClassifier.class).build();
    JavaRDD<Event> sorted =
        RddSorter.partitioningBy(step).sortingWith(sort).sortByLong(events(0), event -> event.time);

    assertThat(sorted.getNumPartitions()).isEqualTo(5);
    assertThat(sorted.collect())
        .isEqualTo(events(0).sortBy(event -> event.time, true, 5).collect());
    assertThat(marks.resolve("4-pivots")).exists();
    assertThat(marks.resolve("2-pivots")).exists();
  }

  @Test
  void sortsWithACompositionThatNeedsNumbers() {
    RddSorter sorter =
        RddSorter.withPartitions(2).sortingWith(Composer.create().composition("learned"));
    assertSortedByTime(sorter.sortByLong(events(30), event -> event.time).collect(), 30);
  }

  @Test
  void spillsAPartitionThatIsLargerThanTheHeap() throws TimeoutException {
    int recordBytes = 16 << 10;
    int count = 10_000;
    assertThat((long) INPUTS.size() * count * recordBytes).isGreaterThan(EXECUTOR_MEGABYTES << 20);
    JavaRDD<byte[]> records =
        inputs()
            .flatMap(input -> randomLongs(input, count).iterator())
            .map(key -> ByteBuffer.allocate(recordBytes).putLong(key).array());
    RddSorter.LongKey<byte[]> key = record -> ByteBuffer.wrap(record).getLong();

    assertThat(RddSorter.withPartitions(1).sortByLong(records, key).map(key::applyAsLong).collect())
        .isEqualTo(sortedLongs(count).boxed().toList());
    assertThat(take(spilledBytes)).isPositive();
  }

  @Test
  void spillsNumbers() throws TimeoutException {
    int count = 180_000;
    JavaRDD<Long> keys = inputs().flatMap(input -> randomLongs(input, count).iterator());
    assertThat(joinedLongs(RddSorter.withPartitions(1).sortLongs(keys).collect()))
        .isEqualTo(sortedLongs(count).toArray());
    assertThat(take(spilledBytes)).isPositive();
  }

  @Test
  void losesAndDoublesNothingWhenATaskFailsOnce() throws TimeoutException {
    JavaRDD<Event> events = events(60).mapPartitions(ClusterContract::failOnce);
    JavaRDD<Event> sorted =
        RddSorter.withPartitions(PARTITIONS).sortByLong(events, event -> event.time);
    take(failedTasks);

    List<Event> result = sorted.mapPartitions(ClusterContract::failOnce).collect();
    assertThat(take(failedTasks)).as("one task on each side of the shuffle").isEqualTo(2);
    assertSameUpToTies(
        result,
        events(60).sortBy(event -> event.time, true, PARTITIONS).collect(),
        comparingLong(event -> event.time));
  }

  /**
   * An executor stops while the last partition is sorted. Its share of the shuffle is made again
   * from records that now come in another order, while the other executor's results still stand.
   */
  @Test
  @Order(Integer.MAX_VALUE)
  void losesAndDoublesNothingWhenAnExecutorIsLost(@TempDir Path folder) {
    JavaRDD<Event> unordered =
        events(60)
            .keyBy(event -> event.id)
            .partitionBy(new HashPartitioner(INPUTS.size()))
            .values()
            .mapPartitions(events -> shuffled(events, TaskContext.get().stageAttemptNumber()));
    File stopped = folder.resolve("stopped").toFile();
    JavaRDD<Event> sorted =
        RddSorter.withPartitions(PARTITIONS)
            .sortByLong(unordered, event -> event.time)
            .mapPartitions(
                events -> {
                  if (TaskContext.getPartitionId() == PARTITIONS - 1 && stopped.createNewFile()) {
                    Runtime.getRuntime().halt(1);
                  }
                  return events;
                });
    // Spark can take back results only before they reach the driver, so one more shuffle follows.
    List<Event> result =
        sorted
            .zipWithUniqueId()
            .mapToPair(Tuple2::swap)
            .partitionBy(new HashPartitioner(PARTITIONS))
            .values()
            .collect();

    assertThat(Files.exists(stopped.toPath())).isTrue();
    assertSortedByTime(result, 60);
  }

  /** Throws halfway through the first attempt at partition 1. */
  private static Iterator<Event> failOnce(Iterator<Event> input) {
    List<Event> events = new ArrayList<>();
    input.forEachRemaining(events::add);
    boolean fails = TaskContext.getPartitionId() == 1 && TaskContext.get().attemptNumber() == 0;
    return IntStream.range(0, events.size())
        .mapToObj(
            i -> {
              if (fails && i == events.size() / 2) {
                throw new IllegalStateException("this task fails once");
              }
              return events.get(i);
            })
        .iterator();
  }

  private static Iterator<Event> shuffled(Iterator<Event> input, int seed) {
    List<Event> events = new ArrayList<>();
    input.forEachRemaining(events::add);
    Collections.shuffle(events, new Random(seed));
    return events.iterator();
  }

  /** Returns a counter's value once all finished tasks are in it, and resets it. */
  long take(AtomicLong counter) throws TimeoutException {
    spark.sc().listenerBus().waitUntilEmpty(60_000);
    return counter.getAndSet(0);
  }

  private JavaRDD<Integer> inputs() {
    return spark.parallelize(INPUTS, INPUTS.size());
  }

  private JavaRDD<Event> events(int heavyPercent) {
    return inputs().flatMap(i -> Event.random(i, EVENTS_PER_INPUT, heavyPercent).iterator());
  }

  private static List<Event> allEvents(int heavyPercent) {
    return joined(
        INPUTS.stream().map(i -> Event.random(i, EVENTS_PER_INPUT, heavyPercent)).toList());
  }

  private static LongStream randomLongs(int input, int count) {
    return new SplittableRandom(input).longs(count);
  }

  private static LongStream sortedLongs(int count) {
    return INPUTS.stream().flatMapToLong(input -> randomLongs(input, count)).sorted();
  }

  private static Comparator<Event> latestFirst() {
    return comparingLong((Event event) -> event.time).reversed().thenComparingLong(e -> e.id);
  }

  private static List<List<Event>> partitionsOf(JavaRDD<Event> events) {
    return List.of(
        events.collectPartitions(IntStream.range(0, events.getNumPartitions()).toArray()));
  }

  private static List<Event> joined(List<List<Event>> partitions) {
    return partitions.stream().flatMap(List::stream).toList();
  }

  private static long[] joinedLongs(List<long[]> arrays) {
    return arrays.stream().flatMapToLong(Arrays::stream).toArray();
  }

  private static void assertSortedByTime(List<Event> actual, int heavyPercent) {
    assertSameUpToTies(actual, allEvents(heavyPercent), comparingLong(event -> event.time));
  }

  /** Asserts that the events are in order, and are the expected ones, each exactly once. */
  private static void assertSameUpToTies(
      List<Event> actual, List<Event> expected, Comparator<Event> order) {
    assertThat(actual).isSortedAccordingTo(order);
    Comparator<Event> total = order.thenComparingLong(event -> event.id);
    assertThat(actual.stream().sorted(total).toList())
        .isEqualTo(expected.stream().sorted(total).toList());
  }

  private static void assertEven(List<Integer> sizes) {
    double mean = (double) INPUTS.size() * EVENTS_PER_INPUT / PARTITIONS;
    assertThat(sizes).hasSize(PARTITIONS).allMatch(size -> size < 1.15 * mean);
  }
}
