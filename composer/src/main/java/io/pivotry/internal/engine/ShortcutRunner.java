package io.pivotry.internal.engine;

import io.pivotry.api.internal.keys.KeyRange;
import io.pivotry.api.internal.keys.Scratch;
import io.pivotry.api.spi.Keys;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.api.spi.UnsortedRange;
import io.pivotry.internal.engine.DriverFrames.Does;
import io.pivotry.internal.engine.DriverFrames.Work;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Asks one shortcut about a range, and is what the shortcut sees of that range. */
final class ShortcutRunner extends KeyRange implements UnsortedRange {
  /** The pieces that the shortcut has left for later, with finished groups between them. */
  final Split later = new Split(0);

  private final Shortcut shortcut;
  private final Scratch scratch;
  private final Bounds bounds;

  /** What sorts the pieces; null unless the shortcut is running. */
  private @Nullable Driver next;

  private int budget;
  private int wantFrom;
  private int wantTo;
  private int ascendingEnd;

  ShortcutRunner(Shortcut shortcut, Keys keys, Scratch scratch, Bounds bounds) {
    super(keys);
    this.shortcut = shortcut;
    this.scratch = scratch;
    this.bounds = bounds;
  }

  Shortcut shortcut() {
    return shortcut;
  }

  /** Tells the next run, and only that, where the first ascending run of its range ends. */
  void noteAscendingEnd(int end) {
    ascendingEnd = end;
  }

  /**
   * Returns whether the shortcut has sorted the range but for the pieces in {@link #later}. The
   * caller has turned the bounds to this range.
   */
  @Does(Work.SHORTCUT)
  boolean run(int from, int to, int wantFrom, int wantTo, int budget, Driver next) {
    if (this.next != null) {
      return false; // The shortcut itself is having this range sorted.
    }
    this.from = from;
    this.to = to;
    this.wantFrom = wantFrom;
    this.wantTo = wantTo;
    this.budget = budget;
    this.next = next;
    later.reset(from);
    boolean sorted = shortcut.trySort(this);
    this.next = null;
    ascendingEnd = 0;
    return sorted;
  }

  @Override
  public int ascendingEnd() {
    return Math.max(from, ascendingEnd);
  }

  @Override
  public int wantedFrom() {
    return Math.max(from, wantFrom);
  }

  @Override
  public int wantedTo() {
    return Math.min(to, wantTo);
  }

  @Override
  public long min() {
    return bounds.min();
  }

  @Override
  public long max() {
    return bounds.max();
  }

  @Override
  public Keys scratchKeys(int length) {
    return scratch.keys(length);
  }

  @Override
  public void sortNow(int start, int end) {
    checkPiece(from, start, end);
    if (end - start > 1) {
      Objects.requireNonNull(next).sort(start, end, start, end, budget);
      bounds.reset(from, to, null); // That sort has turned them to other ranges.
    }
  }

  @Override
  public void sortLater(int start, int end) {
    checkPiece(later.end(), start, end);
    later.add(start, true);
    later.add(end, false);
  }

  private void checkPiece(int first, int start, int end) {
    if (start < first || start > end || end > to) {
      throw new IndexOutOfBoundsException(
          "%s gave the piece [%s, %s), outside [%s, %s)"
              .formatted(shortcut.getClass().getName(), start, end, first, to));
    }
  }
}
