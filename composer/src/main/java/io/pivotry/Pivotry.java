package io.pivotry;

import io.pivotry.api.DoubleComparator;
import io.pivotry.api.FloatComparator;
import io.pivotry.api.IntComparator;
import io.pivotry.api.LongComparator;
import io.pivotry.api.Sorter;
import io.pivotry.api.internal.NotExported;
import io.pivotry.internal.config.ConfigProperty;
import io.pivotry.internal.ops.CaseTrace;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.order.ComparatorOpener;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * Sorts like {@link Arrays#sort}, with the composition {@code auto}.
 *
 * <pre>{@code
 * Pivotry.sort(numbers);
 * Pivotry.sort(orders, comparing(Order::customer).thenComparingLong(Order::timestamp));
 * Pivotry.sorter("kushagra").sort(numbers);
 * }</pre>
 *
 * <p>Each sorting method is that of {@link Sorter}, which states its contract. The sorting methods
 * are safe to call from any thread. If the JVM has the Vector API, then after a few million keys
 * one short-lived daemon thread per key type may warm up the vector code.
 *
 * <p>No configuration is read unless {@code -Dpivotry.config=FILE} names a file. Its sorters are
 * then known to {@link #sorter}. If one is named {@code default}, it takes the place of {@code
 * auto} for all keys that it can sort.
 */
public final class Pivotry {
  /** Set on first use. If a static initializer failed, no later call could succeed. */
  private static @Nullable Sorter shared;

  private Pivotry() {}

  /** Threads that race here find the same sorter, whose fields are final. */
  private static Sorter shared() {
    Sorter sorter = shared;
    if (sorter == null) {
      sorter = ConfigProperty.sharedSorter();
      shared = sorter;
    }
    return sorter;
  }

  /**
   * Returns a preset, a sorter of {@code -Dpivotry.config}, or the composition that a block's body
   * describes, such as {@code "pivots=3, sampler=first, classifier=counting, rearranger=exchange"}.
   *
   * @throws ConfigException if there is no such preset or the composition cannot work
   */
  @NotExported
  public static Sorter sorter(String nameOrSpec) {
    return ComposedSorter.of(ConfigProperty.catalog().recipe(nameOrSpec));
  }

  /**
   * Returns what a comparator is sorted by, such as {@code "int key, then key by (natural order)"}.
   * Only "calls of an opaque comparator" are made for every comparison; a key is extracted once.
   * The text is for people, and may change.
   */
  public static String explain(@Nullable Comparator<?> c) {
    return ComparatorOpener.open(c).toString();
  }

  /**
   * Returns which case would take an input in the next {@code sort}, and why. It runs the probes,
   * and moves nothing. The text is for people, and may change.
   *
   * @param input an array of numbers, or an array or list of objects in their natural order
   * @throws IllegalArgumentException if it is none of those
   */
  @NotExported
  public static String explain(Object input) {
    return explainCall(input, null);
  }

  /** Like {@link #explain(Object)}, for objects under a comparator. */
  @NotExported
  public static <T extends @Nullable Object> String explain(
      T[] a, @Nullable Comparator<? super T> c) {
    return explainCall(a, c);
  }

  /** Like {@link #explain(Object)}, for a list under a comparator. */
  @NotExported
  public static <T extends @Nullable Object> String explain(
      List<T> a, @Nullable Comparator<? super T> c) {
    return explainCall(a, c);
  }

  private static String explainCall(Object input, @Nullable Comparator<?> c) {
    return String.join("\n", CaseTrace.of((ComposedSorter) shared(), input, c, false));
  }

  /** See {@link Sorter#sort(int[])}. */
  public static void sort(int[] a) {
    shared().sort(a);
  }

  /** See {@link Sorter#sort(int[], int, int)}. */
  public static void sort(int[] a, int from, int to) {
    shared().sort(a, from, to);
  }

  /** See {@link Sorter#sort(long[])}. */
  public static void sort(long[] a) {
    shared().sort(a);
  }

  /** See {@link Sorter#sort(long[], int, int)}. */
  public static void sort(long[] a, int from, int to) {
    shared().sort(a, from, to);
  }

  /** See {@link Sorter#sort(float[])}. */
  public static void sort(float[] a) {
    shared().sort(a);
  }

  /** See {@link Sorter#sort(float[], int, int)}. */
  public static void sort(float[] a, int from, int to) {
    shared().sort(a, from, to);
  }

  /** See {@link Sorter#sort(double[])}. */
  public static void sort(double[] a) {
    shared().sort(a);
  }

  /** See {@link Sorter#sort(double[], int, int)}. */
  public static void sort(double[] a, int from, int to) {
    shared().sort(a, from, to);
  }

  /** See {@link Sorter#sort(short[])}. */
  public static void sort(short[] a) {
    shared().sort(a);
  }

  /** See {@link Sorter#sort(short[], int, int)}. */
  public static void sort(short[] a, int from, int to) {
    shared().sort(a, from, to);
  }

  /** See {@link Sorter#sort(char[])}. */
  public static void sort(char[] a) {
    shared().sort(a);
  }

  /** See {@link Sorter#sort(char[], int, int)}. */
  public static void sort(char[] a, int from, int to) {
    shared().sort(a, from, to);
  }

  /** See {@link Sorter#sort(byte[])}. */
  public static void sort(byte[] a) {
    shared().sort(a);
  }

  /** See {@link Sorter#sort(byte[], int, int)}. */
  public static void sort(byte[] a, int from, int to) {
    shared().sort(a, from, to);
  }

  /** See {@link Sorter#sort(IntBuffer)}. */
  public static void sort(IntBuffer a) {
    shared().sort(a);
  }

  /** See {@link Sorter#sort(LongBuffer)}. */
  public static void sort(LongBuffer a) {
    shared().sort(a);
  }

  /** See {@link Sorter#sort(FloatBuffer)}. */
  public static void sort(FloatBuffer a) {
    shared().sort(a);
  }

  /** See {@link Sorter#sort(DoubleBuffer)}. */
  public static void sort(DoubleBuffer a) {
    shared().sort(a);
  }

  /** See {@link Sorter#sortDescending(int[])}. */
  public static void sortDescending(int[] a) {
    shared().sortDescending(a);
  }

  /** See {@link Sorter#sortDescending(long[])}. */
  public static void sortDescending(long[] a) {
    shared().sortDescending(a);
  }

  /** See {@link Sorter#sortDescending(float[])}. */
  public static void sortDescending(float[] a) {
    shared().sortDescending(a);
  }

  /** See {@link Sorter#sortDescending(double[])}. */
  public static void sortDescending(double[] a) {
    shared().sortDescending(a);
  }

  /** See {@link Sorter#sortDescending(short[])}. */
  public static void sortDescending(short[] a) {
    shared().sortDescending(a);
  }

  /** See {@link Sorter#sortDescending(char[])}. */
  public static void sortDescending(char[] a) {
    shared().sortDescending(a);
  }

  /** See {@link Sorter#sortDescending(byte[])}. */
  public static void sortDescending(byte[] a) {
    shared().sortDescending(a);
  }

  /** See {@link Sorter#parallelSort(int[])}. */
  public static void parallelSort(int[] a) {
    shared().parallelSort(a);
  }

  /** See {@link Sorter#parallelSort(int[], int, int)}. */
  public static void parallelSort(int[] a, int from, int to) {
    shared().parallelSort(a, from, to);
  }

  /** See {@link Sorter#parallelSort(int[], ForkJoinPool)}. */
  public static void parallelSort(int[] a, ForkJoinPool pool) {
    shared().parallelSort(a, pool);
  }

  /** See {@link Sorter#parallelSort(long[])}. */
  public static void parallelSort(long[] a) {
    shared().parallelSort(a);
  }

  /** See {@link Sorter#parallelSort(long[], int, int)}. */
  public static void parallelSort(long[] a, int from, int to) {
    shared().parallelSort(a, from, to);
  }

  /** See {@link Sorter#parallelSort(long[], ForkJoinPool)}. */
  public static void parallelSort(long[] a, ForkJoinPool pool) {
    shared().parallelSort(a, pool);
  }

  /** See {@link Sorter#parallelSort(float[])}. */
  public static void parallelSort(float[] a) {
    shared().parallelSort(a);
  }

  /** See {@link Sorter#parallelSort(float[], int, int)}. */
  public static void parallelSort(float[] a, int from, int to) {
    shared().parallelSort(a, from, to);
  }

  /** See {@link Sorter#parallelSort(float[], ForkJoinPool)}. */
  public static void parallelSort(float[] a, ForkJoinPool pool) {
    shared().parallelSort(a, pool);
  }

  /** See {@link Sorter#parallelSort(double[])}. */
  public static void parallelSort(double[] a) {
    shared().parallelSort(a);
  }

  /** See {@link Sorter#parallelSort(double[], int, int)}. */
  public static void parallelSort(double[] a, int from, int to) {
    shared().parallelSort(a, from, to);
  }

  /** See {@link Sorter#parallelSort(double[], ForkJoinPool)}. */
  public static void parallelSort(double[] a, ForkJoinPool pool) {
    shared().parallelSort(a, pool);
  }

  /** See {@link Sorter#parallelSort(short[])}. */
  public static void parallelSort(short[] a) {
    shared().parallelSort(a);
  }

  /** See {@link Sorter#parallelSort(short[], int, int)}. */
  public static void parallelSort(short[] a, int from, int to) {
    shared().parallelSort(a, from, to);
  }

  /** See {@link Sorter#parallelSort(short[], ForkJoinPool)}. */
  public static void parallelSort(short[] a, ForkJoinPool pool) {
    shared().parallelSort(a, pool);
  }

  /** See {@link Sorter#parallelSort(char[])}. */
  public static void parallelSort(char[] a) {
    shared().parallelSort(a);
  }

  /** See {@link Sorter#parallelSort(char[], int, int)}. */
  public static void parallelSort(char[] a, int from, int to) {
    shared().parallelSort(a, from, to);
  }

  /** See {@link Sorter#parallelSort(char[], ForkJoinPool)}. */
  public static void parallelSort(char[] a, ForkJoinPool pool) {
    shared().parallelSort(a, pool);
  }

  /** See {@link Sorter#parallelSort(byte[])}. */
  public static void parallelSort(byte[] a) {
    shared().parallelSort(a);
  }

  /** See {@link Sorter#parallelSort(byte[], int, int)}. */
  public static void parallelSort(byte[] a, int from, int to) {
    shared().parallelSort(a, from, to);
  }

  /** See {@link Sorter#parallelSort(byte[], ForkJoinPool)}. */
  public static void parallelSort(byte[] a, ForkJoinPool pool) {
    shared().parallelSort(a, pool);
  }

  /** See {@link Sorter#sort(int[], IntComparator)}. */
  public static void sort(int[] a, IntComparator c) {
    shared().sort(a, c);
  }

  /** See {@link Sorter#sort(int[], int, int, IntComparator)}. */
  public static void sort(int[] a, int from, int to, IntComparator c) {
    shared().sort(a, from, to, c);
  }

  /** See {@link Sorter#sort(long[], LongComparator)}. */
  public static void sort(long[] a, LongComparator c) {
    shared().sort(a, c);
  }

  /** See {@link Sorter#sort(long[], int, int, LongComparator)}. */
  public static void sort(long[] a, int from, int to, LongComparator c) {
    shared().sort(a, from, to, c);
  }

  /** See {@link Sorter#sort(float[], FloatComparator)}. */
  public static void sort(float[] a, FloatComparator c) {
    shared().sort(a, c);
  }

  /** See {@link Sorter#sort(float[], int, int, FloatComparator)}. */
  public static void sort(float[] a, int from, int to, FloatComparator c) {
    shared().sort(a, from, to, c);
  }

  /** See {@link Sorter#sort(double[], DoubleComparator)}. */
  public static void sort(double[] a, DoubleComparator c) {
    shared().sort(a, c);
  }

  /** See {@link Sorter#sort(double[], int, int, DoubleComparator)}. */
  public static void sort(double[] a, int from, int to, DoubleComparator c) {
    shared().sort(a, from, to, c);
  }

  /** See {@link Sorter#sort(Object[])}. */
  public static void sort(Object[] a) {
    shared().sort(a);
  }

  /** See {@link Sorter#sort(Object[], int, int)}. */
  public static void sort(Object[] a, int from, int to) {
    shared().sort(a, from, to);
  }

  /** See {@link Sorter#sort(Object[], Comparator)}. */
  public static <T extends @Nullable Object> void sort(T[] a, @Nullable Comparator<? super T> c) {
    shared().sort(a, c);
  }

  /** See {@link Sorter#sort(Object[], int, int, Comparator)}. */
  public static <T extends @Nullable Object> void sort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    shared().sort(a, from, to, c);
  }

  /** See {@link Sorter#sort(List)}. */
  public static <T extends Comparable<? super T>> void sort(List<T> a) {
    shared().sort(a);
  }

  /** See {@link Sorter#sort(List, Comparator)}. */
  public static <T extends @Nullable Object> void sort(
      List<T> a, @Nullable Comparator<? super T> c) {
    shared().sort(a, c);
  }

  /** See {@link Sorter#parallelSort(Comparable[])}. */
  public static <T extends Comparable<? super T>> void parallelSort(T[] a) {
    shared().parallelSort(a);
  }

  /** See {@link Sorter#parallelSort(Comparable[], int, int)}. */
  public static <T extends Comparable<? super T>> void parallelSort(T[] a, int from, int to) {
    shared().parallelSort(a, from, to);
  }

  /** See {@link Sorter#parallelSort(Object[], int, int, Comparator)}. */
  public static <T extends @Nullable Object> void parallelSort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    shared().parallelSort(a, from, to, c);
  }

  /** See {@link Sorter#parallelSort(Object[], Comparator)}. */
  public static <T extends @Nullable Object> void parallelSort(
      T[] a, @Nullable Comparator<? super T> c) {
    shared().parallelSort(a, c);
  }

  /** See {@link Sorter#parallelSort(Object[], Comparator, ForkJoinPool)}. */
  public static <T extends @Nullable Object> void parallelSort(
      T[] a, @Nullable Comparator<? super T> c, ForkJoinPool pool) {
    shared().parallelSort(a, c, pool);
  }

  /** See {@link Sorter#sort(String[])}. */
  public static void sort(String[] a) {
    shared().sort(a);
  }

  /** See {@link Sorter#sortByInt(Object[], ToIntFunction)}. */
  public static <T extends @Nullable Object> void sortByInt(T[] a, ToIntFunction<? super T> key) {
    shared().sortByInt(a, key);
  }

  /** See {@link Sorter#sortByLong(Object[], ToLongFunction)}. */
  public static <T extends @Nullable Object> void sortByLong(T[] a, ToLongFunction<? super T> key) {
    shared().sortByLong(a, key);
  }

  /** See {@link Sorter#sortByDouble(Object[], ToDoubleFunction)}. */
  public static <T extends @Nullable Object> void sortByDouble(
      T[] a, ToDoubleFunction<? super T> key) {
    shared().sortByDouble(a, key);
  }

  /** See {@link Sorter#argsort(int[])}. */
  public static int[] argsort(int[] a) {
    return shared().argsort(a);
  }

  /** See {@link Sorter#argsort(long[])}. */
  public static int[] argsort(long[] a) {
    return shared().argsort(a);
  }

  /** See {@link Sorter#argsort(float[])}. */
  public static int[] argsort(float[] a) {
    return shared().argsort(a);
  }

  /** See {@link Sorter#argsort(double[])}. */
  public static int[] argsort(double[] a) {
    return shared().argsort(a);
  }

  /** See {@link Sorter#sortPairs(int[], int[])}. */
  public static void sortPairs(int[] keys, int[] values) {
    shared().sortPairs(keys, values);
  }

  /** See {@link Sorter#sortPairs(int[], long[])}. */
  public static void sortPairs(int[] keys, long[] values) {
    shared().sortPairs(keys, values);
  }

  /** See {@link Sorter#sortPairs(int[], Object[])}. */
  public static void sortPairs(int[] keys, @Nullable Object[] values) {
    shared().sortPairs(keys, values);
  }

  /** See {@link Sorter#sortPairs(long[], int[])}. */
  public static void sortPairs(long[] keys, int[] values) {
    shared().sortPairs(keys, values);
  }

  /** See {@link Sorter#sortPairs(long[], long[])}. */
  public static void sortPairs(long[] keys, long[] values) {
    shared().sortPairs(keys, values);
  }

  /** See {@link Sorter#sortPairs(long[], Object[])}. */
  public static void sortPairs(long[] keys, @Nullable Object[] values) {
    shared().sortPairs(keys, values);
  }

  /** See {@link Sorter#sortPairs(float[], int[])}. */
  public static void sortPairs(float[] keys, int[] values) {
    shared().sortPairs(keys, values);
  }

  /** See {@link Sorter#sortPairs(float[], long[])}. */
  public static void sortPairs(float[] keys, long[] values) {
    shared().sortPairs(keys, values);
  }

  /** See {@link Sorter#sortPairs(float[], Object[])}. */
  public static void sortPairs(float[] keys, @Nullable Object[] values) {
    shared().sortPairs(keys, values);
  }

  /** See {@link Sorter#sortPairs(double[], int[])}. */
  public static void sortPairs(double[] keys, int[] values) {
    shared().sortPairs(keys, values);
  }

  /** See {@link Sorter#sortPairs(double[], long[])}. */
  public static void sortPairs(double[] keys, long[] values) {
    shared().sortPairs(keys, values);
  }

  /** See {@link Sorter#sortPairs(double[], Object[])}. */
  public static void sortPairs(double[] keys, @Nullable Object[] values) {
    shared().sortPairs(keys, values);
  }

  /** See {@link Sorter#select(int[], int)}. */
  public static int select(int[] a, int rank) {
    return shared().select(a, rank);
  }

  /** See {@link Sorter#select(long[], int)}. */
  public static long select(long[] a, int rank) {
    return shared().select(a, rank);
  }

  /** See {@link Sorter#select(float[], int)}. */
  public static float select(float[] a, int rank) {
    return shared().select(a, rank);
  }

  /** See {@link Sorter#select(double[], int)}. */
  public static double select(double[] a, int rank) {
    return shared().select(a, rank);
  }

  /** See {@link Sorter#partialSort(int[], int)}. */
  public static void partialSort(int[] a, int count) {
    shared().partialSort(a, count);
  }

  /** See {@link Sorter#partialSort(long[], int)}. */
  public static void partialSort(long[] a, int count) {
    shared().partialSort(a, count);
  }

  /** See {@link Sorter#partialSort(float[], int)}. */
  public static void partialSort(float[] a, int count) {
    shared().partialSort(a, count);
  }

  /** See {@link Sorter#partialSort(double[], int)}. */
  public static void partialSort(double[] a, int count) {
    shared().partialSort(a, count);
  }

  /** See {@link Sorter#sortByInt(List, ToIntFunction)}. */
  public static <T extends @Nullable Object> void sortByInt(
      List<T> list, ToIntFunction<? super T> key) {
    shared().sortByInt(list, key);
  }

  /** See {@link Sorter#sortByLong(List, ToLongFunction)}. */
  public static <T extends @Nullable Object> void sortByLong(
      List<T> list, ToLongFunction<? super T> key) {
    shared().sortByLong(list, key);
  }

  /** See {@link Sorter#sortByDouble(List, ToDoubleFunction)}. */
  public static <T extends @Nullable Object> void sortByDouble(
      List<T> list, ToDoubleFunction<? super T> key) {
    shared().sortByDouble(list, key);
  }

  /** See {@link Sorter#smallest(Iterable, int, Comparator)}. */
  public static <T extends @Nullable Object> List<T> smallest(
      Iterable<? extends T> items, int count, @Nullable Comparator<? super T> c) {
    return shared().smallest(items, count, c);
  }

  /** See {@link Sorter#select(Object[], int, Comparator)}. */
  public static <T extends @Nullable Object> T select(
      T[] a, int rank, @Nullable Comparator<? super T> c) {
    return shared().select(a, rank, c);
  }

  /** See {@link Sorter#argsort(Object[], Comparator)}. */
  public static <T extends @Nullable Object> int[] argsort(
      T[] a, @Nullable Comparator<? super T> c) {
    return shared().argsort(a, c);
  }

  /** See {@link Sorter#toSortedList(Comparator)}. */
  public static <T extends @Nullable Object> Collector<T, ?, List<T>> toSortedList(
      @Nullable Comparator<? super T> c) {
    return shared().toSortedList(c);
  }

  /** See {@link Sorter#argsortDescending(int[])}. */
  public static int[] argsortDescending(int[] a) {
    return shared().argsortDescending(a);
  }

  /** See {@link Sorter#argsortDescending(long[])}. */
  public static int[] argsortDescending(long[] a) {
    return shared().argsortDescending(a);
  }

  /** See {@link Sorter#argsortDescending(float[])}. */
  public static int[] argsortDescending(float[] a) {
    return shared().argsortDescending(a);
  }

  /** See {@link Sorter#argsortDescending(double[])}. */
  public static int[] argsortDescending(double[] a) {
    return shared().argsortDescending(a);
  }

  /** See {@link Sorter#argsortSmallest(int[], int)}. */
  public static int[] argsortSmallest(int[] a, int count) {
    return shared().argsortSmallest(a, count);
  }

  /** See {@link Sorter#argsortSmallest(long[], int)}. */
  public static int[] argsortSmallest(long[] a, int count) {
    return shared().argsortSmallest(a, count);
  }

  /** See {@link Sorter#argsortSmallest(float[], int)}. */
  public static int[] argsortSmallest(float[] a, int count) {
    return shared().argsortSmallest(a, count);
  }

  /** See {@link Sorter#argsortSmallest(double[], int)}. */
  public static int[] argsortSmallest(double[] a, int count) {
    return shared().argsortSmallest(a, count);
  }

  /** See {@link Sorter#argsortLargest(int[], int)}. */
  public static int[] argsortLargest(int[] a, int count) {
    return shared().argsortLargest(a, count);
  }

  /** See {@link Sorter#argsortLargest(long[], int)}. */
  public static int[] argsortLargest(long[] a, int count) {
    return shared().argsortLargest(a, count);
  }

  /** See {@link Sorter#argsortLargest(float[], int)}. */
  public static int[] argsortLargest(float[] a, int count) {
    return shared().argsortLargest(a, count);
  }

  /** See {@link Sorter#argsortLargest(double[], int)}. */
  public static int[] argsortLargest(double[] a, int count) {
    return shared().argsortLargest(a, count);
  }

  /** See {@link Sorter#sortUnsigned(int[])}. */
  public static void sortUnsigned(int[] a) {
    shared().sortUnsigned(a);
  }

  /** See {@link Sorter#sortUnsigned(long[])}. */
  public static void sortUnsigned(long[] a) {
    shared().sortUnsigned(a);
  }

  /** See {@link Sorter#sortUnsigned(byte[][])}. */
  public static void sortUnsigned(byte[][] a) {
    shared().sortUnsigned(a);
  }
}
