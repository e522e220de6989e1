package io.pivotry.spark;

import io.pivotry.Composition;
import io.pivotry.api.Sorter;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.spark.TaskContext;

/** Sorts one partition of numbers that arrive in blocks. A sorted batch is a single array. */
record LongPartitionSort(Composition composition) implements PartitionSort<long[]> {
  private static final int BLOCK_SIZE = 4096;

  /** This covers a block's array header and its place in the list. */
  private static final int OVERHEAD_BYTES = 24;

  @Override
  public long bytes(long[] block, int index) {
    return OVERHEAD_BYTES + (long) Long.BYTES * block.length;
  }

  @Override
  public Iterator<long[]> sort(List<long[]> batch, TaskContext task) {
    long[] keys = drain(batch);
    Sorter sorter = composition.sorter();
    List<Iterator<Long>> pieces =
        Cancellation.sortInPieces(
            task,
            keys.length,
            (from, to) -> {
              sorter.sort(keys, from, to);
              return Arrays.stream(keys, from, to).iterator();
            });
    if (pieces.size() <= 1) {
      return List.of(keys).iterator();
    }
    Iterator<Long> sorted = Merge.of(pieces, Comparator.naturalOrder());
    long[] merged = new long[keys.length];
    for (int i = 0; i < merged.length; i++) {
      task.killTaskIfInterrupted();
      merged[i] = sorted.next();
    }
    return List.of(merged).iterator();
  }

  @Override
  public Iterator<long[]> merge(List<Iterator<long[]>> runs) {
    return inBlocks(
        Merge.of(runs.stream().map(LongPartitionSort::keysOf).toList(), Comparator.naturalOrder()));
  }

  @Override
  public Iterator<long[]> cutForMerging(Iterator<long[]> sorted) {
    return inBlocks(keysOf(sorted));
  }

  /** Joins the blocks and lets go of them, so that the sort can use their memory. */
  private static long[] drain(List<long[]> blocks) {
    long[] keys = new long[blocks.stream().mapToInt(block -> block.length).sum()];
    int size = 0;
    for (long[] block : blocks) {
      System.arraycopy(block, 0, keys, size, block.length);
      size += block.length;
    }
    blocks.clear();
    return keys;
  }

  private static Iterator<Long> keysOf(Iterator<long[]> blocks) {
    return new Iterator<>() {
      private Iterator<Long> block = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!block.hasNext() && blocks.hasNext()) {
          block = Arrays.stream(blocks.next()).iterator();
        }
        return block.hasNext();
      }

      @Override
      public Long next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return block.next();
      }
    };
  }

  private static Iterator<long[]> inBlocks(Iterator<Long> keys) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return keys.hasNext();
      }

      @Override
      public long[] next() {
        if (!keys.hasNext()) {
          throw new NoSuchElementException();
        }
        long[] block = new long[BLOCK_SIZE];
        int size = 0;
        while (size < BLOCK_SIZE && keys.hasNext()) {
          block[size++] = keys.next();
        }
        return size == BLOCK_SIZE ? block : Arrays.copyOf(block, size);
      }
    };
  }
}
