package io.pivotry.spark;

import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.jspecify.annotations.Nullable;

/**
 * Sorts one partition. An implementation tells {@link SpillingSort} how to handle its kind of
 * <i>item</i>, which is a record or a block of numbers.
 */
interface PartitionSort<T extends @Nullable Object> extends FlatMapFunction<Iterator<T>, T> {
  /** Estimates the memory that an item adds to a batch, in which it has this index. */
  long bytes(T item, int index);

  /** Sorts a batch, and may take over the list. */
  Iterator<T> sort(List<T> batch, TaskContext task);

  /** Merges sorted runs. */
  Iterator<T> merge(List<Iterator<T>> runs);

  /** Cuts a sorted batch into items so small that one of each run fits in memory. */
  default Iterator<T> cutForMerging(Iterator<T> sorted) {
    return sorted;
  }

  @Override
  default Iterator<T> call(Iterator<T> arriving) {
    SpillingSort<T> sort = SpillingSort.forCurrentTask(this);
    Cancellation.checking(arriving).forEachRemaining(sort::add);
    return Cancellation.checking(sort.sorted());
  }
}
