/** Times sorters with JMH in forked JVMs. Start at {@code Stopwatch}. */
@NullMarked
package io.pivotry.bench.internal.timing;

import org.jspecify.annotations.NullMarked;
