package io.pivotry.api.internal.contract;

import io.pivotry.api.DirectSorter;
import io.pivotry.api.Settings;
import io.pivotry.api.Trait;
import io.pivotry.api.spi.SmallSorter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Checks the contract of {@link SmallSorter}. */
final class SmallSorterCheck extends PartCheck<SmallSorter> {
  SmallSorterCheck(Subject subject, Settings settings) {
    super(SmallSorter.class, subject, settings);
  }

  @Override
  Domain domain() {
    int maxSize = create().maxSize();
    Violation.require(maxSize >= 1, "has a maxSize() of %s", maxSize);
    return new Domain(0, Math.min(maxSize, 600), 0, has(Trait.NUMERIC_KEYS));
  }

  @Override
  Consumer<Fixture> instance() {
    SmallSorter sorter = create();
    return fixture -> {
      if (sorter instanceof DirectSorter direct
          && fixture.to - fixture.from > 1
          && fixture.trial.variant() % 4 == 1) {
        sortDirectly(direct, fixture);
      } else if (sorter.usesBounds()
          && fixture.to > fixture.from
          && fixture.trial.variant() % 2 == 0) {
        Violation.require(fixture.keys.numeric(), "uses bounds, and does not declare NUMERIC_KEYS");
        LongSummaryStatistics bounds = LongStream.of(fixture.trial.keys()).summaryStatistics();
        sorter.sort(fixture.keys, fixture.from, fixture.to, bounds.getMin(), bounds.getMax());
      } else {
        sorter.sort(fixture.keys, fixture.from, fixture.to);
      }
      fixture.requireSorted();
    };
  }

  /**
   * Under a comparator, the handles stand for objects, and are sorted in an array and in a list.
   */
  private static void sortDirectly(DirectSorter direct, Fixture fixture) {
    if (fixture.keys.numeric()) {
      direct.sortNumbers(fixture.array(), fixture.from, fixture.to);
      return;
    }
    long[] handles = (long[]) fixture.array();
    Long[] array = LongStream.of(handles).boxed().toArray(Long[]::new);
    List<Long> list = new ArrayList<>(Arrays.asList(array).subList(fixture.from, fixture.to));
    List<Long> stable = new ArrayList<>(list);
    Comparator<Long> order = fixture.comparator()::compare;
    boolean sorted =
        direct.trySort(array, fixture.from, fixture.to, order) && direct.trySort(list, order);
    if (fixture.trial.storage().consistent()) {
      stable.sort(order);
      Violation.require(sorted, "gives up under a comparator that is consistent");
      Violation.require(
          stable.equals(list)
              && stable.equals(Arrays.asList(array).subList(fixture.from, fixture.to)),
          "does not sort objects stably");
    }
    if (sorted) {
      Arrays.setAll(handles, i -> array[i]);
    }
  }
}
