package io.pivotry.internal.ops;

import io.pivotry.api.internal.StableKeys;
import io.pivotry.api.internal.keys.ArrayViews;
import io.pivotry.api.spi.Keys;
import io.pivotry.internal.dispatch.Dispatchers;

/** The stable sorts by one numeric key: {@code argsort} and pairs. */
final class IndirectSorts {
  private final Dispatchers dispatchers;

  IndirectSorts(Dispatchers dispatchers) {
    this.dispatchers = dispatchers;
  }

  int[] argsort(Object array, int length) {
    long[] keys = new long[length];
    StableKeys.read(array, 0, keys, length);
    IndexSort sort = new IndexSort(dispatchers, keys, null);
    sort.sort(0, length, false, null);
    return sort.order;
  }

  void sortPairs(Object keyArray, int length, Object values, int valueCount) {
    if (length != valueCount) {
      throw new IllegalArgumentException(length + " keys, but " + valueCount + " values");
    }
    int[] order = argsort(keyArray, length);
    Keys keys = ArrayViews.of(keyArray);
    Keys sortedKeys = Permutations.gather(keys, order);
    if (values instanceof Object[] objects) {
      Permutations.apply(objects, 0, order);
    } else {
      Keys target = ArrayViews.of(values);
      Permutations.gather(target, order).copy(0, target, 0, length);
    }
    sortedKeys.copy(0, keys, 0, length);
  }
}
