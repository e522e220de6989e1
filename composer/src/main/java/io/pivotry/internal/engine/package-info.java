/**
 * The driver: recursion, pivot placement, equal keys, the depth limit, scratch memory and forking.
 * The specializer loads a private copy of this package per composition and key type.
 */
@NullMarked
package io.pivotry.internal.engine;

import org.jspecify.annotations.NullMarked;
