package io.pivotry.files.internal.types;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that a user can ask for. */
public enum KeyType {
  INT,
  LONG,
  FLOAT,
  DOUBLE,
  TEXT,
  /** Text in which numbers are ordered by their values. */
  NATURAL;

  /** Returns the type with this name in any letter case, or null. */
  public static @Nullable KeyType named(String name) {
    return Stream.of(values()).filter(t -> t.name().equalsIgnoreCase(name)).findAny().orElse(null);
  }

  public boolean isNumber() {
    return this != TEXT && this != NATURAL;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
