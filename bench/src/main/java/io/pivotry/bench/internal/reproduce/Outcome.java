package io.pivotry.bench.internal.reproduce;

import io.pivotry.bench.internal.report.Report;
import java.util.List;

/**
 * What one section of the reproduction found.
 *
 * @param failures the rows that failed their check
 */
record Outcome(Report.Section section, Report.Finding finding, List<String> failures) {}
