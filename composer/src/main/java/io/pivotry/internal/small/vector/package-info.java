/** The kernel of {@code simd-network}. Loaded only if the JVM has the Vector API module. */
@NullMarked
package io.pivotry.internal.small.vector;

import org.jspecify.annotations.NullMarked;
