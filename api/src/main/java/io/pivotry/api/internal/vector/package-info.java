/** Key access by vectors. Loaded only if the JVM has the Vector API module. */
@NullMarked
package io.pivotry.api.internal.vector;

import org.jspecify.annotations.NullMarked;
