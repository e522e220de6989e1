package io.pivotry.api.internal.keys;

import io.pivotry.api.KeyEncoding;
import io.pivotry.api.spi.Keys;
import java.nio.FloatBuffer;

/** The keys of a {@link FloatBuffer}. */
public final class FloatBufferKeys extends BufferKeys<FloatBuffer> implements NarrowKeys {
  public FloatBufferKeys() {
    super(FloatBuffer.allocate(0));
  }

  @Override
  public long get(int index) {
    return KeyEncoding.encode(data.get(index));
  }

  @Override
  public void set(int index, long key) {
    data.put(index, KeyEncoding.decodeFloat(key));
  }

  @Override
  public Keys allocate(int length) {
    return new FloatKeys(new float[length]);
  }

  @Override
  void read(int from, Object array, int at, int length) {
    data.get(from, (float[]) array, at, length);
  }

  @Override
  void write(Object array, int from, int at, int length) {
    data.put(at, (float[]) array, from, length);
  }
}
