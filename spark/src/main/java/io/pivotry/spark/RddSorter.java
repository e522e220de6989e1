package io.pivotry.spark;

import io.pivotry.Composer;
import io.pivotry.Composition;
import io.pivotry.api.KeyEncoding;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Sorts an RDD. A sampler and a classifier cut the keys into ranges, Spark shuffles each range to
 * one partition, and a composition sorts each partition. Immutable and thread-safe.
 *
 * <pre>{@code
 * JavaRDD<Order> byTime = RddSorter.withPartitions(8).sortByLong(orders, Order::time);
 * }</pre>
 *
 * <p>The result is in order within each partition and from one partition to the next. As with
 * {@code JavaRDD.sortBy}, records with equal keys are in no particular order. Unlike there, the
 * records of a frequent key may be spread over neighbouring partitions, except by {@link
 * #sortByKey}. A partition that does not fit in its task's memory is sorted in runs on disk.
 *
 * <p>Each method samples the input at once, which usually reads it twice, and the shuffle reads it
 * again. Cache an input that is costly to compute. A key function must give a record the same key
 * on every call and in every JVM.
 *
 * <p>The static methods throw {@link UnsupportedOperationException} if the version of Spark, or of
 * a library that comes with it, cannot run a sort.
 */
public final class RddSorter {
  /**
   * A serializable function from a record to its key.
   *
   * @param <T> the type of the records
   * @param <K> the type of the keys
   */
  @FunctionalInterface
  public interface KeyFunction<T, K> extends Function<T, K>, Serializable {}

  /**
   * A serializable function from a record to its integer key.
   *
   * @param <T> the type of the records
   */
  @FunctionalInterface
  public interface LongKey<T> extends ToLongFunction<T>, Serializable {}

  /**
   * A serializable function from a record to its floating-point key.
   *
   * @param <T> the type of the records
   */
  @FunctionalInterface
  public interface DoubleKey<T> extends ToDoubleFunction<T>, Serializable {}

  /**
   * A serializable function that makes a comparator.
   *
   * @param <T> the type of the records
   */
  @FunctionalInterface
  public interface ComparatorFactory<T extends @Nullable Object>
      extends Supplier<Comparator<T>>, Serializable {}

  /** Is null if the records stay in their partitions. */
  private final @Nullable RangeChooser chooser;

  private final Composition composition;
  private final boolean descending;

  private RddSorter(@Nullable RangeChooser chooser, Composition composition, boolean descending) {
    this.descending = descending;
    this.chooser = chooser;
    this.composition = composition;
  }

  /**
   * Returns a sorter that makes this many partitions of about equal size, and sorts each with
   * {@code auto}.
   *
   * @throws IllegalArgumentException unless {@code partitions} is from 1 to 4,096
   */
  public static RddSorter withPartitions(int partitions) {
    Composer composer = Linkage.checkedComposer();
    return new RddSorter(
        RangeChooser.even(composer, partitions), composer.composition("auto"), false);
  }

  /**
   * Returns a sorter that partitions by the sampler and classifier of a composition's first stage,
   * and sorts each partition with {@code auto}. With k pivots there are k + 1 partitions.
   *
   * <p>The classifier is used for numeric keys. Other keys are placed among the sampler's pivots by
   * binary search.
   *
   * @throws UnsupportedOperationException if the composition cannot {@linkplain
   *     Composition#choosePivots choose pivots}
   * @throws IllegalArgumentException if the composition is not serializable
   */
  public static RddSorter partitioningBy(Composition step) {
    checkSerializable(step, "composition");
    return new RddSorter(
        RangeChooser.of(step), Linkage.checkedComposer().composition("auto"), false);
  }

  /**
   * Returns a sorter that sorts each partition by itself, with {@code auto}. It takes no sample and
   * shuffles nothing. Records with equal keys keep their order, and the RDD keeps its partitioner.
   */
  public static RddSorter withinPartitions() {
    return new RddSorter(null, Linkage.checkedComposer().composition("auto"), false);
  }

  /** Returns a sorter like this one that puts the largest key first. */
  public RddSorter descending() {
    return new RddSorter(chooser, composition, true);
  }

  /**
   * Returns a sorter that partitions as this one does, and sorts each partition with a composition.
   *
   * @throws IllegalArgumentException if the composition is not serializable
   */
  public RddSorter sortingWith(Composition composition) {
    checkSerializable(composition, "composition");
    return new RddSorter(chooser, composition, descending);
  }

  /**
   * Sorts records by a serializable comparator. For one that is built from {@link
   * Comparator#comparing} and its siblings, prefer {@link #sortUsing}.
   *
   * @throws IllegalArgumentException if the comparator is not serializable
   * @throws UnsupportedOperationException if the composition needs numeric keys
   */
  public <T extends @Nullable Object> JavaRDD<T> sort(
      JavaRDD<T> records, Comparator<? super T> comparator) {
    checkSerializable(comparator, "comparator");
    @SuppressWarnings("unchecked") // A comparator of a supertype compares every T.
    Comparator<T> order = (Comparator<T>) comparator;
    return sortUsing(records, () -> order);
  }

  /**
   * Sorts records by a comparator that each task makes for itself, as in {@code () ->
   * comparing(Order::city).thenComparingLong(Order::time)}.
   *
   * <p>The comparator need not be serializable. Pivotry can also take it apart and sort by its
   * keys, which it cannot do with a comparator that has been deserialized.
   *
   * @throws IllegalArgumentException if the factory captures something that is not serializable
   * @throws UnsupportedOperationException if the composition needs numeric keys
   */
  public <T extends @Nullable Object> JavaRDD<T> sortUsing(
      JavaRDD<T> records, ComparatorFactory<T> comparator) {
    checkSerializable(comparator, "comparator factory");
    return sortByComparedKey(records, record -> record, comparator, comparator);
  }

  /**
   * Sorts records by a key in its natural order. No key may be null.
   *
   * @throws IllegalArgumentException if the function captures something that is not serializable
   * @throws UnsupportedOperationException if the composition needs numeric keys
   */
  public <T, K extends Comparable<? super K>> JavaRDD<T> sortBy(
      JavaRDD<T> records, KeyFunction<? super T, K> key) {
    checkSerializable(key, "key function");
    return sortByComparedKey(
        records, key, Comparator::<K>naturalOrder, () -> Comparator.<T, K>comparing(key));
  }

  /**
   * Sorts records by an integer key. This works with every composition.
   *
   * @throws IllegalArgumentException if the function captures something that is not serializable
   */
  public <T> JavaRDD<T> sortByLong(JavaRDD<T> records, LongKey<? super T> key) {
    checkSerializable(key, "key function");
    LongKey<? super T> directed = descending ? (T record) -> ~key.applyAsLong(record) : key;
    JavaRDD<T> placed = cancellable(records);
    if (chooser != null) {
      KeyRanges<Long> ranges = chooser.forNumbers(placed.map(directed::applyAsLong));
      placed = RangeShuffle.records(placed, directed::applyAsLong, ranges);
    }
    return placed.mapPartitions(
        new RecordPartitionSort<>(
            composition,
            (sorter, list) -> sorter.sortByLong(list, directed),
            () -> Comparator.<T>comparingLong(directed)),
        true);
  }

  /**
   * Sorts records by a floating-point key, in the order of {@link Double#compare}. This works with
   * every composition.
   *
   * @throws IllegalArgumentException if the function captures something that is not serializable
   */
  public <T> JavaRDD<T> sortByDouble(JavaRDD<T> records, DoubleKey<? super T> key) {
    Objects.requireNonNull(key, "key function");
    return sortByLong(records, record -> KeyEncoding.encodeCanonical(key.applyAsDouble(record)));
  }

  /**
   * Sorts bare numbers, none of which may be null. This is the fastest method, because the numbers
   * are shuffled and sorted in primitive arrays.
   *
   * @return arrays that hold the numbers in order when they are read one after another. A partition
   *     that fits in memory is one array, which may be empty; any other is many short arrays.
   */
  public JavaRDD<long[]> sortLongs(JavaRDD<Long> keys) {
    // The complement reverses the order of all longs, whereas negation overflows.
    JavaRDD<Long> input = cancellable(descending ? keys.map(key -> ~key) : keys);
    JavaRDD<long[]> blocks =
        chooser == null
            ? input.mapPartitions(part -> new BlockPacker(part, key -> 0, 1)).map(Tuple2::_2)
            : RangeShuffle.longs(input, chooser.forNumbers(input));
    JavaRDD<long[]> sorted = blocks.mapPartitions(new LongPartitionSort(composition));
    return descending ? sorted.map(RddSorter::complement) : sorted;
  }

  private static long[] complement(long[] keys) {
    Arrays.setAll(keys, i -> ~keys[i]);
    return keys;
  }

  /**
   * Sorts pairs by their keys' natural order. All pairs of one key are in one partition, and the
   * result has a partitioner, so that {@code lookup} and joins need no shuffle of it.
   *
   * @throws UnsupportedOperationException if the composition needs numeric keys
   */
  public <K extends Comparable<? super K>, V extends @Nullable Object> JavaPairRDD<K, V> sortByKey(
      JavaPairRDD<K, V> pairs) {
    return sortByKey(pairs, Comparator::<K>naturalOrder);
  }

  /**
   * Like {@link #sortByKey(JavaPairRDD)}, by a comparator that each task makes for itself.
   *
   * @throws IllegalArgumentException if the factory captures something that is not serializable
   * @throws UnsupportedOperationException if the composition needs numeric keys
   */
  public <K extends @Nullable Object, V extends @Nullable Object> JavaPairRDD<K, V> sortByKey(
      JavaPairRDD<K, V> pairs, ComparatorFactory<K> comparator) {
    checkSerializable(comparator, "comparator factory");
    PartitionSort<Tuple2<K, V>> sort =
        partitionSort(() -> Comparator.<Tuple2<K, V>, K>comparing(Tuple2::_1, comparator.get()));
    JavaPairRDD<K, V> placed = pairs.mapPartitionsToPair(Cancellation::checking, true);
    if (chooser != null) {
      KeyRanges<K> ranges = chooser.forObjects(placed.keys(), directed(comparator));
      placed = placed.partitionBy(new KeyPartitioner<>(ranges));
    }
    return placed.mapPartitionsToPair(sort::call, true);
  }

  private <T extends @Nullable Object, K extends @Nullable Object> JavaRDD<T> sortByComparedKey(
      JavaRDD<T> records,
      KeyFunction<? super T, K> key,
      ComparatorFactory<K> keyOrder,
      ComparatorFactory<T> recordOrder) {
    PartitionSort<T> sort = partitionSort(recordOrder);
    JavaRDD<T> placed = cancellable(records);
    if (chooser != null) {
      KeyRanges<K> ranges = chooser.forObjects(placed.map(key::apply), directed(keyOrder));
      placed = RangeShuffle.records(placed, key, ranges);
    }
    return placed.mapPartitions(sort, true);
  }

  private <T extends @Nullable Object> PartitionSort<T> partitionSort(
      ComparatorFactory<T> ascending) {
    ComparatorFactory<T> order = directed(ascending);
    // A composition that needs numeric keys refuses even an empty list, so no job is wasted on it.
    composition.sorter().sort(new ArrayList<T>(), order.get());
    return new RecordPartitionSort<>(
        composition, (sorter, list) -> sorter.sort(list, order.get()), order);
  }

  private <T extends @Nullable Object> ComparatorFactory<T> directed(
      ComparatorFactory<T> ascending) {
    return descending ? () -> ascending.get().reversed() : ascending;
  }

  /**
   * Spark checks for cancellation only at a source, which may yield many records for each of its
   * own.
   */
  private static <T extends @Nullable Object> JavaRDD<T> cancellable(JavaRDD<T> records) {
    return records.mapPartitions(Cancellation::checking, true);
  }

  /** Reports what cannot be sent to the executors, before any job has run. */
  private static void checkSerializable(Object argument, String name) {
    Objects.requireNonNull(argument, name);
    try (var out = new ObjectOutputStream(OutputStream.nullOutputStream())) {
      out.writeObject(argument);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "the %s goes to the executors, so it and all that it refers to must be serializable: %s"
              .formatted(name, e.getMessage()),
          e);
    }
  }
}
