package io.pivotry.api;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Makes the keys or records that {@code bench}, {@code ablate} and {@code tune} time sorters on.
 * {@link PartsModule#addInput} registers it under a name.
 */
@FunctionalInterface
public interface InputGenerator {
  /**
   * Returns a new array of {@code size} numbers of a primitive type, or of as many objects. Its
   * class is always the same, and the same arguments give equal keys.
   */
  Object generate(int size, long seed);

  /** Returns the order of the objects, or null for natural order, which numbers always have. */
  default @Nullable Comparator<?> comparator() {
    return null;
  }
}
