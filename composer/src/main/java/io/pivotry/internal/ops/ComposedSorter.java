package io.pivotry.internal.ops;

import io.pivotry.api.DoubleComparator;
import io.pivotry.api.FloatComparator;
import io.pivotry.api.IntComparator;
import io.pivotry.api.LongComparator;
import io.pivotry.api.Sorter;
import io.pivotry.internal.auto.AutoRecipe;
import io.pivotry.internal.dispatch.Dispatcher;
import io.pivotry.internal.dispatch.Dispatchers;
import io.pivotry.internal.order.BytesLexicon;
import io.pivotry.internal.order.Order;
import io.pivotry.internal.plan.EngineSource;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Recipe;
import io.pivotry.internal.prebuilt.PrebuiltEngines;
import java.nio.Buffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Sorter}: checks the arguments, and names the key type. */
public final class ComposedSorter implements Sorter {
  /** The sorter {@code auto}, whose classes the build has specialized. */
  public static final ComposedSorter AUTO = new ComposedSorter(null, new PrebuiltEngines());

  /** Null for {@code auto}, whose recipe is read only if a tool asks for it. */
  private final @Nullable Recipe given;

  private final Dispatchers dispatchers;

  /** Set on first use. Threads that race for it make equal ones, whose fields are final. */
  private @Nullable ObjectSorts objects;

  /** The dispatchers that count costs, which are never prebuilt; likewise set on first use. */
  private @Nullable Dispatchers counting;

  ComposedSorter(@Nullable Recipe recipe, EngineSource source) {
    given = recipe;
    dispatchers = new Dispatchers(source);
  }

  /** Returns the sorter for a validated recipe. */
  public static ComposedSorter of(Recipe recipe) {
    return SorterCache.get(recipe);
  }

  public Recipe recipe() {
    return given != null ? given : AutoRecipe.get();
  }

  /** Returns whether the classes of this sorter were specialized when the jar was built. */
  public boolean isPrebuilt() {
    return given == null;
  }

  /** Returns the dispatcher of a key type and an operation, for tools. */
  public Dispatcher dispatcher(KeyType type, boolean selecting) {
    Dispatchers all = type == KeyType.COUNTED ? counting : dispatchers;
    if (all == null) {
      all = new Dispatchers(new SpecializedEngines(recipe()));
      counting = all;
    }
    return selecting ? all.selecting(type) : all.sorting(type);
  }

  /** Returns once this sorter sorts a key type as it would in a long-running program. */
  public void warmUp(KeyType type) {
    dispatcher(type, false).warmUp();
  }

  /** Returns the sorts by comparator, or throws if the composition refuses comparators. */
  private ObjectSorts objects() {
    dispatchers.sorting(KeyType.OBJECT);
    return anyObjects();
  }

  /** Returns the same for strings and byte arrays, which every composition sorts. */
  private ObjectSorts anyObjects() {
    ObjectSorts sorts = objects;
    if (sorts == null) {
      sorts = new ObjectSorts(dispatchers);
      objects = sorts;
    }
    return sorts;
  }

  private IndirectSorts indirect() {
    return new IndirectSorts(dispatchers);
  }

  private void sort(KeyType type, Object array, int length, int from, int to) {
    Arguments.checkRange(length, from, to);
    dispatchers.sorting(type).sort(array, null, from, to, from, to);
  }

  private void sort(KeyType arrayType, KeyType bufferType, Buffer buffer) {
    if (buffer.isReadOnly()) {
      throw new ReadOnlyBufferException();
    } else if (buffer.hasArray()) {
      int end = buffer.arrayOffset() + buffer.limit();
      sort(arrayType, buffer.array(), end, buffer.arrayOffset() + buffer.position(), end);
    } else {
      sort(bufferType, buffer, buffer.limit(), buffer.position(), buffer.limit());
    }
  }

