package io.pivotry.bench.internal.speed;

import static io.pivotry.bench.internal.inputs.Distribution.ALMOST_SORTED;
import static io.pivotry.bench.internal.inputs.Distribution.ASCENDING;
import static io.pivotry.bench.internal.inputs.Distribution.DESCENDING;
import static io.pivotry.bench.internal.inputs.Distribution.FEW;
import static io.pivotry.bench.internal.inputs.Distribution.SORTED_PREFIX;
import static io.pivotry.bench.internal.inputs.Distribution.UNIFORM;
import static io.pivotry.bench.internal.inputs.NumberType.LONG;
import static io.pivotry.bench.internal.speed.NumberDuels.MILLION;
import static io.pivotry.bench.internal.speed.NumberDuels.NO_LOSS;
import static io.pivotry.bench.internal.speed.NumberDuels.warmUp;

import io.pivotry.bench.internal.inputs.Distribution;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;

/** The duels on objects, strings and indexes. */
final class ObjectDuels {
  private static final String OBJECTS = "Objects, strings and indexes";

  private ObjectDuels() {}

  static List<Duel> objects(Setup setup, Path dictionary) {
    List<Duel> duels = new ArrayList<>();
    duels.add(warmUp(UNIFORM, LONG, MILLION, 3));
    duels.add(object("records by comparator", setup, 1.3, s -> Indirect.byComparator(UNIFORM, s)));
    duels.add(object("the same, scattered in memory", setup, 1.3, Indirect::scattered));
    duels.add(object("records by extracted long", setup, 3, Indirect::byExtractedKey));
    for (Distribution input : List.of(ALMOST_SORTED, ASCENDING, DESCENDING, SORTED_PREFIX, FEW)) {
      LongFunction<Match> match = seed -> Indirect.byComparator(input, seed);
      double target = input == FEW ? 0 : NO_LOSS;
      String row = "records by comparator, " + input;
      duels.add(new Duel(OBJECTS, row, setup.label(), target, Indirect.N, 8, 7, match));
    }
    duels.add(object("random strings", setup, 3, Indirect::randomStrings));
    if (Files.isRegularFile(dictionary)) {
      duels.add(object("dictionary words", setup, 3, seed -> Indirect.words(dictionary, seed)));
    }
    duels.add(
        object(
            "argsort of longs, against fastutil's radixSortIndirect",
            setup,
            2,
            seed ->
                Indirect.argsort(
                    (order, a) -> LongArrays.radixSortIndirect(order, a, false), seed)));
    duels.add(
        object(
            "argsort of longs, against fastutil's quickSortIndirect",
            setup,
            2,
            seed -> Indirect.argsort(LongArrays::quickSortIndirect, seed)));
    return duels;
  }

  private static Duel object(String row, Setup setup, double target, LongFunction<Match> match) {
    return new Duel(OBJECTS, row, setup.label(), target, Indirect.N, 2, 5, match);
  }
}
