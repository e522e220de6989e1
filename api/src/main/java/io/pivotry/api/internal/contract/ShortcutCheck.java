package io.pivotry.api.internal.contract;

import static io.pivotry.api.internal.contract.Violation.require;

import io.pivotry.api.Settings;
import io.pivotry.api.Trait;
import io.pivotry.api.internal.keys.KeyRange;
import io.pivotry.api.internal.keys.Scratch;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.api.spi.UnsortedRange;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Checks the contract of {@link Shortcut}, in front of a reference sorter. */
final class ShortcutCheck extends PartCheck<Shortcut> {
  ShortcutCheck(Subject subject, Settings settings) {
    super(Shortcut.class, subject, settings);
  }

  @Override
  Domain domain() {
    return new Domain(2, 3000, 0, has(Trait.NUMERIC_KEYS));
  }

  @Override
  Consumer<Fixture> instance() {
    Shortcut shortcut = create();
    return fixture -> {
      ReferenceRange range = new ReferenceRange(fixture, shortcut.finishesRuns());
      boolean sorted = shortcut.trySort(range);
      require(sorted || range.later.isEmpty(), "calls sortLater and then returns false");
      if (sorted) {
        range.later.forEach(piece -> fixture.sortByReference(piece[0], piece[1]));
        fixture.requireSorted();
      } else {
        fixture.requirePermuted();
      }
    };
  }

  /** Does what the driver does, and spoils the scratch wherever the driver may. */
  private static final class ReferenceRange extends KeyRange implements UnsortedRange {
    final List<int[]> later = new ArrayList<>();
    private final Fixture fixture;
    private final Scratch scratch;
    private final int ascendingEnd;
    private int scratchInUse;

    ReferenceRange(Fixture fixture, boolean mayLookAhead) {
      super(fixture.keys);
      from = fixture.from;
      to = fixture.to;
      this.fixture = fixture;
      this.scratch = new Scratch(fixture.keys);
      long[] values = fixture.trial.keys();
      int run = 1;
      while (run < values.length && values[run - 1] <= values[run]) {
        run++;
      }
      ascendingEnd = fixture.from + (mayLookAhead && fixture.trial.variant() % 2 == 0 ? run : 0);
    }

    @Override
    public int ascendingEnd() {
      return ascendingEnd;
    }

    @Override
    public int wantedFrom() {
      return fixture.from;
    }

    @Override
    public int wantedTo() {
      return fixture.trial.variant() % 7 == 1 ? fixture.from + 1 : fixture.to;
    }

    @Override
    public long min() {
      return numbers().min().orElseThrow();
    }

    @Override
    public long max() {
      return numbers().max().orElseThrow();
    }

    private LongStream numbers() {
      require(fixture.keys.numeric(), "asks for the bounds of keys that are not numeric");
      return LongStream.of(fixture.trial.keys());
    }

    @Override
    public Keys scratchKeys(int length) {
      scratchInUse = Math.max(scratchInUse, length);
      return scratch.keys(length);
    }

    @Override
    public void sortNow(int from, int to) {
      requirePiece("sortNow", fixture.from, from, to);
      fixture.sortByReference(from, to);
      for (int i = 0; i < scratchInUse && to - from > 1; i++) {
        scratch.keys(scratchInUse).set(i, fixture.keyAt(from));
      }
    }

    @Override
    public void sortLater(int from, int to) {
      int start = later.isEmpty() ? fixture.from : later.get(later.size() - 1)[1];
      requirePiece("sortLater", start, from, to);
      later.add(new int[] {from, to});
    }

    private void requirePiece(String method, int start, int from, int to) {
      require(
          start <= from && from <= to && to <= fixture.to,
          "calls %s for [%s, %s), outside [%s, %s)",
          method,
          from,
          to,
          start,
          fixture.to);
    }
  }
}
