/** The built-in small sorters, shortcuts and probes. */
@NullMarked
package io.pivotry.sorters;

import org.jspecify.annotations.NullMarked;
