package io.pivotry.bench.internal.report;

import java.util.List;
import java.util.Map;

/** Named series of points, with error bars where the error is known. */
public record Chart(String title, Kind kind, Axis x, Axis y, List<Series> series) {
  /** How points are drawn. */
  public enum Kind {
    /** Joined by lines; x is a number. */
    LINE,
    /** As rows; x is the name of a category. Only stored results have such charts. */
    BAR,
    /** Alone, around the line y = x. */
    AGREEMENT,
    /**
     * As rows around the line y = 1; x is the name of a category. An interval is from y / (1 +
     * error) to y (1 + error).
     */
    RATIO
  }

  /** An axis with its caption. */
  public record Axis(String label, boolean logarithmic) {
    public static Axis linear(String label) {
      return new Axis(label, false);
    }

    public static Axis log(String label) {
      return new Axis(label, true);
    }
  }

  /** Points of one colour. */
  public record Series(String name, List<Point> points) {
    /** Returns a series for each name, in the map's order. */
    public static List<Series> of(Map<String, List<Point>> points) {
      return points.entrySet().stream().map(e -> new Series(e.getKey(), e.getValue())).toList();
    }
  }

  /**
   * A value.
   *
   * @param x a number, or the name of a category
   * @param error half the length of the error bar, or NaN for none
   */
  public record Point(Object x, double y, double error) {
    public Point(Object x, double y) {
      this(x, y, Double.NaN);
    }
  }
}
