package io.pivotry.internal.ops;

import io.pivotry.api.DoubleComparator;
import io.pivotry.api.FloatComparator;
import io.pivotry.api.IntComparator;
import io.pivotry.api.KeyEncoding;
import io.pivotry.api.LongComparator;
import io.pivotry.api.internal.keys.ArrayViews;
import io.pivotry.api.spi.Keys;
import io.pivotry.internal.dispatch.Dispatcher;
import io.pivotry.internal.dispatch.Dispatchers;
import io.pivotry.internal.plan.KeyType;
import java.util.Objects;

/**
 * Sorts primitives under a caller's comparator. It works on a copy, because parts hold keys in
 * locals and scratch while they compare, and would lose them if the comparator threw.
 */
final class ComparedSorts {
  private ComparedSorts() {}

  static LongComparator ofInts(IntComparator c) {
    Objects.requireNonNull(c);
    return (a, b) -> c.compare((int) a, (int) b);
  }

  static LongComparator ofFloats(FloatComparator c) {
    Objects.requireNonNull(c);
    return (a, b) -> c.compare(KeyEncoding.decodeFloat(a), KeyEncoding.decodeFloat(b));
  }

  static LongComparator ofDoubles(DoubleComparator c) {
    Objects.requireNonNull(c);
    return (a, b) -> c.compare(KeyEncoding.decodeDouble(a), KeyEncoding.decodeDouble(b));
  }

  static void sort(
      Dispatchers dispatchers, Object array, int length, int from, int to, LongComparator order) {
    Objects.requireNonNull(order);
    Arguments.checkRange(length, from, to);
    Dispatcher dispatcher = dispatchers.sorting(KeyType.COMPARED);
    Keys keys = ArrayViews.of(array);
    long[] copy = ArrayViews.read(keys, from, to);
    dispatcher.sort(copy, order, 0, copy.length, 0, copy.length);
    for (int i = 0; i < copy.length; i++) {
      keys.set(from + i, copy[i]);
    }
  }
}
