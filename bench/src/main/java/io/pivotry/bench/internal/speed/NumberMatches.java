package io.pivotry.bench.internal.speed;

import io.pivotry.api.Sorter;
import io.pivotry.api.internal.keys.ArrayViews;
import io.pivotry.api.spi.Keys;
import io.pivotry.bench.internal.inputs.Distribution;
import io.pivotry.bench.internal.inputs.NumberType;
import io.pivotry.bench.internal.timing.ElementType;
import io.pivotry.bench.internal.timing.Peer;
import io.pivotry.internal.ops.ComposedSorter;
import java.lang.reflect.Array;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Matches on primitive arrays. */
final class NumberMatches {
  /** Far more keys than a branch predictor can learn. */
  private static final int BATCH_KEYS = 200_000;

  private NumberMatches() {}

  static long batchKeys(int n) {
    return (long) n * Math.max(1, BATCH_KEYS / n);
  }

  static List<Object> inputs(Distribution distribution, NumberType type, int n, long seed) {
    return new SplittableRandom(seed)
        .longs(batchKeys(n) / n)
        .mapToObj(next -> distribution.keys(type, n, next))
        .toList();
  }

  static Match match(List<Object> inputs, Consumer<Object> ours, Consumer<Object> peer) {
    return new Match(inputs, inPlace(ours), inPlace(peer), NumberMatches::isSorted);
  }

  static Consumer<Object> jdk(NumberType type) {
    return Peer.JDK.start(ElementType.of(type));
  }

  /** Returns {@code Pivotry.sort} as it is in a long-running program. */
  static Consumer<Object> warmAuto(NumberType type) {
    ComposedSorter.AUTO.warmUp(type.keyType());
    return sort(ComposedSorter.AUTO, type);
  }

  static Consumer<Object> sort(Sorter sorter, NumberType type) {
    return ElementType.of(type).sortWith(sorter);
  }

  static UnaryOperator<Object> inPlace(Consumer<Object> sort) {
    return array -> {
      sort.accept(array);
      return array;
    };
  }

  /** Compares checksums, as sorting each input for a reference would double the time of a run. */
  static boolean isSorted(Object input, Object result) {
    Keys before = ArrayViews.of(input);
    Keys after = ArrayViews.of(result);
    long sum = 0;
    long previous = Long.MIN_VALUE;
    for (int i = 0, n = Array.getLength(input); i < n; i++) {
      long key = after.get(i);
      if (key < previous) {
        return false;
      }
      previous = key;
      sum += mix(key) - mix(before.get(i));
    }
    return sum == 0;
  }

  private static long mix(long key) {
    long product = key * 0x9e3779b97f4a7c15L;
    return product ^ (product >>> 29);
  }
}
