package io.pivotry.api.internal.keys;

import io.pivotry.api.internal.ObjectInput;
import io.pivotry.api.spi.Keys;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets probes read an {@link ObjectInput} before any indexes are made. Each key is its own index,
 * and none can be written.
 */
public final class ElementKeys implements BoundKeys {
  private @Nullable ObjectInput input;

  @Override
  public void bind(Object data, @Nullable Object context) {
    input = (ObjectInput) data;
  }

  @Override
  public void unbind() {
    input = null;
  }

  int firstRun() {
    return Objects.requireNonNull(input).firstRun();
  }

  @Override
  public long get(int index) {
    return index;
  }

  @Override
  public void set(int index, long key) {
    throw new UnsupportedOperationException("a probe moves no key");
  }

  @Override
  public int compare(long a, long b) {
    return Objects.requireNonNull(input).compare((int) a, (int) b);
  }

  @Override
  public boolean less(long a, long b) {
    int order = compare(a, b);
    return order < 0 || (order == 0 && a < b);
  }

  @Override
  public int lessBit(long a, long b) {
    return less(a, b) ? 1 : 0;
  }

  @Override
  public boolean numeric() {
    return false;
  }

  @Override
  public Keys allocate(int length) {
    return new ComparedKeys(new long[length], this::compare);
  }
}
