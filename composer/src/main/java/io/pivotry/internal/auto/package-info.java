/** The default sorter: which composition it is for each key type and JVM, and how it gets there. */
@NullMarked
package io.pivotry.internal.auto;

import org.jspecify.annotations.NullMarked;
