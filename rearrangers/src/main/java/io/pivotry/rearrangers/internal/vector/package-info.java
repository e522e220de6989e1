/** The kernel of {@code simd}. Loaded only if the JVM has the Vector API module. */
@NullMarked
package io.pivotry.rearrangers.internal.vector;

import org.jspecify.annotations.NullMarked;
