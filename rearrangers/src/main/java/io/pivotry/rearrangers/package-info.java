/** Registers the built-in rearrangers. */
@NullMarked
package io.pivotry.rearrangers;

import org.jspecify.annotations.NullMarked;
