package io.pivotry.spark;

import io.pivotry.Composition;
import io.pivotry.api.Sorter;
import io.pivotry.spark.RddSorter.ComparatorFactory;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.util.SizeEstimator;
import org.jspecify.annotations.Nullable;

/**
 * Sorts one partition of records, stably.
 *
 * @param order the order that {@code inMemory} produces
 */
record RecordPartitionSort<T extends @Nullable Object>(
    Composition composition, ListSort<T> inMemory, ComparatorFactory<T> order)
    implements PartitionSort<T> {
  /** The size of each of the first records is estimated, as a partition may have few large ones. */
  private static final int FULLY_MEASURED = 1024;

  /** After those, one record stands for this many, because an estimate walks all its objects. */
  private static final int MEASURING_STRIDE = 31;

  /** This covers a record's place in the list, and its key and index during the sort. */
  private static final int OVERHEAD_BYTES = 24;

  /** Calls the method of a sorter that suits the kind of key. */
  interface ListSort<T extends @Nullable Object> extends Serializable {
    void sort(Sorter sorter, List<T> records);
  }

  @Override
  public long bytes(T record, int index) {
    int weight = index < FULLY_MEASURED ? 1 : index % MEASURING_STRIDE == 0 ? MEASURING_STRIDE : 0;
    return weight == 0 ? 0 : weight * (OVERHEAD_BYTES + SizeEstimator.estimate(record));
  }

  @Override
  public Iterator<T> sort(List<T> batch, TaskContext task) {
    Sorter sorter = composition.sorter();
    List<List<T>> pieces =
        Cancellation.sortInPieces(
            task,
            batch.size(),
            (from, to) -> {
              List<T> piece = new ArrayList<>(batch.subList(from, to));
              inMemory.sort(sorter, piece);
              return piece;
            });
    return merge(pieces.stream().map(List::iterator).toList());
  }

  @Override
  public Iterator<T> merge(List<Iterator<T>> runs) {
    return Merge.of(runs, order.get());
  }
}
