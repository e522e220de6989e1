/** The command {@code ablate}: varies a sorter, and measures what each change gains or loses. */
@NullMarked
package io.pivotry.bench.internal.ablate;

import org.jspecify.annotations.NullMarked;
