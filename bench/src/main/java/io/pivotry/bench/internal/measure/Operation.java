package io.pivotry.bench.internal.measure;

import io.pivotry.api.Sorter;
import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.data.Item;
import io.pivotry.bench.internal.data.ObjectList;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** What is done to each array. */
public enum Operation {
  SORT("sort"),
  /** Finds the median. */
  SELECT("select"),
  /** Moves the {@link #FEW} smallest numbers to the front, in order. */
  PARTIAL_SORT("partialSort"),

  PARALLEL_SORT("parallelSort"),
  ARGSORT("argsort"),
  /** Sorts objects by their extracted key, and not by their comparator. */
  SORT_BY_LONG("sortByLong"),
  /** Finds the {@link #FEW} smallest elements of a list. */
  SMALLEST("smallest"),
  /** Sorts the byte arrays of a list, in a copy. */
  SORT_UNSIGNED("sortUnsigned");

  static final int FEW = 100;

  private final String label;

  Operation(String label) {
    this.label = label;
  }

  /** Returns whether a {@link Sorter} has this operation for a type. */
  public boolean takes(DataType type) {
    return switch (this) {
      case SORT -> true;
      case PARALLEL_SORT, SELECT -> type != DataType.LIST && !type.isNarrow();
      case ARGSORT, PARTIAL_SORT -> type.isNumber();
      case SMALLEST, SORT_UNSIGNED -> type == DataType.LIST;
      case SORT_BY_LONG -> type == DataType.OBJECT;
    };
  }

  /** Returns whether only some ranks are wanted, for which a sorter may have cases of its own. */
  public boolean selects() {
    return this == SELECT || this == PARTIAL_SORT;
  }

  /**
   * Returns the classes of the keys that a sorter's parts see when it does this to a type. The
   * first is that which the sorter must take.
   */
  public List<Class<?>> keyClasses(DataType type) {
    if (this == SORT_BY_LONG || this == ARGSORT) {
      return List.of(long.class);
    }
    // Strings and opened comparators are sorted by long keys, and what those leave by comparing.
    return switch (type) {
      case TEXT -> List.of(long.class, Object.class);
      case LIST -> List.of(Object.class, long.class);
      default -> List.of(type.keyClass());
    };
  }

  /** Returns what does this to an array, and gives the array, the selected key or the order. */
  UnaryOperator<Object> with(Sorter sorter, DataType type) {
    return switch (this) {
      case SORT ->
          inPlace(
              switch (type) {
                case INT -> a -> sorter.sort((int[]) a);
                case LONG -> a -> sorter.sort((long[]) a);
                case FLOAT -> a -> sorter.sort((float[]) a);
                case DOUBLE -> a -> sorter.sort((double[]) a);
                case SHORT -> a -> sorter.sort((short[]) a);
                case CHAR -> a -> sorter.sort((char[]) a);
                case BYTE -> a -> sorter.sort((byte[]) a);
                case TEXT -> a -> sorter.sort((String[]) a);
                case LIST ->
                    a -> sorter.sort(((ObjectList) a).elements(), ((ObjectList) a).order());
                default -> a -> sorter.sort((Item[]) a, Item.BY_KEY);
              });
      case PARALLEL_SORT ->
          inPool(
              switch (type) {
                case INT -> a -> sorter.parallelSort((int[]) a);
                case LONG -> a -> sorter.parallelSort((long[]) a);
                case FLOAT -> a -> sorter.parallelSort((float[]) a);
                case DOUBLE -> a -> sorter.parallelSort((double[]) a);
                case TEXT -> a -> sorter.parallelSort((String[]) a);
                default -> a -> sorter.parallelSort((Item[]) a, Item.BY_KEY);
              });
      case SELECT ->
          switch (type) {
            case INT -> a -> sorter.select((int[]) a, rank(a));
            case LONG -> a -> sorter.select((long[]) a, rank(a));
            case FLOAT -> a -> sorter.select((float[]) a, rank(a));
            case DOUBLE -> a -> sorter.select((double[]) a, rank(a));
            case TEXT -> a -> sorter.select((String[]) a, rank(a), null);
            default -> a -> sorter.select((Item[]) a, rank(a), Item.BY_KEY);
          };
      case PARTIAL_SORT ->
          inPlace(
              switch (type) {
                case INT -> a -> sorter.partialSort((int[]) a, few(a));
                case LONG -> a -> sorter.partialSort((long[]) a, few(a));
                case FLOAT -> a -> sorter.partialSort((float[]) a, few(a));
                default -> a -> sorter.partialSort((double[]) a, few(a));
              });
      case ARGSORT ->
          switch (type) {
            case INT -> a -> sorter.argsort((int[]) a);
            case LONG -> a -> sorter.argsort((long[]) a);
            case FLOAT -> a -> sorter.argsort((float[]) a);
            default -> a -> sorter.argsort((double[]) a);
          };
      case SORT_BY_LONG -> inPlace(a -> sorter.sortByLong((Item[]) a, Item::key));
      case SMALLEST ->
          a -> sorter.smallest(((ObjectList) a).elements(), FEW, ((ObjectList) a).order());
      case SORT_UNSIGNED -> onBytes(sorter::sortUnsigned);
    };
  }

  /** Returns the rank that is selected from an array. */
  static int rank(Object array) {
    return Array.getLength(array) / 2;
  }

  /** Returns how many keys of an array a partial sort puts in order. */
  static int few(Object array) {
    return Math.min(FEW, Array.getLength(array));
  }

  static UnaryOperator<Object> onBytes(Consumer<byte[][]> sort) {
    return list -> {
      byte[][] rows = ((ObjectList) list).bytes();
      sort.accept(rows);
      return Arrays.asList(rows);
    };
  }

  static UnaryOperator<Object> inPlace(Consumer<Object> sort) {
    return array -> {
      sort.accept(array);
      return array;
    };
  }

  /**
   * Runs a parallel sort inside a pool as large as the common one. Our sort and the JDK's both fork
   * into the pool that they are called in, so both get exactly its threads.
   */
  static UnaryOperator<Object> inPool(Consumer<Object> sort) {
    ForkJoinPool pool = new ForkJoinPool(ForkJoinPool.getCommonPoolParallelism());
    return array -> CompletableFuture.supplyAsync(() -> inPlace(sort).apply(array), pool).join();
  }

  @Override
  public String toString() {
    return label;
  }
}
