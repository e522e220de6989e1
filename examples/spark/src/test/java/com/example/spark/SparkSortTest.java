package com.example.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pivotry.Composer;
import io.pivotry.Composition;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkSortTest {
  private static final int PARTITIONS = 8;
  private static JavaSparkContext spark;

  @BeforeAll
  static void start() {
    spark =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local[2]")
                .setAppName("SparkSortTest")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.ui.enabled", "false"));
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  @ParameterizedTest(name = "{0}% of the keys are 0")
  @ValueSource(ints = {0, 10, 20, 60, 100})
  void equalsSortByAndOverloadsNoPartition(int heavyPercent) {
    int size = 200_000;
    JavaRDD<Long> keys = randomKeys(size, heavyPercent);
    List<long[]> sorted = SparkSort.sort(keys, PARTITIONS).collect();

    assertArrayEquals(unboxed(sortBy(keys).collect()), joined(sorted));
    assertEquals(PARTITIONS, sorted.size());
    int[] sizes = sorted.stream().mapToInt(partition -> partition.length).toArray();
    assertTrue(
        Arrays.stream(sizes).allMatch(each -> each < 1.15 * size / PARTITIONS),
        Arrays.toString(sizes));
  }

  @Test
  void sortsFewerKeysThanPartitions() {
    for (List<Long> few : List.of(List.<Long>of(), List.of(Long.MAX_VALUE, Long.MIN_VALUE, 0L))) {
      assertArrayEquals(
          unboxed(few.stream().sorted().toList()),
          joined(SparkSort.sort(spark.parallelize(few, 2), PARTITIONS).collect()));
    }
  }

  @Test
  void aTaskRebuildsAComposedSorter() {
    Composition composition = Composer.create().composition("pivots = 4, classifier = counting");
    long[] keys = new SplittableRandom(1).longs(1000).toArray();
    long[] sorted =
        spark
            .parallelize(List.of(keys.clone()), 1)
            .map(
                block -> {
                  composition.sorter().sort(block);
                  return block;
                })
            .first();
    assertArrayEquals(Arrays.stream(keys).sorted().toArray(), sorted);
  }

  @Test
  void agreesWithSortByOnManyKeysAndReportsBothTimes() {
    int size = 2_000_000;
    JavaRDD<Long> keys = randomKeys(size, 0).cache();
    assertEquals(size, keys.count());
    for (int round = 1; round <= 3; round++) {
      long start = System.nanoTime();
      List<Digest> ours =
          SparkSort.sort(keys, PARTITIONS)
              .map(all -> Digest.of(Arrays.stream(all).iterator()))
              .collect();
      long middle = System.nanoTime();
      List<Digest> theirs =
          sortBy(keys).mapPartitions(all -> List.of(Digest.of(all)).iterator()).collect();
      long end = System.nanoTime();

      assertEquals(Digest.join(theirs), Digest.join(ours));
      System.out.printf(
          "%,d keys, round %d: Pivotry %d ms, sortBy %d ms%n",
          size, round, (middle - start) / 1_000_000, (end - middle) / 1_000_000);
    }
  }

  /** A polynomial hash of a sequence, which does not depend on where partitions cut it. */
  private record Digest(long hash, long power) implements Serializable {
    static Digest of(Iterator<Long> keys) {
      long hash = 0;
      long power = 1;
      while (keys.hasNext()) {
        hash = 31 * hash + keys.next();
        power *= 31;
      }
      return new Digest(hash, power);
    }

    static long join(List<Digest> digests) {
      long hash = 0;
      for (Digest digest : digests) {
        hash = hash * digest.power + digest.hash;
      }
      return hash;
    }
  }

  private static JavaRDD<Long> randomKeys(int size, int heavyPercent) {
    List<Long> seeds = List.of(1L, 2L, 3L, 4L);
    int each = size / seeds.size();
    return spark
        .parallelize(seeds, seeds.size())
        .flatMap(
            seed -> {
              SplittableRandom random = new SplittableRandom(seed);
              return LongStream.range(0, each)
                  .map(i -> random.nextInt(100) < heavyPercent ? 0 : random.nextLong())
                  .iterator();
            });
  }

  private static JavaRDD<Long> sortBy(JavaRDD<Long> keys) {
    return keys.sortBy(key -> key, true, PARTITIONS);
  }

  private static long[] unboxed(List<Long> keys) {
    return keys.stream().mapToLong(Long::longValue).toArray();
  }

  private static long[] joined(List<long[]> partitions) {
    return partitions.stream().flatMapToLong(Arrays::stream).toArray();
  }
}
