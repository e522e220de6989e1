/** Measures the paper's costs on the code that sorts. */
@NullMarked
package io.pivotry.bench.internal.count;

import org.jspecify.annotations.NullMarked;
