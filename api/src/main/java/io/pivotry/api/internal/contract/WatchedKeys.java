package io.pivotry.api.internal.contract;

import io.pivotry.api.spi.Keys;

/** Decorates keys so that leaving the range, or looping for ever, is a {@link Violation}. */
final class WatchedKeys implements Keys {
  private final Keys keys;
  private final int from;
  private final int to;
  private final WatchedKeys owner;
  private long budget;
  private long comparisons;

  /** Allows {@code budget} accesses and comparisons, those of the scratch included. */
  WatchedKeys(Keys keys, int from, int to, long budget) {
    this.keys = keys;
    this.from = from;
    this.to = to;
    this.owner = this;
    this.budget = budget;
  }

  private WatchedKeys(WatchedKeys owner, int length) {
    this.keys = owner.keys.allocate(length);
    this.from = 0;
    this.to = length;
    this.owner = owner;
  }

  long comparisons() {
    return comparisons;
  }

  @Override
  public long get(int index) {
    return keys.get(checked("reads", index));
  }

  @Override
  public void set(int index, long key) {
    keys.set(checked("writes", index), key);
  }

  @Override
  public boolean less(long a, long b) {
    return lessBit(a, b) != 0;
  }

  @Override
  public int lessBit(long a, long b) {
    spend();
    owner.comparisons++;
    return keys.lessBit(a, b);
  }

  @Override
  public boolean numeric() {
    return keys.numeric();
  }

  @Override
  public Keys allocate(int length) {
    return new WatchedKeys(owner, length);
  }

  private int checked(String verb, int index) {
    spend();
    if (index < from || index >= to) {
      String range = owner == this ? "its range" : "the scratch";
      throw Violation.of("%s index %s, outside %s [%s, %s)", verb, index, range, from, to);
    }
    return index;
  }

  private void spend() {
    if (--owner.budget < 0) {
      throw Violation.of("does not end");
    }
  }
}
