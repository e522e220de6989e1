/** Finds the parts, reads configuration, and validates it into recipes. */
@NullMarked
package io.pivotry.internal.config;

import org.jspecify.annotations.NullMarked;
