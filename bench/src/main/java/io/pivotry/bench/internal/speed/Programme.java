package io.pivotry.bench.internal.speed;

import io.pivotry.bench.internal.inputs.NumberType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Everything that is measured, by JVM. The command and its forks both read it. */
final class Programme {
  private static final int FORKS = 3;
  private static final int STARTS = 10;

  private Programme() {}

  static List<Tour> tours(Path dictionary) {
    List<Tour> tours = new ArrayList<>();
    for (Setup setup : Setup.values()) {
      for (NumberType type : NumberType.values()) {
        tours.add(tour(type.toString(), setup, FORKS, NumberDuels.numbers(setup, type)));
      }
    }
    for (Setup setup : List.of(Setup.OLD, Setup.VECTOR)) {
      tours.add(tour("objects", setup, FORKS, ObjectDuels.objects(setup, dictionary)));
      tours.add(tour("parallel", setup, FORKS, ParallelDuels.parallel(setup)));
      tours.add(tour("specializer", setup, STARTS, CompositionDuels.specializer(setup)));
      tours.add(tour("starts-fresh", setup, STARTS, List.of(HistoryDuels.fresh(setup))));
      tours.add(
          tour("starts-sorted", setup, STARTS, List.of(HistoryDuels.afterSortedInput(setup))));
      tours.add(tour("starts-types", setup, STARTS, List.of(HistoryDuels.afterEveryType(setup))));
    }
    tours.add(tour("pivots", Setup.VECTOR, FORKS, CompositionDuels.pivots()));
    return tours;
  }

  private static Tour tour(String subject, Setup setup, int forks, List<Duel> duels) {
    return new Tour(setup.name().toLowerCase(Locale.ROOT) + "-" + subject, setup, forks, duels);
  }
}
