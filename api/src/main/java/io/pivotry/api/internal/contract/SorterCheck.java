package io.pivotry.api.internal.contract;

import io.pivotry.api.Sorter;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Checks a whole composition as its callers use it, specialized code included. */
public final class SorterCheck extends Check {
  private static final int MAX_SIZE = 20_000;

  private final Sorter sorter;
  private final boolean numeric;

  /**
   * Prepares the check.
   *
   * @param numeric whether the sorter refuses comparators
   */
  public SorterCheck(Sorter sorter, boolean numeric) {
    this.sorter = sorter;
    this.numeric = numeric;
  }

  @Override
  Domain domain() {
    return new Domain(0, MAX_SIZE, 0, numeric);
  }

  @Override
  Consumer<Fixture> instance() {
    return fixture -> {
      if (fixture.array() instanceof int[] ints) {
        sorter.sort(ints, fixture.from, fixture.to);
      } else if (fixture.trial.storage().numeric()) {
        sorter.sort((long[]) fixture.array(), fixture.from, fixture.to);
      } else {
        sorter.sort((long[]) fixture.array(), fixture.from, fixture.to, fixture.comparator());
      }
      fixture.requireSorted();
      if (fixture.trial.storage() == Storage.LONG) {
        checkAsDoubles(fixture.trial.keys());
      }
    };
  }

  /** The extreme longs are the bits of NaNs and of both zeros. */
  private void checkAsDoubles(long[] bits) {
    double[] actual = LongStream.of(bits).mapToDouble(Double::longBitsToDouble).toArray();
    double[] expected = actual.clone();
    sorter.sort(actual);
    Arrays.sort(expected);
    Violation.require(
        Arrays.equals(expected, actual), "does not sort the doubles that have these bits");
  }
}
