package io.pivotry.internal.plan;

import io.pivotry.api.internal.ObjectInput;
import org.jspecify.annotations.Nullable;

/** Asks probes about the keys of a call, before there is an engine. For one thread at a time. */
public interface Inspector {

  /** Turns to a range of what the key type says, or of an {@link ObjectInput}. */
  void start(Object data, @Nullable Object context, int from, int to);

  /** Returns the answer of the probe with this number. */
  boolean ask(int probe);

  /** Lets go of the caller's data. */
  void release();

  /** Returns an inspector with other instances of the same probes. */
  Inspector another();
}
