package io.pivotry.internal.plan;

import io.pivotry.api.Settings;
import io.pivotry.api.internal.Parts;
import java.util.Map;

/**
 * A part's class with its options.
 *
 * @param options a value for every declared option, as {@link Settings} takes them
 */
public record PartSpec(Class<?> type, Map<String, String> options) {
  /** Returns the part's name in configuration. */
  public String name() {
    return Parts.declaration(type).name();
  }
}
