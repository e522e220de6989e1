package io.pivotry.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pivotry.Composer;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilled;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.memory.MemoryConsumer;
import org.apache.spark.memory.MemoryMode;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the cluster tests under Spark's default serializer, and those that no serializer affects.
 */
class JavaSerializationTest extends ClusterContract {
  @Override
  void chooseSerializer(SparkConf conf) {
    conf.set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
  }

  @Test
  void rejectsBadArgumentsBeforeAnyJobRuns() {
    JavaRDD<String> unreadable =
        spark
            .parallelize(List.of("a"))
            .map(
                word -> {
                  throw new IllegalStateException("a job has run");
                });
    RddSorter sorter = RddSorter.withPartitions(2);
    Composer composer = Composer.create();
    Object local = new Object();

    for (int partitions : new int[] {-1, 0, 4097}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> RddSorter.withPartitions(partitions))
          .withMessage("expected 1 to 4096 partitions, found " + partitions);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sorter.sort(unreadable, Comparator.comparing(String::length)))
        .withMessageContainingAll("comparator", "must be serializable");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sorter.sortByDouble(unreadable, word -> local.hashCode()))
        .withMessageContainingAll("key function", "java.lang.Object");
    assertThatThrownBy(() -> RddSorter.partitioningBy(composer.composition("auto")))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("no sampler");
    RddSorter numeric = sorter.sortingWith(composer.composition("learned"));
    assertThatThrownBy(() -> numeric.sortBy(unreadable, String::trim))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("numeric");
  }

  enum Phase {
    SAMPLING,
    SHUFFLING,
    COLLECTING,
    SORTING,
    SPILLING,
    READING
  }

  /** Each phase is so slow that it would outlast the test. Its first step leaves a file. */
  @ParameterizedTest
  @EnumSource
  void aCancelledTaskStops(Phase phase, @TempDir Path folder) throws Exception {
    File begun = folder.resolve("begun").toFile();
    int count = phase == Phase.SPILLING ? 1_000_000 : 30_000;
    JavaRDD<Long> keys =
        spark.parallelize(List.of(1), 1).flatMap(seed -> new Random(seed).longs(count).iterator());
    JavaRDD<Long> slowKeys = keys.map(key -> slowly(key, begun));
    RddSorter within = RddSorter.withinPartitions();
    Supplier<JavaRDD<?>> sorted =
        () ->
            switch (phase) {
              case SAMPLING -> RddSorter.withPartitions(2).sortByLong(slowKeys, key -> key);
              case SHUFFLING -> RddSorter.withPartitions(1).sortByLong(slowKeys, key -> key);
              case COLLECTING -> within.sortLongs(slowKeys);
              case SORTING, SPILLING ->
                  within.sortUsing(keys, () -> (a, b) -> slowly(a, begun).compareTo(b));
              case READING -> within.sortByLong(keys, key -> key).map(key -> slowly(key, begun));
            };
    // Spark reports a task as killed only once it has stopped.
    CountDownLatch stopped = new CountDownLatch(1);
    spark
        .sc()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onTaskEnd(SparkListenerTaskEnd end) {
                if (end.reason() instanceof TaskKilled) {
                  stopped.countDown();
                }
              }
            });
    CompletableFuture<Long> job = CompletableFuture.supplyAsync(() -> sorted.get().count());
    while (!begun.exists()) {
      assertThat(job).isNotDone();
      Thread.sleep(10);
    }
    spark.cancelAllJobs();
    assertThatThrownBy(job::join).hasMessageContaining("cancel");
    assertThat(stopped.await(1, TimeUnit.MINUTES)).isTrue();
  }

  private static Long slowly(Long key, File begun) {
    try {
      begun.createNewFile();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    LockSupport.parkNanos(5_000_000);
    return key;
  }

  /** The task has about 10 MB, and the records take more than 3. */
  @ParameterizedTest(name = "while the result is read: {0}")
  @ValueSource(booleans = {false, true})
  void anotherConsumerGetsTheMemory(boolean whileReading) throws TimeoutException {
    int count = 3500;
    JavaRDD<long[]> records =
        spark
            .parallelize(LongStream.range(0, count).boxed().toList(), 1)
            .map(
                index -> {
                  if (!whileReading && index == count - 100) {
                    borrowSevenMegabytes();
                  }
                  return Arrays.copyOf(new long[] {index * 11 % count}, 128);
                });
    List<Long> sorted =
        RddSorter.withinPartitions()
            .sortByLong(records, record -> record[0])
            .map(
                record -> {
                  if (whileReading && record[0] == 100) {
                    borrowSevenMegabytes();
                  }
                  return record[0];
                })
            .collect();
    assertThat(sorted).isEqualTo(LongStream.range(0, count).boxed().toList());
    assertThat(take(spilledBytes)).isPositive();
  }

  private static void borrowSevenMegabytes() {
    MemoryConsumer other =
        new MemoryConsumer(TaskContext.get().taskMemoryManager(), MemoryMode.ON_HEAP) {
          @Override
          public long spill(long size, MemoryConsumer trigger) {
            return 0;
          }
        };
    other.freeArray(other.allocateArray((7 << 20) / Long.BYTES));
  }

  @Test
  void aComparatorMaySortNulls() {
    JavaRDD<String> words =
        spark
            .parallelize(List.of("b", "", "a", "", ""), 2)
            .map(word -> word.isEmpty() ? null : word);
    assertThat(
            RddSorter.withPartitions(3)
                .sort(words, Comparator.nullsLast(Comparator.<String>naturalOrder()))
                .collect())
        .containsExactly("a", "b", null, null, null);
  }
}
