/**
 * The contract tests. A part's test extends the class for its kind and passes the part's class. Run
 * with {@code -Dpivotry.seed=N} for other inputs.
 */
@NullMarked
package io.pivotry.api.kit;

import org.jspecify.annotations.NullMarked;
