/** The command {@code tune}: searches for the fastest composition on the user's keys. */
@NullMarked
package io.pivotry.bench.internal.tune;

import org.jspecify.annotations.NullMarked;
