package io.pivotry.api.internal.keys;

import io.pivotry.api.spi.Keys;
import org.jspecify.annotations.Nullable;

/** Keys that can be pointed at other storage, so that a sort need not allocate them. */
public interface BoundKeys extends Keys {
  /**
   * Points these keys at {@code data}.
   *
   * @param context what the kind of keys needs besides: an order, a meter, or nothing
   */
  void bind(Object data, @Nullable Object context);

  /** Lets go of the caller's data. */
  void unbind();
}
