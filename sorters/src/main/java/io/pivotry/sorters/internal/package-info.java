/** The small sorters, shortcuts and probes. Not API: configuration knows them by name. */
@NullMarked
package io.pivotry.sorters.internal;

import org.jspecify.annotations.NullMarked;
