package io.pivotry.api;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares one option of a {@link Part}. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface Option {
  /** The key in the part's configuration block. */
  String name();

  /** The value if none is configured, as it would be written there; empty for "not set". */
  String defaultValue();

  /** What the option does and which values it takes, in one line. */
  String description();
}
