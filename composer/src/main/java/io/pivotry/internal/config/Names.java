package io.pivotry.internal.config;

import io.pivotry.internal.auto.AutoRecipe;
import io.pivotry.internal.plan.PartSpec;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the names in a block stand for. There is one rule: a user's sorter or part hides a built-in
 * one of the same name. The built-in one is still meant in the presets, as a default, and behind
 * {@link PartSpec#BUILT_IN}.
 *
 * @param defined the user's sorters
 * @param builtInOnly whether the block is that of a preset
 */
record Names(PartRegistry registry, Map<String, Node> defined, boolean builtInOnly) {

  /** Returns the names as a preset sees them. */
  Names builtIn() {
    return new Names(registry, defined, true);
  }

  private static boolean hasPrefix(String name) {
    return name.regionMatches(true, 0, PartSpec.BUILT_IN, 0, PartSpec.BUILT_IN.length());
  }

  static String withoutPrefix(String name) {
    return hasPrefix(name) ? name.substring(PartSpec.BUILT_IN.length()) : name;
  }

  SortedMap<String, Class<?>> parts(Kind kind) {
    return builtInOnly ? registry.builtIn(kind) : registry.of(kind);
  }

  @Nullable Class<?> part(Kind kind, String name) {
    return (hasPrefix(name) ? builtIn() : this).parts(kind).get(withoutPrefix(name));
  }

  /** Returns the user's definition that a name stands for, or null. */
  @Nullable Node definition(String name) {
    return builtInOnly ? null : defined.get(name);
  }

  /** Returns whether a name stands for a small sorter, and not for a block. */
  boolean isSmallSorter(String name) {
    return definition(name) == null && part(Kind.SMALL_SORTER, name) != null;
  }

  /** Returns whether the user's names hide a built-in one that {@code auto} or its text needs. */
  boolean affectAuto() {
    return defined.containsKey(Catalog.AUTO)
        || AutoRecipe.get().plan().parts().stream()
            .anyMatch(part -> Stream.of(Kind.values()).anyMatch(kind -> hides(kind, part.name())));
  }

  /**
   * Returns whether the part that a name stands for must be written with the prefix. If the user
   * has an {@code auto}, all parts of presets are, so that the built-in one is never written as
   * that name.
   */
  boolean needsPrefix(Kind kind, String name) {
    return hasPrefix(name)
        || (builtInOnly && defined.containsKey(Catalog.AUTO))
        || (hides(kind, name) && Plugins.isBuiltIn(Objects.requireNonNull(part(kind, name))));
  }

  private boolean hides(Kind kind, String name) {
    Class<?> builtIn = registry.builtIn(kind).get(name);
    return builtIn != null
        && (builtIn != registry.of(kind).get(name)
            || (kind == Kind.SMALL_SORTER && defined.containsKey(name)));
  }
}
