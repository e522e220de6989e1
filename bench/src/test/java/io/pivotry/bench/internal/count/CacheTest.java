package io.pivotry.bench.internal.count;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.bench.internal.inputs.Distribution;
import io.pivotry.internal.config.Catalog;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CacheTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "1, 8", "8, 1", "4, 4", "3, 5"})
  void hitsAsAQueueForEachSetDoes(int sets, int ways) {
    Cache cache = new Cache(sets, ways);
    Map<Long, Deque<Long>> queues = new HashMap<>();
    long misses = 0;
    for (long line : new SplittableRandom(1).longs(5000, 0, 2L * sets * ways).toArray()) {
      Deque<Long> queue = queues.computeIfAbsent(line % sets, set -> new ArrayDeque<>());
      boolean hit = queue.remove(line);
      queue.addFirst(line);
      if (queue.size() > ways) {
        queue.removeLast();
      }
      misses += hit ? 0 : 1;
      assertThat(cache.access(line)).isEqualTo(hit);
    }
    assertThat(cache.misses()).isEqualTo(misses);
  }

  @Test
  void anInputThatFitsL2MissesItOncePerLine() {
    CacheSimulator.Result result =
        CacheSimulator.PAPER.measure(
            Catalog.builtIn().recipe("classic"),
            Counter.inputs(Distribution.PERMUTATION, 1 << 15, 1),
            2,
            false);
    assertThat(result.l2Misses().mean()).isEqualTo(1 << 12);
    assertThat(result.l1Misses().mean()).isGreaterThan(2 << 12);
  }
}
