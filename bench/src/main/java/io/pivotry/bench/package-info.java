/** The entry point of the command line. */
@NullMarked
package io.pivotry.bench;

import org.jspecify.annotations.NullMarked;
