package io.pivotry.api.internal.keys;

import org.jspecify.annotations.Nullable;

/**
 * Keys in an array or buffer of type {@code S}.
 *
 * @param <S> the storage
 */
public abstract class StoredKeys<S> implements BoundKeys {
  private final S empty;
  S data;

  StoredKeys(S data) {
    this.empty = data;
    this.data = data;
  }

  /** Returns the array or buffer itself. */
  public final S data() {
    return data;
  }

  @Override
  @SuppressWarnings("unchecked") // The caller picked these keys by the type of the data.
  public void bind(Object data, @Nullable Object context) {
    this.data = (S) data;
  }

  @Override
  public void unbind() {
    data = empty;
  }
}
