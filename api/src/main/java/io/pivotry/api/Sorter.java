package io.pivotry.api;

import io.pivotry.api.internal.DerivedSorts;
import io.pivotry.api.internal.ObjectOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A composition, ready to sort. Immutable, and safe to use from any number of threads. Obtain one
 * from {@code Pivotry} or a {@code Composer}; do not implement this interface, as it may grow.
 *
 * <table class="striped">
 * <caption>Guarantees of every composition</caption>
 * <tr><th scope="row">Order</th><td>That of {@link Arrays#sort(int[])} and its overloads. Floating point follows {@link Double#compare} and keeps every bit pattern.</td></tr>
 * <tr><th scope="row">Stability</th><td>Everything on objects, argsort and pairs are stable. Primitives under a comparator are not.</td></tr>
 * <tr><th scope="row">Worst case</th><td>O(n log n) time and a constant depth of calls, if the small sorter gets ranges of bounded size. Selection is linear on average.</td></tr>
 * <tr><th scope="row">Memory</th><td>For primitives {@code auto} takes at most 4 MB per thread, or n/2 keys to merge a few long runs, and once warm nothing for up to 64 keys. {@code two-pass}, {@code exact-ranks}, {@code jdk}, stable sorts and sorts by comparator take O(n).</td></tr>
 * <tr><th scope="row">Exceptions</th><td>Nulls and bad ranges throw what {@code Arrays.sort} throws, before anything moves. What a comparator or key extractor throws reaches the caller unchanged and leaves the input as it was. Neither a comparator that contradicts itself nor an {@link OutOfMemoryError} loses an element. A composition that needs numeric keys refuses a comparator with {@link UnsupportedOperationException}.</td></tr>
 * <tr><th scope="row">Threads</th><td>A parallel sort gives the result of the sequential one, and has stopped all its work when it returns or throws.</td></tr>
 * </table>
 *
 * <p>Where {@code auto} hands ranges to {@code Arrays.sort}, that may take n keys to merge runs.
 * Vector code allocates until it is compiled.
 *
 * <p>The comparators that {@link Comparator} and {@link java.util.Map.Entry} make are taken apart,
 * and sorted by their keys. So a key extractor is called about once per element, and a later one
 * only where the earlier keys tie.
 *
 * <p>A rank outside the array throws {@link ArrayIndexOutOfBoundsException}, as does a count of
 * {@code partialSort} above the length. A negative count throws {@link IllegalArgumentException}.
 * Keys and values of different lengths throw {@link IllegalArgumentException}, and a read-only
 * buffer {@link java.nio.ReadOnlyBufferException}.
 *
 * <p>A sorter is not serializable; the {@code Composition} that it is made from is.
 */
public interface Sorter {
  /** Sorts an array in ascending order. */
  void sort(int[] a);

  /** Sorts the range from {@code from} up to but not including {@code to}. */
  void sort(int[] a, int from, int to);

  /** Sorts an array in ascending order. */
  void sort(long[] a);

  /** Sorts the range from {@code from} up to but not including {@code to}. */
  void sort(long[] a, int from, int to);

  /** Sorts an array in ascending order. */
  void sort(float[] a);

  /** Sorts the range from {@code from} up to but not including {@code to}. */
  void sort(float[] a, int from, int to);

  /** Sorts an array in ascending order. */
  void sort(double[] a);

  /** Sorts the range from {@code from} up to but not including {@code to}. */
  void sort(double[] a, int from, int to);

  /** Sorts an array in ascending order. */
  void sort(short[] a);

  /** Sorts the range from {@code from} up to but not including {@code to}. */
  void sort(short[] a, int from, int to);

  /** Sorts an array in ascending order. */
  void sort(char[] a);

  /** Sorts the range from {@code from} up to but not including {@code to}. */
  void sort(char[] a, int from, int to);

  /** Sorts an array in ascending order. */
  void sort(byte[] a);

  /** Sorts the range from {@code from} up to but not including {@code to}. */
  void sort(byte[] a, int from, int to);

  /** Sorts the keys between position and limit, and changes neither. */
  void sort(IntBuffer a);

  /** Sorts the keys between position and limit, and changes neither. */
  void sort(LongBuffer a);

  /** Sorts the keys between position and limit, and changes neither. */
  void sort(FloatBuffer a);

  /** Sorts the keys between position and limit, and changes neither. */
  void sort(DoubleBuffer a);

  /** Sorts an array into exactly the reverse of ascending order. */
  void sortDescending(int[] a);

  /** Sorts an array into exactly the reverse of ascending order. */
  void sortDescending(long[] a);

  /** Sorts an array into exactly the reverse of ascending order. */
  void sortDescending(float[] a);

  /** Sorts an array into exactly the reverse of ascending order. */
  void sortDescending(double[] a);

  /** Sorts an array into exactly the reverse of ascending order. */
  void sortDescending(short[] a);

  /** Sorts an array into exactly the reverse of ascending order. */
  void sortDescending(char[] a);

  /** Sorts an array into exactly the reverse of ascending order. */
  void sortDescending(byte[] a);

  /** Sorts an array in the current fork/join pool, or else the common one. */
  void parallelSort(int[] a);

  /** Sorts a range in the current fork/join pool, or else the common one. */
  default void parallelSort(int[] a, int from, int to) {
    sort(a, from, to);
  }

  /** Sorts an array with the threads of a pool. */
  void parallelSort(int[] a, ForkJoinPool pool);

  /** Sorts an array in the current fork/join pool, or else the common one. */
  void parallelSort(long[] a);

  /** Sorts a range in the current fork/join pool, or else the common one. */
  default void parallelSort(long[] a, int from, int to) {
    sort(a, from, to);
  }

  /** Sorts an array with the threads of a pool. */
  void parallelSort(long[] a, ForkJoinPool pool);

  /** Sorts an array in the current fork/join pool, or else the common one. */
  void parallelSort(float[] a);

  /** Sorts a range in the current fork/join pool, or else the common one. */
  default void parallelSort(float[] a, int from, int to) {
    sort(a, from, to);
  }

  /** Sorts an array with the threads of a pool. */
  void parallelSort(float[] a, ForkJoinPool pool);

  /** Sorts an array in the current fork/join pool, or else the common one. */
  void parallelSort(double[] a);

  /** Sorts a range in the current fork/join pool, or else the common one. */
  default void parallelSort(double[] a, int from, int to) {
    sort(a, from, to);
  }

  /** Sorts an array with the threads of a pool. */
  void parallelSort(double[] a, ForkJoinPool pool);

  /** Sorts an array in the current fork/join pool, or else the common one. */
  void parallelSort(short[] a);

  /** Sorts a range in the current fork/join pool, or else the common one. */
  default void parallelSort(short[] a, int from, int to) {
    sort(a, from, to);
  }

  /** Sorts an array with the threads of a pool. */
  void parallelSort(short[] a, ForkJoinPool pool);

  /** Sorts an array in the current fork/join pool, or else the common one. */
  void parallelSort(char[] a);

  /** Sorts a range in the current fork/join pool, or else the common one. */
  default void parallelSort(char[] a, int from, int to) {
    sort(a, from, to);
  }

  /** Sorts an array with the threads of a pool. */
  void parallelSort(char[] a, ForkJoinPool pool);

  /** Sorts an array in the current fork/join pool, or else the common one. */
  void parallelSort(byte[] a);

  /** Sorts a range in the current fork/join pool, or else the common one. */
  default void parallelSort(byte[] a, int from, int to) {
    sort(a, from, to);
  }

  /** Sorts an array with the threads of a pool. */
  void parallelSort(byte[] a, ForkJoinPool pool);

  /** Sorts an array by a comparator. Not stable. */
  void sort(int[] a, IntComparator c);

  /** Sorts a range by a comparator. Not stable. */
  void sort(int[] a, int from, int to, IntComparator c);

  /** Sorts an array by a comparator. Not stable. */
  void sort(long[] a, LongComparator c);

  /** Sorts a range by a comparator. Not stable. */
  void sort(long[] a, int from, int to, LongComparator c);

  /** Sorts an array by a comparator. Not stable. */
  void sort(float[] a, FloatComparator c);

  /** Sorts a range by a comparator. Not stable. */
  void sort(float[] a, int from, int to, FloatComparator c);

  /** Sorts an array by a comparator. Not stable. */
  void sort(double[] a, DoubleComparator c);

  /** Sorts a range by a comparator. Not stable. */
  void sort(double[] a, int from, int to, DoubleComparator c);

  /** Sorts objects stably in their natural order. */
  void sort(Object[] a);

  /** Sorts a range of objects stably in their natural order. */
  void sort(Object[] a, int from, int to);

  /** Sorts objects stably by a comparator; null means natural order. */
  <T extends @Nullable Object> void sort(T[] a, @Nullable Comparator<? super T> c);

  /** Sorts a range of objects stably by a comparator; null means natural order. */
  <T extends @Nullable Object> void sort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c);

  /** Sorts a list stably in its natural order. */
  <T extends Comparable<? super T>> void sort(List<T> a);

  /**
   * Sorts a list stably by a comparator; null means natural order. The outcome is that of {@link
   * List#sort}, which is called for all but an {@code ArrayList} and an {@code Arrays.asList}.
   */
  <T extends @Nullable Object> void sort(List<T> a, @Nullable Comparator<? super T> c);

  /** Sorts objects stably in their natural order, in the current or else the common pool. */
  <T extends Comparable<? super T>> void parallelSort(T[] a);

  /** Sorts a range stably in its natural order, in the current or else the common pool. */
  default <T extends Comparable<? super T>> void parallelSort(T[] a, int from, int to) {
    sort(a, from, to);
  }

  /** Sorts a range stably by a comparator, in the current or else the common pool. */
  default <T extends @Nullable Object> void parallelSort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    sort(a, from, to, c);
  }

  /** Sorts objects stably by a comparator, in the current or else the common pool. */
  <T extends @Nullable Object> void parallelSort(T[] a, @Nullable Comparator<? super T> c);

  /** Sorts objects stably by a comparator, with the threads of a pool. */
  <T extends @Nullable Object> void parallelSort(
      T[] a, @Nullable Comparator<? super T> c, ForkJoinPool pool);

  /** Sorts strings stably in the order of {@link String#compareTo}. */
  void sort(String[] a);

  /** Sorts objects stably by a key, which is extracted once per element. */
  <T extends @Nullable Object> void sortByInt(T[] a, ToIntFunction<? super T> key);

  /** Sorts objects stably by a key, which is extracted once per element. */
  <T extends @Nullable Object> void sortByLong(T[] a, ToLongFunction<? super T> key);

  /** Sorts objects stably by a key, which is extracted once per element. */
  <T extends @Nullable Object> void sortByDouble(T[] a, ToDoubleFunction<? super T> key);

  /** Returns the indexes of the keys in stable ascending order, and leaves the keys alone. */
  int[] argsort(int[] a);

  /** Returns the indexes of the keys in stable ascending order, and leaves the keys alone. */
  int[] argsort(long[] a);

  /** Returns the indexes of the keys in stable ascending order, and leaves the keys alone. */
  int[] argsort(float[] a);

  /** Returns the indexes of the keys in stable ascending order, and leaves the keys alone. */
  int[] argsort(double[] a);

  /** Sorts keys stably, and moves each value with its key. The lengths must be equal. */
  void sortPairs(int[] keys, int[] values);

  /** Sorts keys stably, and moves each value with its key. The lengths must be equal. */
  void sortPairs(int[] keys, long[] values);

  /** Sorts keys stably, and moves each value with its key. The lengths must be equal. */
  void sortPairs(int[] keys, @Nullable Object[] values);

  /** Sorts keys stably, and moves each value with its key. The lengths must be equal. */
  void sortPairs(long[] keys, int[] values);

  /** Sorts keys stably, and moves each value with its key. The lengths must be equal. */
  void sortPairs(long[] keys, long[] values);

  /** Sorts keys stably, and moves each value with its key. The lengths must be equal. */
  void sortPairs(long[] keys, @Nullable Object[] values);

  /** Sorts keys stably, and moves each value with its key. The lengths must be equal. */
  void sortPairs(float[] keys, int[] values);

  /** Sorts keys stably, and moves each value with its key. The lengths must be equal. */
  void sortPairs(float[] keys, long[] values);

  /** Sorts keys stably, and moves each value with its key. The lengths must be equal. */
  void sortPairs(float[] keys, @Nullable Object[] values);

  /** Sorts keys stably, and moves each value with its key. The lengths must be equal. */
  void sortPairs(double[] keys, int[] values);

  /** Sorts keys stably, and moves each value with its key. The lengths must be equal. */
  void sortPairs(double[] keys, long[] values);

  /** Sorts keys stably, and moves each value with its key. The lengths must be equal. */
  void sortPairs(double[] keys, @Nullable Object[] values);

  /** Returns the key of a rank, counted from 0, and partitions the array around it. */
  int select(int[] a, int rank);

  /** Returns the key of a rank, counted from 0, and partitions the array around it. */
  long select(long[] a, int rank);

  /** Returns the key of a rank, counted from 0, and partitions the array around it. */
  float select(float[] a, int rank);

  /** Returns the key of a rank, counted from 0, and partitions the array around it. */
  double select(double[] a, int rank);

  /** Moves the {@code count} smallest keys to the front, in order. */
  void partialSort(int[] a, int count);

  /** Moves the {@code count} smallest keys to the front, in order. */
  void partialSort(long[] a, int count);

  /** Moves the {@code count} smallest keys to the front, in order. */
  void partialSort(float[] a, int count);

  /** Moves the {@code count} smallest keys to the front, in order. */
  void partialSort(double[] a, int count);

  /** Sorts a list stably by a key, which is extracted once per element. */
  default <T extends @Nullable Object> void sortByInt(List<T> list, ToIntFunction<? super T> key) {
    sort(list, Comparator.comparingInt(key));
  }

  /** Sorts a list stably by a key, which is extracted once per element. */
  default <T extends @Nullable Object> void sortByLong(
      List<T> list, ToLongFunction<? super T> key) {
    sort(list, Comparator.comparingLong(key));
  }

  /** Sorts a list stably by a key, which is extracted once per element. */
  default <T extends @Nullable Object> void sortByDouble(
      List<T> list, ToDoubleFunction<? super T> key) {
    sort(list, Comparator.comparingDouble(key));
  }

  /**
   * Returns a new list of the first {@code count} elements of the stable order, or of all if there
   * are fewer. It reads the items once, and takes memory in proportion to {@code count}. A null
   * comparator means natural order.
   */
  default <T extends @Nullable Object> List<T> smallest(
      Iterable<? extends T> items, int count, @Nullable Comparator<? super T> c) {
    List<T> all = new ArrayList<>();
    items.forEach(all::add);
    sort(all, c);
    return new ArrayList<>(all.subList(0, Math.min(count, all.size())));
  }

  /**
   * Returns the element that a stable sort would put at a rank, counted from 0, and partitions the
   * array around it. A null comparator means natural order.
   */
  default <T extends @Nullable Object> T select(
      T[] a, int rank, @Nullable Comparator<? super T> c) {
    sort(a, c);
    return a[rank];
  }

  /**
   * Returns the indexes of the objects in stable order, and leaves the array alone. A null
   * comparator means natural order.
   */
  default <T extends @Nullable Object> int[] argsort(T[] a, @Nullable Comparator<? super T> c) {
    Integer[] order = new Integer[a.length];
    Arrays.setAll(order, i -> i);
    sort(order, (i, j) -> ObjectOrder.compare(c, a[i], a[j]));
    return Arrays.stream(order).mapToInt(i -> i).toArray();
  }

  /**
   * Returns a collector into a new, modifiable list in stable order. A null comparator means
   * natural order.
   */
  default <T extends @Nullable Object> Collector<T, ?, List<T>> toSortedList(
      @Nullable Comparator<? super T> c) {
    return Collectors.collectingAndThen(
        Collectors.<T, List<T>>toCollection(ArrayList::new),
        list -> {
          sort(list, c);
          return list;
        });
  }

  /** Returns the indexes of the keys in descending order, with equal keys in index order. */
  default int[] argsortDescending(int[] a) {
    return DerivedSorts.argsortDescending(this, a, a.length);
  }

  /** Returns the indexes of the keys in descending order, with equal keys in index order. */
  default int[] argsortDescending(long[] a) {
    return DerivedSorts.argsortDescending(this, a, a.length);
  }

  /** Returns the indexes of the keys in descending order, with equal keys in index order. */
  default int[] argsortDescending(float[] a) {
    return DerivedSorts.argsortDescending(this, a, a.length);
  }

  /** Returns the indexes of the keys in descending order, with equal keys in index order. */
  default int[] argsortDescending(double[] a) {
    return DerivedSorts.argsortDescending(this, a, a.length);
  }

  /** Returns up to {@code count} first indexes of {@code argsort}, in one pass over the keys. */
  default int[] argsortSmallest(int[] a, int count) {
    return DerivedSorts.argsortFirst(this, a, a.length, count, false);
  }

  /** Returns up to {@code count} first indexes of {@code argsort}, in one pass over the keys. */
  default int[] argsortSmallest(long[] a, int count) {
    return DerivedSorts.argsortFirst(this, a, a.length, count, false);
  }

  /** Returns up to {@code count} first indexes of {@code argsort}, in one pass over the keys. */
  default int[] argsortSmallest(float[] a, int count) {
    return DerivedSorts.argsortFirst(this, a, a.length, count, false);
  }

  /** Returns up to {@code count} first indexes of {@code argsort}, in one pass over the keys. */
  default int[] argsortSmallest(double[] a, int count) {
    return DerivedSorts.argsortFirst(this, a, a.length, count, false);
  }

  /** Returns up to {@code count} first indexes of {@code argsortDescending}, in one pass. */
  default int[] argsortLargest(int[] a, int count) {
    return DerivedSorts.argsortFirst(this, a, a.length, count, true);
  }

  /** Returns up to {@code count} first indexes of {@code argsortDescending}, in one pass. */
  default int[] argsortLargest(long[] a, int count) {
    return DerivedSorts.argsortFirst(this, a, a.length, count, true);
  }

  /** Returns up to {@code count} first indexes of {@code argsortDescending}, in one pass. */
  default int[] argsortLargest(float[] a, int count) {
    return DerivedSorts.argsortFirst(this, a, a.length, count, true);
  }

  /** Returns up to {@code count} first indexes of {@code argsortDescending}, in one pass. */
  default int[] argsortLargest(double[] a, int count) {
    return DerivedSorts.argsortFirst(this, a, a.length, count, true);
  }

  /** Sorts an array in the order of {@link Integer#compareUnsigned}. */
  default void sortUnsigned(int[] a) {
    DerivedSorts.sortUnsigned(a, a.length, () -> sort(a));
  }

  /** Sorts an array in the order of {@link Long#compareUnsigned}. */
  default void sortUnsigned(long[] a) {
    DerivedSorts.sortUnsigned(a, a.length, () -> sort(a));
  }

  /** Sorts byte arrays stably in the order of {@link Arrays#compareUnsigned(byte[], byte[])}. */
  default void sortUnsigned(byte[][] a) {
    sort(a, Arrays::compareUnsigned);
  }
}
