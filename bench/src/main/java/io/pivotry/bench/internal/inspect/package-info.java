/** The commands that show and check parts and sorters: list, explain and verify. */
@NullMarked
package io.pivotry.bench.internal.inspect;

import org.jspecify.annotations.NullMarked;
