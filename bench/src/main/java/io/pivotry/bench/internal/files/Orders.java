package io.pivotry.bench.internal.files;

import io.pivotry.api.Sorter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Finds stable orders with a sorter. Reversed, equal keys still keep the order they came in. */
record Orders(Sorter sorter, boolean reverse) {
  /** Returns the indexes of the numbers in their exact order. */
  int[] of(Numbers numbers) {
    long[] codes = numbers.codes();
    int[] order = of(codes);
    for (int from = 0, to; numbers.hasInexactCodes() && from < order.length; from = to) {
      boolean exact = numbers.isCodeExact(order[from]);
      for (to = from + 1; to < order.length && codes[order[to]] == codes[order[from]]; to++) {
        exact &= numbers.isCodeExact(order[to]);
      }
      if (!exact && to - from > 1) {
        int[] tied = Arrays.copyOfRange(order, from, to);
        int[] fine = of(Arrays.stream(tied).mapToObj(numbers::fineKey).toArray(String[]::new));
        for (int i = 0; i < tied.length; i++) {
          order[from + i] = tied[fine[i]];
        }
      }
    }
    return order;
  }

  /** Returns the indexes of the texts in their order. */
  int[] of(String[] texts) {
    Map<String, Integer> ranks = new HashMap<>();
    String[] sorted = texts.clone();
    sorter.sort(sorted);
    for (String text : sorted) {
      ranks.putIfAbsent(text, ranks.size());
    }
    return of(Arrays.stream(texts).mapToLong(text -> ranks.getOrDefault(text, 0)).toArray());
  }

  private int[] of(long[] keys) {
    return sorter.argsort(reverse ? Arrays.stream(keys).map(key -> ~key).toArray() : keys);
  }
}
