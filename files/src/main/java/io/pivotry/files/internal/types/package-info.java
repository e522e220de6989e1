/** Finds out what a column holds, and reads its cells as keys of that type. */
@NullMarked
package io.pivotry.files.internal.types;

import org.jspecify.annotations.NullMarked;
