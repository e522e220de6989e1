/** Findings, charts and tables, written as CSV, JSON and one HTML page. */
@NullMarked
package io.pivotry.bench.internal.report;

import org.jspecify.annotations.NullMarked;
