package io.pivotry.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a sampler, classifier, rearranger, small sorter, shortcut or probe. Listings, validation
 * and error messages all come from this declaration.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Part {
  /** The largest number of pivots of any composition. */
  int MAX_PIVOTS = Character.MAX_VALUE;

  /** The name in configuration: lower case, words joined by hyphens. */
  String name();

  /** What the part does, in one line. */
  String description();

  /** The options, which the constructor reads from its {@link Settings}. */
  Option[] options() default {};

  /** What the part needs from a composition, and what users should know about it. */
  Trait[] traits() default {};

  /** The smallest k that the part works with. */
  int minPivots() default 1;

  /** The largest k that the part works with. */
  int maxPivots() default MAX_PIVOTS;
}