  private void sortDescending(KeyType type, Object array, int length) {
    sort(type, array, length, 0, length);
    if (length > 1) {
      dispatchers
          .sorting(type)
          .choose(false, array, null, 0, length)
          .engine()
          .reverse(array, 0, length);
    }
  }

  private void parallelSort(
      KeyType type, Object array, int length, int from, int to, ForkJoinPool pool) {
    Objects.requireNonNull(pool);
    Arguments.checkRange(length, from, to);
    if (to - from < Arguments.MIN_PARALLEL_SIZE) {
      sort(type, array, length, from, to);
    } else {
      dispatchers
          .sorting(type)
          .choose(false, array, null, from, to)
          .engine()
          .parallelSort(array, null, from, to, pool);
    }
  }

  private void select(KeyType type, Object array, int length, int rank) {
    Arguments.checkRank(length, rank);
    dispatchers.selecting(type).sort(array, null, 0, length, rank, rank + 1);
  }

  private void partialSort(KeyType type, Object array, int length, int count) {
    Arguments.checkRange(length, 0, count);
    if (count > 0 && !dispatchers.selecting(type).equals(dispatchers.sorting(type))) {
      // Parts that were chosen for selecting may be slow at sorting.
      select(type, array, length, count - 1);
      sort(type, array, length, 0, count - 1);
    } else if (count > 0) {
      dispatchers.sorting(type).sort(array, null, 0, length, 0, count);
    }
  }

  private static ForkJoinPool currentPool() {
    ForkJoinPool pool = ForkJoinTask.getPool();
    return pool != null ? pool : ForkJoinPool.commonPool();
  }

  @Override
  public void sort(int[] a) {
    sort(a, 0, a.length);
  }

  @Override
  public void sort(int[] a, int from, int to) {
    sort(KeyType.INT, a, a.length, from, to);
  }

  @Override
  public void sort(long[] a) {
    sort(a, 0, a.length);
  }

  @Override
  public void sort(long[] a, int from, int to) {
    sort(KeyType.LONG, a, a.length, from, to);
  }

  @Override
  public void sort(float[] a) {
    sort(a, 0, a.length);
  }

  @Override
  public void sort(float[] a, int from, int to) {
    sort(KeyType.FLOAT, a, a.length, from, to);
  }

  @Override
  public void sort(double[] a) {
    sort(a, 0, a.length);
  }

  @Override
  public void sort(double[] a, int from, int to) {
    sort(KeyType.DOUBLE, a, a.length, from, to);
  }

  @Override
  public void sort(short[] a) {
    sort(a, 0, a.length);
  }

  @Override
  public void sort(short[] a, int from, int to) {
    sort(KeyType.SHORT, a, a.length, from, to);
  }

  @Override
  public void sort(char[] a) {
    sort(a, 0, a.length);
  }

  @Override
  public void sort(char[] a, int from, int to) {
    sort(KeyType.CHAR, a, a.length, from, to);
  }

  @Override
  public void sort(byte[] a) {
    sort(a, 0, a.length);
  }

  @Override
  public void sort(byte[] a, int from, int to) {
    sort(KeyType.BYTE, a, a.length, from, to);
  }

  @Override
  public void sort(IntBuffer a) {
    sort(KeyType.INT, KeyType.INT_BUFFER, a);
  }

  @Override
  public void sort(LongBuffer a) {
    sort(KeyType.LONG, KeyType.LONG_BUFFER, a);
  }

  @Override
  public void sort(FloatBuffer a) {
    sort(KeyType.FLOAT, KeyType.FLOAT_BUFFER, a);
  }

  @Override
  public void sort(DoubleBuffer a) {
    sort(KeyType.DOUBLE, KeyType.DOUBLE_BUFFER, a);
  }

  @Override
  public void sortDescending(int[] a) {
    sortDescending(KeyType.INT, a, a.length);
  }

  @Override
  public void sortDescending(long[] a) {
    sortDescending(KeyType.LONG, a, a.length);
  }

  @Override
  public void sortDescending(float[] a) {
    sortDescending(KeyType.FLOAT, a, a.length);
  }

