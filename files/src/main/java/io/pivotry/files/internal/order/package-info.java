/** Sorts rows by keys that stay where they lie in the file. */
@NullMarked
package io.pivotry.files.internal.order;

import org.jspecify.annotations.NullMarked;
