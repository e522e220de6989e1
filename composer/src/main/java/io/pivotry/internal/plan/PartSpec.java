package io.pivotry.internal.plan;

import io.pivotry.api.Settings;
import io.pivotry.api.internal.PartFactory;
import io.pivotry.api.internal.Parts;
import io.pivotry.api.internal.PlainFactory;
import java.util.Map;

/**
 * A part's class with its options.
 *
 * @param options a value for every declared option, as {@link Settings} takes them
 * @param factory constructs the part with what is injected into it
 * @param qualified whether its name needs {@link #BUILT_IN}, as a part or sorter of the user's may
 *     have the same
 */
public record PartSpec(
    Class<?> type, Map<String, String> options, PartFactory factory, boolean qualified) {

  /** In front of a name, this means the built-in part or preset, whatever the user has defined. */
  public static final String BUILT_IN = "built-in.";

  public PartSpec(Class<?> type, Map<String, String> options, PartFactory factory) {
    this(type, options, factory, false);
  }

  /** Describes a part into which nothing is injected. */
  public PartSpec(Class<?> type, Map<String, String> options) {
    this(type, options, PlainFactory.INSTANCE);
  }

  /** Returns the part's name in configuration. */
  public String name() {
    return (qualified ? BUILT_IN : "") + Parts.declaration(type).name();
  }

  /** Returns the part's settings in a stage with this many pivots. */
  public Settings settings(int pivots) {
    return Settings.of(pivots, options);
  }

  /** Returns a new instance. */
  public Object create(Settings settings) {
    return factory.create(type, settings);
  }

  /** Returns a new instance of a part that belongs to no stage, and so has no k of its own. */
  public Object create() {
    return create(settings(1));
  }
}
