package io.pivotry.internal.config;

import io.pivotry.Pivotry;
import io.pivotry.api.Sorter;
import io.pivotry.api.internal.NotExported;
import io.pivotry.internal.FirstUse;
import io.pivotry.internal.auto.AutoRecipe;
import io.pivotry.internal.ops.ComposedSorter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sorters of the file that {@code -Dpivotry.config} names, which is read once. */
public final class ConfigProperty {
  private static final String DEFAULT = "default";

  private static @Nullable Catalog catalog;

  private ConfigProperty() {}

  /** Returns the sorter behind the static methods of {@link Pivotry}. */
  public static Sorter sharedSorter() {
    return new FirstUse<Sorter>(FirstUse.ENGINE_BYTES) {
      @Override
      protected Sorter compute() {
        Sorter configured = defaultSorter();
        return configured != null ? configured : ComposedSorter.AUTO;
      }
    }.get();
  }

  /** Returns the file's name, or an empty string if there is none. */
  private static String file() {
    try {
      return System.getProperty("pivotry.config", "");
    } catch (SecurityException e) {
      return "";
    }
  }

  /** Returns the presets and the file's sorters. A faulty file gives its message on every call. */
  public static synchronized Catalog catalog() {
    if (catalog == null) {
      String file = file();
      catalog =
          file.isEmpty() ? Catalog.builtIn() : Catalog.load(List.of(Path.of(file)), List.of());
    }
    return catalog;
  }

  /**
   * Returns the sorter named {@code default}, with {@code auto} for the keys that it cannot sort. A
   * sorter that was tuned for numbers must not break a program's other sorts. Returns null if there
   * is no such sorter.
   */
  @NotExported
  private static @Nullable Sorter defaultSorter() {
    if (file().isEmpty()
        || catalog().definedNames().stream().noneMatch(DEFAULT::equalsIgnoreCase)) {
      return null;
    }
    return ComposedSorter.of(AutoRecipe.asFallbackFor(catalog().recipe(DEFAULT)));
  }
}
