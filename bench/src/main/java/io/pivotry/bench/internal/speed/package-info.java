/** The command {@code speed}: the tables of the performance page. Start at {@code Programme}. */
@NullMarked
package io.pivotry.bench.internal.speed;

import org.jspecify.annotations.NullMarked;
