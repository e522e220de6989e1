package io.pivotry.spark;

import java.util.function.ToIntFunction;
import org.apache.spark.Partitioner;
import org.jspecify.annotations.Nullable;

/** Presents ranges to Spark, which then finds a key and joins by it without another shuffle. */
final class KeyPartitioner<K extends @Nullable Object> extends Partitioner {
  private static final long serialVersionUID = 1;

  private final KeyRanges<K> ranges;

  /** Is made at the first key, as a comparator need not be serializable. */
  private transient volatile @Nullable ToIntFunction<K> router;

  KeyPartitioner(KeyRanges<K> ranges) {
    this.ranges = ranges.keepingEqualKeysTogether();
  }

  @Override
  public int numPartitions() {
    return ranges.partitions();
  }

  @Override
  @SuppressWarnings("unchecked") // Spark passes only keys of the RDD's key type.
  public int getPartition(Object key) {
    ToIntFunction<K> known = router;
    if (known == null) {
      known = ranges.router(0);
      router = known;
    }
    return known.applyAsInt((K) key);
  }
}
