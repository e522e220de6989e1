package io.pivotry.api.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method that needs more than an exported jar has, such as configuration or
 * reflection. A public one is not in the jar. Any other only returns null, 0 or false there.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface NotExported {}
