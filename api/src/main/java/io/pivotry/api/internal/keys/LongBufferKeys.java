package io.pivotry.api.internal.keys;

import io.pivotry.api.spi.Keys;
import java.nio.LongBuffer;

/** The keys of a {@link LongBuffer}. */
public final class LongBufferKeys extends BufferKeys<LongBuffer> implements NumericKeys {
  public LongBufferKeys() {
    super(LongBuffer.allocate(0));
  }

  @Override
  public long get(int index) {
    return data.get(index);
  }

  @Override
  public void set(int index, long key) {
    data.put(index, key);
  }

  @Override
  public Keys allocate(int length) {
    return new LongKeys(new long[length]);
  }

  @Override
  void read(int from, Object array, int at, int length) {
    data.get(from, (long[]) array, at, length);
  }

  @Override
  void write(Object array, int from, int at, int length) {
    data.put(at, (long[]) array, from, length);
  }
}
