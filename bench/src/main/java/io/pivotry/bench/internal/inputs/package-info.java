/** Seeded inputs for counting and timing. */
@NullMarked
package io.pivotry.bench.internal.inputs;

import org.jspecify.annotations.NullMarked;
