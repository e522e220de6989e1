package io.pivotry.spark;

import io.pivotry.Pivots;
import io.pivotry.spark.RddSorter.ComparatorFactory;
import java.io.Serializable;
import java.util.Comparator;
import java.util.function.ToIntFunction;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * Says which partition a key goes to. A larger key never goes to an earlier partition.
 *
 * <p>The ranges travel inside the tasks, which Spark always writes by Java serialization.
 */
sealed interface KeyRanges<K extends @Nullable Object> extends Serializable {
  int partitions();

  /** Returns whether equal keys may go to different partitions, by their order of arrival. */
  boolean spreadsEqualKeys();

  /** Returns ranges with the same pivots that spread no key. */
  KeyRanges<K> keepingEqualKeysTogether();

  /** Returns the function from key to partition for the task of an input partition. */
  ToIntFunction<K> router(int task);

  /** Sends every key to the first partition. This serves one partition, and empty input. */
  record Undivided<K extends @Nullable Object>(int partitions) implements KeyRanges<K> {
    @Override
    public boolean spreadsEqualKeys() {
      return false;
    }

    @Override
    public KeyRanges<K> keepingEqualKeysTogether() {
      return this;
    }

    @Override
    public ToIntFunction<K> router(int task) {
      return key -> 0;
    }
  }

  /** Places numbers with a composition's classifier. */
  record Classified(Pivots pivots, HeavyKeys heavyKeys) implements KeyRanges<Long> {
    @Override
    public int partitions() {
      return pivots.groups();
    }

    @Override
    public boolean spreadsEqualKeys() {
      return heavyKeys.any();
    }

    @Override
    public KeyRanges<Long> keepingEqualKeysTogether() {
      return new Classified(pivots, HeavyKeys.none(partitions()));
    }

    @Override
    public ToIntFunction<Long> router(int task) {
      long[] values = pivots.toArray();
      HeavyKeys.Dealer dealer = heavyKeys.dealer(task);
      return key -> {
        int group = pivots.groupOf(key);
        return heavyKeys.opens(group) && key == values[group - 1] ? dealer.deal(group) : group;
      };
    }
  }

  /**
   * Places objects by binary search.
   *
   * @param pivots the pivots in ascending order. They are broadcast, because Spark then writes them
   *     with the serializer for data. Under Kryo they need not be {@link Serializable}.
   */
  record Compared<K extends @Nullable Object>(
      int partitions, Broadcast<K[]> pivots, ComparatorFactory<K> order, HeavyKeys heavyKeys)
      implements KeyRanges<K> {
    @Override
    public boolean spreadsEqualKeys() {
      return heavyKeys.any();
    }

    @Override
    public KeyRanges<K> keepingEqualKeysTogether() {
      return new Compared<>(partitions, pivots, order, HeavyKeys.none(partitions));
    }

    @Override
    public ToIntFunction<K> router(int task) {
      K[] values = pivots.value();
      Comparator<K> comparator = order.get();
      HeavyKeys.Dealer dealer = heavyKeys.dealer(task);
      return key -> {
        int group = groupOf(key, values, comparator);
        return heavyKeys.opens(group) && comparator.compare(key, values[group - 1]) == 0
            ? dealer.deal(group)
            : group;
      };
    }

    /** Returns the number of pivots that the key is not less than. */
    private int groupOf(K key, K[] values, Comparator<K> comparator) {
      int from = 0;
      int to = values.length;
      while (from < to) {
        int middle = (from + to) >>> 1;
        if (comparator.compare(key, values[middle]) < 0) {
          to = middle;
        } else {
          from = middle + 1;
        }
      }
      return from;
    }
  }
}
