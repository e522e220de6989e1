package io.pivotry.api.internal.keys;

import io.pivotry.api.spi.Keys;
import org.jspecify.annotations.Nullable;

/** One thread's scratch memory, grown on demand and shared by all stages of a composition. */
public final class Scratch {
  /** The most keys that scratch keeps room for between sorts. */
  private static final int RETAINED = 1 << 17;

  private final Keys prototype;
  private @Nullable Keys keys;
  private int capacity;
  private char[] groups = new char[0];

  /** Creates empty scratch for keys of the prototype's kind. */
  public Scratch(Keys prototype) {
    this.prototype = prototype;
  }

  /** Returns room for at least {@code length} keys. */
  public Keys keys(int length) {
    Keys room = keys;
    if (room == null || length > capacity) {
      keys = null; // The collector may need the old room to make the new one.
      capacity = rounded(length);
      room = prototype.allocate(capacity);
      keys = room;
    }
    return room;
  }

  /** Returns room for at least {@code length} group numbers. */
  public char[] groups(int length) {
    if (length > groups.length) {
      groups = new char[rounded(length)];
    }
    return groups;
  }

  /** Drops what is too large to keep until the next sort. */
  public void trim() {
    if (capacity > RETAINED) {
      keys = null;
      capacity = 0;
    }
    if (groups.length > RETAINED) {
      groups = new char[0];
    }
  }

  private static int rounded(int length) {
    return length > RETAINED ? length : Integer.highestOneBit(Math.max(length, 64) * 2 - 1);
  }
}
