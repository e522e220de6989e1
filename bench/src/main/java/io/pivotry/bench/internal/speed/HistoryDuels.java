package io.pivotry.bench.internal.speed;

import static io.pivotry.bench.internal.inputs.Distribution.ASCENDING;
import static io.pivotry.bench.internal.inputs.Distribution.UNIFORM;
import static io.pivotry.bench.internal.inputs.NumberType.INT;
import static io.pivotry.bench.internal.speed.NumberDuels.MILLION;
import static io.pivotry.bench.internal.speed.NumberDuels.uniform;

import io.pivotry.Pivotry;
import io.pivotry.bench.internal.inputs.NumberType;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One duel after different histories, any of which might mislead the JIT for good. */
final class HistoryDuels {
  static final String WORST_FORK = "The worst of ten JVM starts";

  private HistoryDuels() {}

  static Duel fresh(Platform platform) {
    return after("nothing else", platform, () -> {});
  }

  static Duel afterSortedInput(Platform platform) {
    return after("sorted input only", platform, HistoryDuels::sortSortedInput);
  }

  static Duel afterEveryType(Platform platform) {
    return after("all four key types", platform, HistoryDuels::sortEveryType);
  }

  private static Duel after(String history, Platform platform, Runnable before) {
    Supplier<Consumer<Object>> ours =
        () -> {
          before.run();
          return NumberMatches.warmAuto(INT);
        };
    int rounds = platform == Platform.OLD ? 9 : 41;
    return uniform(
        WORST_FORK,
        history,
        platform.label(),
        0,
        INT,
        MILLION,
        rounds,
        ours,
        () -> NumberMatches.jdk(INT));
  }

  private static void sortSortedInput() {
    for (int n = 100; n <= MILLION; n *= 100) {
      int[] sorted = (int[]) ASCENDING.keys(INT, n, 0);
      for (int i = 0; i < 100 * MILLION / n; i++) {
        Pivotry.sort(sorted);
      }
    }
  }

  private static void sortEveryType() {
    for (NumberType type : NumberType.values()) {
      for (int seed = 0; seed < 3; seed++) {
        Object keys = UNIFORM.keys(type, MILLION, seed);
        if (type == INT) {
          Pivotry.sort((int[]) keys);
        } else {
          NumberMatches.warmAuto(type).accept(keys);
        }
      }
    }
  }
}
