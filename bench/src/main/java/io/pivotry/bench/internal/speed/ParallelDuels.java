package io.pivotry.bench.internal.speed;

import static io.pivotry.bench.internal.inputs.Distribution.UNIFORM;
import static io.pivotry.bench.internal.inputs.NumberType.LONG;
import static io.pivotry.bench.internal.speed.NumberDuels.MILLION;
import static io.pivotry.bench.internal.speed.NumberDuels.uniform;

import io.pivotry.Pivotry;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** The duels of {@code parallelSort}. */
final class ParallelDuels {
  private static final String PARALLEL = "Parallel sort";

  private ParallelDuels() {}

  static List<Duel> parallel(Platform platform) {
    Supplier<Consumer<Object>> parallel = () -> a -> Pivotry.parallelSort((long[]) a);
    Supplier<Consumer<Object>> sequential = () -> NumberMatches.warmAuto(LONG);
    Supplier<Consumer<Object>> jdk = () -> a -> Arrays.parallelSort((long[]) a);
    int n = 10 * MILLION;
    String column = platform.label();
    LongFunction<Match> halves =
        seed -> {
          Consumer<Object> sort = sequential.get();
          long[] keys = UNIFORM.longs(n, seed);
          // Already split at the middle, so that the halves are independent and sort the whole.
          Arrays.setAll(keys, i -> i < n / 2 ? keys[i] | Long.MIN_VALUE : keys[i] & Long.MAX_VALUE);
          return NumberMatches.match(List.of((Object) keys), a -> sortHalves((long[]) a), sort);
        };
    return List.of(
        uniform(PARALLEL, "against our sort", column, 1.7, LONG, n, 11, parallel, sequential),
        uniform(PARALLEL, "against Arrays.parallelSort", column, 1.5, LONG, n, 3, parallel, jdk),
        new Duel(PARALLEL, "the ceiling: independent halves", column, 0, n, 2, 11, halves));
  }

  private static void sortHalves(long[] a) {
    var first = CompletableFuture.runAsync(() -> Pivotry.sort(a, 0, a.length / 2));
    Pivotry.sort(a, a.length / 2, a.length);
    first.join();
  }
}
