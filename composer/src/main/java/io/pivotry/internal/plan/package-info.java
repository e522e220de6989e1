/** Validated descriptions of compositions, and the boundary to their specialized classes. */
@NullMarked
package io.pivotry.internal.plan;

import org.jspecify.annotations.NullMarked;
