/** The small sorters, in which every composition ends. */
@NullMarked
package io.pivotry.internal.small;

import org.jspecify.annotations.NullMarked;
