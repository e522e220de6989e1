/** Checks that parts keep their contracts; behind both the test kit and {@code pivotry verify}. */
@NullMarked
package io.pivotry.api.internal.contract;

import org.jspecify.annotations.NullMarked;
