/** The operations of a {@link io.pivotry.api.Sorter}, each reduced to sorting a range of keys. */
@NullMarked
package io.pivotry.internal.ops;

import org.jspecify.annotations.NullMarked;
