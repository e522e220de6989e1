/** Who gets a call: the choice among a plan's cases, and how it changes as a program runs. */
@NullMarked
package io.pivotry.internal.dispatch;

import org.jspecify.annotations.NullMarked;