  @Override
  public void sortDescending(double[] a) {
    sortDescending(KeyType.DOUBLE, a, a.length);
  }

  @Override
  public void sortDescending(short[] a) {
    sortDescending(KeyType.SHORT, a, a.length);
  }

  @Override
  public void sortDescending(char[] a) {
    sortDescending(KeyType.CHAR, a, a.length);
  }

  @Override
  public void sortDescending(byte[] a) {
    sortDescending(KeyType.BYTE, a, a.length);
  }

  @Override
  public void parallelSort(int[] a) {
    parallelSort(a, currentPool());
  }

  @Override
  public void parallelSort(int[] a, int from, int to) {
    parallelSort(KeyType.INT, a, a.length, from, to, currentPool());
  }

  @Override
  public void parallelSort(int[] a, ForkJoinPool pool) {
    parallelSort(KeyType.INT, a, a.length, 0, a.length, pool);
  }

  @Override
  public void parallelSort(long[] a) {
    parallelSort(a, currentPool());
  }

  @Override
  public void parallelSort(long[] a, int from, int to) {
    parallelSort(KeyType.LONG, a, a.length, from, to, currentPool());
  }

  @Override
  public void parallelSort(long[] a, ForkJoinPool pool) {
    parallelSort(KeyType.LONG, a, a.length, 0, a.length, pool);
  }

  @Override
  public void parallelSort(float[] a) {
    parallelSort(a, currentPool());
  }

  @Override
  public void parallelSort(float[] a, int from, int to) {
    parallelSort(KeyType.FLOAT, a, a.length, from, to, currentPool());
  }

  @Override
  public void parallelSort(float[] a, ForkJoinPool pool) {
    parallelSort(KeyType.FLOAT, a, a.length, 0, a.length, pool);
  }

  @Override
  public void parallelSort(double[] a) {
    parallelSort(a, currentPool());
  }

  @Override
  public void parallelSort(double[] a, int from, int to) {
    parallelSort(KeyType.DOUBLE, a, a.length, from, to, currentPool());
  }

  @Override
  public void parallelSort(double[] a, ForkJoinPool pool) {
    parallelSort(KeyType.DOUBLE, a, a.length, 0, a.length, pool);
  }

  @Override
  public void parallelSort(short[] a) {
    parallelSort(a, currentPool());
  }

  @Override
  public void parallelSort(short[] a, int from, int to) {
    parallelSort(KeyType.SHORT, a, a.length, from, to, currentPool());
  }

  @Override
  public void parallelSort(short[] a, ForkJoinPool pool) {
    parallelSort(KeyType.SHORT, a, a.length, 0, a.length, pool);
  }

  @Override
  public void parallelSort(char[] a) {
    parallelSort(a, currentPool());
  }

  @Override
  public void parallelSort(char[] a, int from, int to) {
    parallelSort(KeyType.CHAR, a, a.length, from, to, currentPool());
  }

  @Override
  public void parallelSort(char[] a, ForkJoinPool pool) {
    parallelSort(KeyType.CHAR, a, a.length, 0, a.length, pool);
  }

  @Override
  public void parallelSort(byte[] a) {
    parallelSort(a, currentPool());
  }

  @Override
  public void parallelSort(byte[] a, int from, int to) {
    parallelSort(KeyType.BYTE, a, a.length, from, to, currentPool());
  }

  @Override
  public void parallelSort(byte[] a, ForkJoinPool pool) {
    parallelSort(KeyType.BYTE, a, a.length, 0, a.length, pool);
  }

  @Override
  public void sort(int[] a, IntComparator c) {
    sort(a, 0, a.length, c);
  }

  @Override
  public void sort(int[] a, int from, int to, IntComparator c) {
    ComparedSorts.sort(dispatchers, a, a.length, from, to, ComparedSorts.ofInts(c));
  }

  @Override
  public void sort(long[] a, LongComparator c) {
    sort(a, 0, a.length, c);
  }

