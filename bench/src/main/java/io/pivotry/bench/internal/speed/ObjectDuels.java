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

  static List<Duel> objects(Platform platform, Path dictionary) {
    List<Duel> duels = new ArrayList<>();
    duels.add(warmUp(UNIFORM, LONG, MILLION, 3));
    duels.add(
        object(
            "records by comparator", platform, 1.3, s -> ObjectMatches.byComparator(UNIFORM, s)));
    duels.add(object("the same, scattered in memory", platform, 1.3, ObjectMatches::scattered));
    duels.add(object("records by extracted long", platform, 3, ObjectMatches::byExtractedKey));
    for (Distribution input : List.of(ALMOST_SORTED, ASCENDING, DESCENDING, SORTED_PREFIX, FEW)) {
      LongFunction<Match> match = seed -> ObjectMatches.byComparator(input, seed);
      double target = input == FEW ? 0 : NO_LOSS;
      String row = "records by comparator, " + input;
      duels.add(new Duel(OBJECTS, row, platform.label(), target, ObjectMatches.N, 8, 7, match));
    }
    duels.add(object("random strings", platform, 3, ObjectMatches::randomStrings));
    if (Files.isRegularFile(dictionary)) {
      duels.add(
          object("dictionary words", platform, 3, seed -> ObjectMatches.words(dictionary, seed)));
    }
    duels.add(
        object(
            "argsort of longs, against fastutil's radixSortIndirect",
            platform,
            2,
            seed ->
                ObjectMatches.argsort(
                    (order, a) -> LongArrays.radixSortIndirect(order, a, false), seed)));
    duels.add(
        object(
            "argsort of longs, against fastutil's quickSortIndirect",
            platform,
            2,
            seed -> ObjectMatches.argsort(LongArrays::quickSortIndirect, seed)));
    return duels;
  }

  private static Duel object(
      String row, Platform platform, double target, LongFunction<Match> match) {
    return new Duel(OBJECTS, row, platform.label(), target, ObjectMatches.N, 2, 5, match);
  }
}
