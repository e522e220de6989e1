/** What all commands share: dispatch, exit statuses, common options, output and progress. */
@NullMarked
package io.pivotry.bench.internal.cli;

import org.jspecify.annotations.NullMarked;