  @Override
  public void sort(long[] a, int from, int to, LongComparator c) {
    ComparedSorts.sort(dispatchers, a, a.length, from, to, c);
  }

  @Override
  public void sort(float[] a, FloatComparator c) {
    sort(a, 0, a.length, c);
  }

  @Override
  public void sort(float[] a, int from, int to, FloatComparator c) {
    ComparedSorts.sort(dispatchers, a, a.length, from, to, ComparedSorts.ofFloats(c));
  }

  @Override
  public void sort(double[] a, DoubleComparator c) {
    sort(a, 0, a.length, c);
  }

  @Override
  public void sort(double[] a, int from, int to, DoubleComparator c) {
    ComparedSorts.sort(dispatchers, a, a.length, from, to, ComparedSorts.ofDoubles(c));
  }

  @Override
  public void sort(Object[] a) {
    sort(a, 0, a.length, null);
  }

  @Override
  public void sort(Object[] a, int from, int to) {
    sort(a, from, to, null);
  }

  @Override
  public <T extends @Nullable Object> void sort(T[] a, @Nullable Comparator<? super T> c) {
    sort(a, 0, a.length, c);
  }

  @Override
  public <T extends @Nullable Object> void sort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    objects().sort(a, from, to, c, null);
  }

  @Override
  public <T extends Comparable<? super T>> void sort(List<T> a) {
    sort(a, null);
  }

  @Override
  public <T extends @Nullable Object> void sort(List<T> a, @Nullable Comparator<? super T> c) {
    objects().sort(a, c);
  }

  @Override
  public <T extends Comparable<? super T>> void parallelSort(T[] a) {
    parallelSort(a, null, currentPool());
  }

  @Override
  public <T extends Comparable<? super T>> void parallelSort(T[] a, int from, int to) {
    parallelSort(a, from, to, null);
  }

  @Override
  public <T extends @Nullable Object> void parallelSort(
      T[] a, int from, int to, @Nullable Comparator<? super T> c) {
    objects().sort(a, from, to, c, currentPool());
  }

  @Override
  public <T extends @Nullable Object> void parallelSort(T[] a, @Nullable Comparator<? super T> c) {
    parallelSort(a, c, currentPool());
  }

  @Override
  public <T extends @Nullable Object> void parallelSort(
      T[] a, @Nullable Comparator<? super T> c, ForkJoinPool pool) {
    objects().sort(a, 0, a.length, c, Objects.requireNonNull(pool));
  }

  @Override
  public void sort(String[] a) {
    anyObjects().sort(a, 0, a.length, null, null);
  }

  @Override
  public <T extends @Nullable Object> void sortByInt(T[] a, ToIntFunction<? super T> key) {
    ExtractedSorts.sort(anyObjects(), a, new Order.ByNumber(int.class, key));
  }

  @Override
  public <T extends @Nullable Object> void sortByLong(T[] a, ToLongFunction<? super T> key) {
    ExtractedSorts.sort(anyObjects(), a, new Order.ByNumber(long.class, key));
  }

  @Override
  public <T extends @Nullable Object> void sortByDouble(T[] a, ToDoubleFunction<? super T> key) {
    ExtractedSorts.sort(anyObjects(), a, new Order.ByNumber(double.class, key));
  }

  @Override
  public int[] argsort(int[] a) {
    return indirect().argsort(a, a.length);
  }

  @Override
  public int[] argsort(long[] a) {
    return indirect().argsort(a, a.length);
  }

  @Override
  public int[] argsort(float[] a) {
    return indirect().argsort(a, a.length);
  }

  @Override
  public int[] argsort(double[] a) {
    return indirect().argsort(a, a.length);
  }

  @Override
  public void sortPairs(int[] keys, int[] values) {
    indirect().sortPairs(keys, keys.length, values, values.length);
  }

  @Override
  public void sortPairs(int[] keys, long[] values) {
    indirect().sortPairs(keys, keys.length, values, values.length);
  }

  @Override
  public void sortPairs(int[] keys, @Nullable Object[] values) {
    indirect().sortPairs(keys, keys.length, values, values.length);
  }

  @Override
  public void sortPairs(long[] keys, int[] values) {
    indirect().sortPairs(keys, keys.length, values, values.length);
  }

  @Override
  public void sortPairs(long[] keys, long[] values) {
    indirect().sortPairs(keys, keys.length, values, values.length);
  }

  @Override
  public void sortPairs(long[] keys, @Nullable Object[] values) {
    indirect().sortPairs(keys, keys.length, values, values.length);
  }

  @Override
  public void sortPairs(float[] keys, int[] values) {
    indirect().sortPairs(keys, keys.length, values, values.length);
  }

  @Override
  public void sortPairs(float[] keys, long[] values) {
    indirect().sortPairs(keys, keys.length, values, values.length);
  }

  @Override
  public void sortPairs(float[] keys, @Nullable Object[] values) {
    indirect().sortPairs(keys, keys.length, values, values.length);
  }

  @Override
  public void sortPairs(double[] keys, int[] values) {
    indirect().sortPairs(keys, keys.length, values, values.length);
  }

  @Override
  public void sortPairs(double[] keys, long[] values) {
    indirect().sortPairs(keys, keys.length, values, values.length);
  }

  @Override
  public void sortPairs(double[] keys, @Nullable Object[] values) {
    indirect().sortPairs(keys, keys.length, values, values.length);
  }

  @Override
  public int select(int[] a, int rank) {
    select(KeyType.INT, a, a.length, rank);
    return a[rank];
  }

  @Override
  public long select(long[] a, int rank) {
    select(KeyType.LONG, a, a.length, rank);
    return a[rank];
  }

  @Override
  public float select(float[] a, int rank) {
    select(KeyType.FLOAT, a, a.length, rank);
    return a[rank];
  }

  @Override
  public double select(double[] a, int rank) {
    select(KeyType.DOUBLE, a, a.length, rank);
    return a[rank];
  }

  @Override
  public void partialSort(int[] a, int count) {
    partialSort(KeyType.INT, a, a.length, count);
  }

  @Override
  public void partialSort(long[] a, int count) {
    partialSort(KeyType.LONG, a, a.length, count);
  }

  @Override
  public void partialSort(float[] a, int count) {
    partialSort(KeyType.FLOAT, a, a.length, count);
  }

  @Override
  public void partialSort(double[] a, int count) {
    partialSort(KeyType.DOUBLE, a, a.length, count);
  }

  @Override
  public <T extends @Nullable Object> void sortByInt(List<T> list, ToIntFunction<? super T> key) {
    ExtractedSorts.sort(anyObjects(), list, new Order.ByNumber(int.class, key));
  }

  @Override
  public <T extends @Nullable Object> void sortByLong(List<T> list, ToLongFunction<? super T> key) {
    ExtractedSorts.sort(anyObjects(), list, new Order.ByNumber(long.class, key));
  }

  @Override
  public <T extends @Nullable Object> void sortByDouble(
      List<T> list, ToDoubleFunction<? super T> key) {
    ExtractedSorts.sort(anyObjects(), list, new Order.ByNumber(double.class, key));
  }

  @Override
  public <T extends @Nullable Object> List<T> smallest(
      Iterable<? extends T> items, int count, @Nullable Comparator<? super T> c) {
    return SmallestElements.of(objects(), items, count, c);
  }

  @Override
  public <T extends @Nullable Object> T select(T[] a, int rank, @Nullable Comparator<? super T> c) {
    objects().select(a, rank, c);
    return a[rank];
  }

  @Override
  public <T extends @Nullable Object> int[] argsort(T[] a, @Nullable Comparator<? super T> c) {
    return objects().argsort(a, c);
  }

  @Override
  public void sortUnsigned(byte[][] a) {
    anyObjects().sort(a, 0, a.length, new BytesLexicon(), null);
  }
}
