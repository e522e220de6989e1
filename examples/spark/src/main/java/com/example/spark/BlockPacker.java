package com.example.spark;

import com.example.spark.PivotPartitioner.Copy;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import scala.Tuple2;

/**
 * Packs one task's keys into primitive blocks, each bound for one partition, so that the shuffle
 * moves few records. A block travels under the last key that went into it.
 */
final class BlockPacker {
  private static final int BLOCK_SIZE = 4096;

  private final PivotPartitioner partitioner;
  private final long[][] blocks;
  private final int[] sizes;
  private final long[] lastNumbers;

  /** Counted per pivot, so that a retried task deals alike in whatever order it meets its keys. */
  private final long[] nextNumbers;

  /** Prepares for a task. Tasks start at different numbers, lest all favour the same partition. */
  BlockPacker(PivotPartitioner partitioner, int task) {
    this.partitioner = partitioner;
    int partitions = partitioner.numPartitions();
    blocks = new long[partitions][BLOCK_SIZE];
    sizes = new int[partitions];
    lastNumbers = new long[partitions];
    nextNumbers = new long[partitions];
    Arrays.fill(nextNumbers, task);
  }

  /** Returns the blocks of these keys, which are read only as far as needed. */
  Iterator<Tuple2<Copy, long[]>> pack(Iterator<Long> keys) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return keys.hasNext() || firstUnsent() >= 0;
      }

      @Override
      public Tuple2<Copy, long[]> next() {
        while (keys.hasNext()) {
          int partition = add(keys.next());
          if (sizes[partition] == BLOCK_SIZE) {
            return take(partition);
          }
        }
        int partition = firstUnsent();
        if (partition < 0) {
          throw new NoSuchElementException();
        }
        return take(partition);
      }
    };
  }

  private int add(long key) {
    int group = partitioner.groupOf(key);
    long number = partitioner.isPivot(key, group) ? nextNumbers[group]++ : 0;
    int partition = partitioner.partitionOf(key, group, number);
    blocks[partition][sizes[partition]++] = key;
    lastNumbers[partition] = number;
    return partition;
  }

  private Tuple2<Copy, long[]> take(int partition) {
    long[] block = Arrays.copyOf(blocks[partition], sizes[partition]);
    sizes[partition] = 0;
    return new Tuple2<>(new Copy(block[block.length - 1], lastNumbers[partition]), block);
  }

  private int firstUnsent() {
    for (int partition = 0; partition < sizes.length; partition++) {
      if (sizes[partition] > 0) {
        return partition;
      }
    }
    return -1;
  }
}
