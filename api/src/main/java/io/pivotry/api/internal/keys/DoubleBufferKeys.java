package io.pivotry.api.internal.keys;

import io.pivotry.api.KeyEncoding;
import io.pivotry.api.spi.Keys;
import java.nio.DoubleBuffer;

/** The keys of a {@link DoubleBuffer}. */
public final class DoubleBufferKeys extends BufferKeys<DoubleBuffer> implements NumericKeys {
  public DoubleBufferKeys() {
    super(DoubleBuffer.allocate(0));
  }

  @Override
  public long get(int index) {
    return KeyEncoding.encode(data.get(index));
  }

  @Override
  public void set(int index, long key) {
    data.put(index, KeyEncoding.decodeDouble(key));
  }

  @Override
  public Keys allocate(int length) {
    return new DoubleKeys(new double[length]);
  }

  @Override
  void read(int from, Object array, int at, int length) {
    data.get(from, (double[]) array, at, length);
  }

  @Override
  void write(Object array, int from, int at, int length) {
    data.put(at, (double[]) array, from, length);
  }
}
