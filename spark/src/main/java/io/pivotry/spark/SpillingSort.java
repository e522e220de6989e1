package io.pivotry.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.memory.MemoryConsumer;
import org.apache.spark.memory.MemoryMode;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/**
 * An external merge sort within the memory that Spark grants a task. It collects a batch, and when
 * memory runs short it sorts that and writes it to disk as a run. At the end it merges the runs.
 *
 * <p>It books twice the size of the batch, as the sort needs scratch space. Whenever another
 * consumer in the task asks, it moves all that it holds to disk, even while its result is read.
 * Spark asks while it holds the lock of the task's memory manager, so that lock guards this state
 * too; a second lock could deadlock with it.
 */
final class SpillingSort<T extends @Nullable Object> extends MemoryConsumer {
  /** Asking in steps of this many bytes keeps Spark's accounting out of the loop over records. */
  private static final long STEP = 1 << 18;

  /** A batch grows to this size even if nothing is granted, or each record would get a file. */
  private static final long MIN_BATCH_BYTES = 1 << 20;

  /** A batch of this size has no more records or numbers than an array can hold. */
  private static final long MAX_BATCH_BYTES = 8L * (Integer.MAX_VALUE - (1 << 20));

  /** Each run that is being read takes a file descriptor and buffers. */
  private static final int MAX_OPEN_RUNS = 64;

  private final TaskContext task;
  private final Object lock;
  private final PartitionSort<T> kind;
  private final List<Iterator<T>> runs = new ArrayList<>();
  private List<T> batch = new ArrayList<>();
  private long batchBytes;

  /** The unread items of the last batch, once that is sorted. */
  private Iterator<T> rest = Collections.emptyIterator();

  private SpillingSort(TaskContext task, PartitionSort<T> kind) {
    super(task.taskMemoryManager(), MemoryMode.ON_HEAP);
    this.task = task;
    this.kind = kind;
    lock = task.taskMemoryManager();
  }

  /** Returns an empty sort, which gives back its memory with the current task at the latest. */
  static <T extends @Nullable Object> SpillingSort<T> forCurrentTask(PartitionSort<T> kind) {
    SpillingSort<T> sort = new SpillingSort<>(TaskContext.get(), kind);
    sort.task.addTaskCompletionListener((TaskCompletionListener) ended -> sort.release());
    return sort;
  }

  void add(T item) {
    synchronized (lock) {
      batchBytes += kind.bytes(item, batch.size());
      batch.add(item);
      long missing = 2 * batchBytes - getUsed();
      boolean granted = missing <= 0 || acquireMemory(Math.max(missing, STEP)) >= missing;
      if (batchBytes > (granted ? MAX_BATCH_BYTES : MIN_BATCH_BYTES)) {
        spillAll();
      }
    }
  }

  /** Ends the input, and returns the items in order. */
  Iterator<T> sorted() {
    synchronized (lock) {
      rest = sortBatch();
      freeMemory(getUsed() / 2);
      if (runs.isEmpty()) {
        return new LastRun();
      }
      rest = kind.cutForMerging(rest);
      runs.add(new LastRun());
      // Neighbours are merged, which keeps equal records in their order.
      for (int from = 0; runs.size() > MAX_OPEN_RUNS; from++) {
        from = from + MAX_OPEN_RUNS > runs.size() ? 0 : from;
        List<Iterator<T>> group = runs.subList(from, from + MAX_OPEN_RUNS);
        Iterator<T> merged = new SpilledRun<>(task, kind.merge(List.copyOf(group)));
        group.clear();
        runs.add(from, merged);
      }
      return kind.merge(runs);
    }
  }

  /** Passes if this sort is the one that asks, as {@link #add} then decides for itself. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public long spill(long size, MemoryConsumer trigger) {
    synchronized (lock) {
      return trigger == this || getUsed() == 0 ? 0 : spillAll();
    }
  }

  private long spillAll() {
    if (!batch.isEmpty()) {
      runs.add(new SpilledRun<>(task, kind.cutForMerging(sortBatch())));
    } else if (rest.hasNext()) {
      rest = new SpilledRun<>(task, rest);
    }
    task.taskMetrics().incMemoryBytesSpilled(batchBytes);
    return release();
  }

  private Iterator<T> sortBatch() {
    List<T> full = batch;
    batch = new ArrayList<>();
    return kind.sort(full, task);
  }

  private long release() {
    synchronized (lock) {
      long used = getUsed();
      freeMemory(used);
      batchBytes = 0;
      return used;
    }
  }

  /** Reads the last batch, from memory or from wherever it has been moved meanwhile. */
  private final class LastRun implements Iterator<T> {
    @Override
    public boolean hasNext() {
      synchronized (lock) {
        return rest.hasNext();
      }
    }

    @Override
    public T next() {
      synchronized (lock) {
        T item = rest.next();
        if (!rest.hasNext()) {
          rest = Collections.emptyIterator();
          release();
        }
        return item;
      }
    }
  }
}
