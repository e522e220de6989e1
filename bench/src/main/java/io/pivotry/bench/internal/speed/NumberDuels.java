package io.pivotry.bench.internal.speed;

import static io.pivotry.bench.internal.inputs.Distribution.UNIFORM;
import static io.pivotry.bench.internal.inputs.NumberType.INT;
import static io.pivotry.bench.internal.inputs.NumberType.LONG;

import io.pivotry.bench.internal.inputs.Distribution;
import io.pivotry.bench.internal.inputs.NumberType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** The duels of {@code auto} with {@code Arrays.sort} on primitive arrays. */
final class NumberDuels {
  static final String DISTRIBUTIONS = "Other distributions";
  static final int MILLION = 1_000_000;
  static final double NO_LOSS = 0.9;

  private static final String UNIFORM_KEYS = "Uniform keys";

  private NumberDuels() {}

  static List<Duel> numbers(Platform platform, NumberType type) {
    String row = platform.label() + ": " + type;
    List<Duel> duels = new ArrayList<>();
    for (int pass = 0; pass < 3; pass++) {
      duels.add(warmUp(UNIFORM, type, 100_000, 6));
      duels.add(warmUp(UNIFORM, type, 1000, 4));
      duels.add(warmUp(UNIFORM, type, 100, 8));
    }
    for (int n = 100; n <= 100 * MILLION; n *= 10) {
      int warmups = n < MILLION ? 4 : n <= 10 * MILLION ? 1 : 0;
      int rounds = n <= MILLION ? 7 : n == 10 * MILLION ? 3 : 1;
      double target = target(platform, type, n);
      duels.add(
          new Duel(
              UNIFORM_KEYS,
              row,
              size(n),
              target,
              NumberMatches.batchKeys(n),
              warmups,
              rounds,
              auto(UNIFORM, type, n)));
    }
    // Each new pattern sends both sides back to the JIT; let that pass before measuring any.
    for (int pass = 0; pass < 3; pass++) {
      for (int n : new int[] {100, 1000, 200_000}) {
        for (Distribution distribution : Distribution.values()) {
          duels.add(warmUp(distribution, type, n, 1));
        }
      }
    }
    for (Distribution distribution : Distribution.values()) {
      for (int n = 100; n <= 10 * MILLION && distribution != UNIFORM; n *= 10) {
        duels.add(
            new Duel(
                DISTRIBUTIONS,
                row + ": " + distribution,
                size(n),
                NO_LOSS,
                NumberMatches.batchKeys(n),
                n < MILLION ? 1 : 0,
                n < MILLION ? 5 : n == MILLION ? 3 : 1,
                auto(distribution, type, n)));
      }
    }
    return duels;
  }

  private static double target(Platform platform, NumberType type, int n) {
    if (n <= 10_000) {
      return platform == Platform.OLD ? 2.5 : platform == Platform.PLAIN ? NO_LOSS : 1.3;
    } else if (n != MILLION && n != 10 * MILLION) {
      return NO_LOSS;
    }
    return switch (platform) {
      case OLD -> type == INT ? 5 : type == LONG ? 4 : 3.5;
      case AVX512 -> type.bytes() == Integer.BYTES ? 2 : 1.6;
      case AVX2 -> type == INT ? 1.3 : type == LONG ? 4 : NO_LOSS;
      case VECTOR, PLAIN -> 1;
    };
  }

  static Duel warmUp(Distribution distribution, NumberType type, int n, int rounds) {
    return new Duel("", "", "", 0, 0, rounds, 0, auto(distribution, type, n));
  }

  private static LongFunction<Match> auto(Distribution distribution, NumberType type, int n) {
    return seed ->
        NumberMatches.match(
            NumberMatches.inputs(distribution, type, n, seed),
            NumberMatches.warmAuto(type),
            NumberMatches.jdk(type));
  }

  static Duel uniform(
      String table,
      String row,
      String column,
      double target,
      NumberType type,
      int n,
      int rounds,
      Supplier<Consumer<Object>> ours,
      Supplier<Consumer<Object>> peer) {
    LongFunction<Match> match =
        seed ->
            NumberMatches.match(
                NumberMatches.inputs(UNIFORM, type, n, seed), ours.get(), peer.get());
    return new Duel(table, row, column, target, n, rounds / 2 + 1, rounds, match);
  }

  static String size(int n) {
    return String.format(Locale.ROOT, "%.0e", (double) n).replace("e+0", "e");
  }
}
