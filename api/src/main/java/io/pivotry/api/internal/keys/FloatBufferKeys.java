package io.pivotry.api.internal.keys;

import io.pivotry.api.internal.Encoding;
import io.pivotry.api.spi.Keys;
import java.nio.FloatBuffer;

/** The keys of a {@link FloatBuffer}. */
public final class FloatBufferKeys extends StoredKeys<FloatBuffer> implements NarrowKeys {
  public FloatBufferKeys(FloatBuffer data) {
    super(data);
  }

  @Override
  public long get(int index) {
    return Encoding.encode(data.get(index));
  }

  @Override
  public void set(int index, long key) {
    data.put(index, Encoding.decodeFloat(key));
  }

  @Override
  public Keys allocate(int length) {
    return new FloatKeys(new float[length]);
  }
}
