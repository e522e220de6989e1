package io.pivotry.api.internal.keys;

import io.pivotry.api.spi.Keys;
import java.nio.IntBuffer;

/** The keys of an {@link IntBuffer}. */
public final class IntBufferKeys extends BufferKeys<IntBuffer> implements NarrowKeys {
  public IntBufferKeys() {
    super(IntBuffer.allocate(0));
  }

  @Override
  public long get(int index) {
    return data.get(index);
  }

  @Override
  public void set(int index, long key) {
    data.put(index, (int) key);
  }

  @Override
  public Keys allocate(int length) {
    return new IntKeys(new int[length]);
  }

  @Override
  void read(int from, Object array, int at, int length) {
    data.get(from, (int[]) array, at, length);
  }

  @Override
  void write(Object array, int from, int at, int length) {
    data.put(at, (int[]) array, from, length);
  }
}
