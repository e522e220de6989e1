package io.pivotry.bench.internal.experiment.paper;

import io.pivotry.bench.internal.report.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A figure as the paper prints it.
 *
 * @param choice the sample vector and tree printed with it, or empty
 * @param known why it is known to differ from theory, or empty
 */
record PublishedFigure(BigDecimal figure, String choice, String known) {
  private static final Map<String, PublishedFigure> ALL = load();

  /** Returns the figure that has this id in {@code printed.csv}. */
  static PublishedFigure of(String id) {
    return Objects.requireNonNull(ALL.get(id), id);
  }

  /** Returns the figure, if the paper prints one. */
  static Optional<PublishedFigure> find(String id) {
    return Optional.ofNullable(ALL.get(id));
  }

  double value() {
    return figure.doubleValue();
  }

  /** Returns one unit of the last printed digit. */
  double unit() {
    return figure.ulp().doubleValue();
  }

  private static Map<String, PublishedFigure> load() {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setCommentMarker('#').get();
    Map<String, PublishedFigure> all = new HashMap<>();
    try (var rows = CSVParser.parse(Resources.text(PublishedFigure.class, "printed.csv"), format)) {
      for (CSVRecord row : rows) {
        all.put(
            row.get("id"),
            new PublishedFigure(
                new BigDecimal(row.get("value")), row.get("choice"), row.get("known")));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Map.copyOf(all);
  }
}
