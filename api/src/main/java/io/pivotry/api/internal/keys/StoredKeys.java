package io.pivotry.api.internal.keys;

import org.jspecify.annotations.Nullable;

/**
 * Keys in an array or buffer of type {@code S}.
 *
 * @param <S> the storage
 */
public abstract class StoredKeys<S> implements BoundKeys {
  private static final int KEYS_PER_LINE = 8;

  private final S empty;
  S data;

  /** Keeps the JIT from dropping the loads of a prefetch. */
  long fetched;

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

  /** Java has no prefetch instruction, but a loop of bare loads has many misses in flight. */
  @Override
  public void prefetch(int from, int to) {
    long sum = 0;
    for (int line = 0, lines = (to - from) / KEYS_PER_LINE; line < lines; line++) {
      sum += get(from + line * KEYS_PER_LINE);
    }
    fetched = sum;
  }

  @Override
  public void unbind() {
    data = empty;
  }
}
