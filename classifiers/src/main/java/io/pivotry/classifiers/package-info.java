/** Registers the built-in classifiers. */
@NullMarked
package io.pivotry.classifiers;

import org.jspecify.annotations.NullMarked;
