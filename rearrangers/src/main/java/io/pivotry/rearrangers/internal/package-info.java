/** The built-in rearrangers. Use them by name, through configuration. */
@NullMarked
package io.pivotry.rearrangers.internal;

import org.jspecify.annotations.NullMarked;
