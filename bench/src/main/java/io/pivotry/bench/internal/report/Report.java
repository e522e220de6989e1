package io.pivotry.bench.internal.report;

import java.util.List;
import java.util.Map;

/**
 * What a run found. The components of this record and of those it holds are the format of {@code
 * results.json}. All text is plain text.
 *
 * @param summary a few sentences that open the page
 * @param setup what is needed to repeat the run, in the map's order
 */
public record Report(
    String title,
    String summary,
    List<Finding> findings,
    List<Section> sections,
    Map<String, String> setup) {

  /** How a finding turned out. */
  public enum Verdict {
    GOOD,
    BAD,
    NEUTRAL
  }

  /**
   * One line at the top of the page.
   *
   * @param group the heading that it stands under; may be empty
   */
  public record Finding(String group, String subject, Verdict verdict, String text) {}

  /** A heading and a paragraph, followed by charts and then tables. */
  public record Section(String title, String text, List<Chart> charts, List<Table> tables) {}

  /**
   * Rows that map column names, in order, to text, numbers, booleans or null.
   *
   * @param name tells the table's rows from others in {@code results.csv}
   */
  public record Table(String name, List<? extends Map<String, ?>> rows) {}
}
