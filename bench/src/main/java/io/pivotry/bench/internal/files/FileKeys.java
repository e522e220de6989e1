package io.pivotry.bench.internal.files;

import io.pivotry.bench.internal.inputs.NumberType;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a file in the file's order, without the empty ones.
 *
 * @param type the type of the numbers, or null for text
 * @param array a primitive array of that type, or a {@code String[]}
 */
public record FileKeys(@Nullable NumberType type, Object array) {
  /** Returns the number of keys. */
  public int size() {
    return Array.getLength(array);
  }
}
