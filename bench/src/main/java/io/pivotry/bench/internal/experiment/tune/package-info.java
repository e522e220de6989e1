/** The search for the fastest compositions on the user's inputs. Start at {@code Tuner}. */
@NullMarked
package io.pivotry.bench.internal.experiment.tune;

import org.jspecify.annotations.NullMarked;
