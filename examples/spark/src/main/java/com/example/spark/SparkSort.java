package com.example.spark;

import io.pivotry.Composer;
import io.pivotry.Composition;
import io.pivotry.Pivotry;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;

/**
 * Sorts with one partitioning step across the cluster: a sampler picks the pivots, a classifier is
 * the partitioner, and Spark's shuffle is the rearranger. Then {@code auto} sorts each partition.
 */
public final class SparkSort {
  /** A partition's size is then off by about 3%, one standard deviation. */
  private static final int SAMPLE_PER_PARTITION = 1000;

  private SparkSort() {}

  /**
   * Returns the keys in ascending order, as one array in each partition. Each array must fit twice
   * in a task's memory. The keys are read three times, so cache them if they are costly.
   *
   * @param partitions from 2 to 512
   */
  public static JavaRDD<long[]> sort(JavaRDD<Long> keys, int partitions) {
    Composition step =
        Composer.create()
            .compose(partitions - 1)
            .sampler("exact-ranks")
            .classifier("branchless")
            .build();
    long[] sample =
        keys.takeSample(false, SAMPLE_PER_PARTITION * partitions, 1).stream()
            .mapToLong(Long::longValue)
            .toArray();
    // Without keys, any pivots will do.
    var partitioner = new PivotPartitioner(step, sample.length > 0 ? sample : new long[1]);
    return JavaPairRDD.fromJavaRDD(
            keys.mapPartitionsWithIndex(
                (task, part) -> new BlockPacker(partitioner, task).pack(part), false))
        .partitionBy(partitioner)
        .values()
        .mapPartitions(SparkSort::sortBlocks);
  }

  private static Iterator<long[]> sortBlocks(Iterator<long[]> arriving) {
    List<long[]> blocks = new ArrayList<>();
    arriving.forEachRemaining(blocks::add);
    long[] keys = new long[Math.toIntExact(blocks.stream().mapToLong(block -> block.length).sum())];
    int size = 0;
    for (long[] block : blocks) {
      System.arraycopy(block, 0, keys, size, block.length);
      size += block.length;
    }
    Pivotry.sort(keys);
    return List.of(keys).iterator();
  }
}
