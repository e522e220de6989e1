package io.pivotry.api.internal.keys;

import io.pivotry.api.internal.VectorSupport;
import io.pivotry.api.spi.Keys;
import org.jspecify.annotations.Nullable;

/** Loads vector kernels by name, so that no other class depends on the Vector API module. */
public final class Kernels {
  private Kernels() {}

  /**
   * Returns a kernel for keys of this kind, or null if vectors cannot reach them.
   *
   * @param name a class beside {@code type} whose constructor takes the keys
   */
  public static <T> @Nullable T load(Class<T> type, String name, Keys keys) {
    boolean reachable =
        keys instanceof IntKeys
            || keys instanceof LongKeys
            || keys instanceof FloatKeys
            || keys instanceof DoubleKeys;
    if (!reachable || VectorSupport.bits() == 0) {
      return null;
    }
    try {
      Class<?> kernel = Class.forName(name, true, type.getClassLoader());
      return type.cast(kernel.getConstructor(Keys.class).newInstance(keys));
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("cannot load the kernel " + name, e);
    }
  }
}
