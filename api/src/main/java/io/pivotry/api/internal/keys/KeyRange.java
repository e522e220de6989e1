package io.pivotry.api.internal.keys;

import io.pivotry.api.spi.Keys;

/** The keys and the range that a part is shown, in a step or as a shortcut or probe. */
public abstract class KeyRange {
  protected final Keys keys;
  protected int from;
  protected int to;

  protected KeyRange(Keys keys) {
    this.keys = keys;
  }

  public final Keys keys() {
    return keys;
  }

  public final int from() {
    return from;
  }

  public final int to() {
    return to;
  }
}
