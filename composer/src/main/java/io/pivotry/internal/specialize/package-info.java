/** Gives each composition and key type classes of its own, so that the JIT can inline its parts. */
@NullMarked
package io.pivotry.internal.specialize;

import org.jspecify.annotations.NullMarked;
