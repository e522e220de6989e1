/** The built-in samplers, which users reach by their names in configuration. */
@NullMarked
package io.pivotry.samplers.internal;

import org.jspecify.annotations.NullMarked;
