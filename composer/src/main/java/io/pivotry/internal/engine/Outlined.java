package io.pivotry.internal.engine;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks the specializer to keep the JIT from inlining a method. Inside a large caller, a tight loop
 * loses its registers or its unrolling in some JVM starts, and runs up to three times slower.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Outlined {}
