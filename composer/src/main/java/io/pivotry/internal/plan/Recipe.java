package io.pivotry.internal.plan;

import io.pivotry.api.Trait;
import io.pivotry.api.internal.Parts;

/** A whole sorter: its plan, and how far all of that is specialized. */
public record Recipe(Plan plan, Mode mode) {
  /**
   * Returns the parts, without any case, that sort a large input of a key type in this JVM; see
   * {@link Plan#usual} and {@link #reached}.
   */
  public Recipe resolve(KeyType type) {
    return new Recipe(reached(type).plan().usual(Integer.MAX_VALUE), mode);
  }

  /**
   * Returns the cases that a sort of a key type can reach in this JVM, once the program has run for
   * long.
   *
   * @throws UnsupportedOperationException if no case matches, or if a part needs numeric keys and
   *     these are not
   */
  public Recipe reached(KeyType type) {
    Plan resolved = plan.resolve(Situation.steady(type));
    requireTaken(resolved, type);
    return new Recipe(resolved, mode);
  }

  /** Throws if a part of a resolved plan needs numeric keys and these are not. */
  public static void requireTaken(Plan resolved, KeyType type) {
    for (PartSpec part : resolved.parts()) {
      if (!type.numeric() && Parts.has(part.type(), Trait.NUMERIC_KEYS)) {
        throw new UnsupportedKeysException(
            "'"
                + part.name()
                + "' needs numeric keys, so this sorter cannot sort by a comparator;"
                + " use sortByLong, or a composition without it");
      }
    }
  }

  /** Returns whether this sorter can sort a key type in this JVM. */
  public boolean takes(KeyType type) {
    try {
      reached(type);
      return true;
    } catch (UnsupportedKeysException e) {
      return false;
    }
  }
}
