/** Registers the built-in samplers. */
@NullMarked
package io.pivotry.samplers;

import org.jspecify.annotations.NullMarked;
