/** The workbench. Nothing below this package is API. */
@NullMarked
package io.pivotry.bench.internal;

import org.jspecify.annotations.NullMarked;
