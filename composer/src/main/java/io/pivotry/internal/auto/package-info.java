/** The default sorter: its recipe, and the form in which the build stores a plan. */
@NullMarked
package io.pivotry.internal.auto;

import org.jspecify.annotations.NullMarked;
