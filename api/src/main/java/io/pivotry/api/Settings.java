package io.pivotry.api;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a part's constructor is given: k and the part's options, with defaults filled in. Values are
 * text as in configuration, a list as {@code [1, 2, 3]}. An accessor throws {@link
 * SettingException} if the value does not fit.
 */
public final class Settings {
  private final int pivots;
  private final Map<String, String> options;
  private final double @Nullable [] groupShares;

  private Settings(int pivots, Map<String, String> options, double @Nullable [] groupShares) {
    this.pivots = pivots;
    this.options = options;
    this.groupShares = groupShares;
  }

  /** Returns settings for k pivots. {@code options} needs a value for every declared option. */
  public static Settings of(int pivots, Map<String, String> options) {
    return new Settings(pivots, Map.copyOf(options), null);
  }

  /** Returns these settings with the group shares that the stage's sampler expects. */
  public Settings withGroupShares(double[] shares) {
    return new Settings(pivots, options, shares.clone());
  }

  /** Returns k, the number of pivots. */
  public int pivots() {
    return pivots;
  }

  /** Returns the expected share of each of the k + 1 groups; equal shares without a sampler. */
  public double[] groupShares() {
    if (groupShares != null) {
      return groupShares.clone();
    }
    double[] even = new double[pivots + 1];
    Arrays.fill(even, 1.0 / even.length);
    return even;
  }

  /** Returns an option's value as written. */
  public String text(String option) {
    String value = options.get(option);
    if (value == null) {
      throw new IllegalArgumentException("option '" + option + "' is not declared in @Part");
    }
    return value;
  }

  /** Returns whether an option has a value, its own or a default. */
  public boolean isSet(String option) {
    return !text(option).isEmpty();
  }

  /** Returns whether an option's value is a list. */
  public boolean isList(String option) {
    return text(option).startsWith("[") && text(option).endsWith("]");
  }

  /** Returns the one of {@code choices} that an option names, in any letter case. */
  public String choice(String option, String... choices) {
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(text(option))) {
        return choice;
      }
    }
    throw expected(option, "one of " + String.join(", ", choices), choices);
  }

  /** Returns an option that is true or false; on, off, yes and no will do. */
  public boolean flag(String option) {
    return switch (text(option).toLowerCase(Locale.ROOT)) {
      case "true", "on", "yes" -> true;
      case "false", "off", "no" -> false;
      default -> throw expected(option, "true or false", "true", "false");
    };
  }

  /** Returns an option that is a whole number from {@code min} to {@code max}. */
  public int integer(String option, int min, int max) {
    double value = parse(text(option));
    if (value >= min && value <= max && value == (int) value) {
      return (int) value;
    }
    throw expected(option, "a whole number from " + min + " to " + max);
  }

  /** Returns an option that is a number from {@code min} to {@code max}. */
  public double number(String option, double min, double max) {
    double value = parse(text(option));
    if (value >= min && value <= max) {
      return value;
    }
    throw expected(option, "a number from " + min + " to " + max);
  }

  /** Returns an option that is a list of finite numbers. */
  public double[] numbers(String option) {
    if (!isList(option)) {
      throw expected(option, "a list of numbers");
    }
    String body = text(option).substring(1, text(option).length() - 1);
    String[] items = body.isBlank() ? new String[0] : body.split(",", -1);
    double[] values = new double[items.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = parse(items[i]);
      if (!Double.isFinite(values[i])) {
        throw expected(option, "a list of numbers");
      }
    }
    return values;
  }

  /** Returns an option that is a list of whole numbers. */
  public int[] integers(String option) {
    double[] numbers = numbers(option);
    int[] values = new int[numbers.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (int) numbers[i];
      if (values[i] != numbers[i]) {
        throw expected(option, "a list of whole numbers");
      }
    }
    return values;
  }

  /**
   * Returns an option that is a comparison tree for k pivots: {@code balanced}, {@code extremal},
   * {@code smaller-first}, {@code larger-first} or a preorder list.
   */
  public ComparisonTree tree(String option) {
    if (!isList(option)) {
      return switch (choice(option, "balanced", "extremal", "smaller-first", "larger-first")) {
        case "balanced" -> ComparisonTree.balanced(pivots);
        case "extremal" -> ComparisonTree.extremal(pivots);
        case "smaller-first" -> ComparisonTree.smallerFirst(pivots);
        default -> ComparisonTree.largerFirst(pivots);
      };
    }
    int[] preorder = integers(option);
    if (preorder.length != pivots) {
      throw expected(option, "a preorder list of " + pivots + " pivots");
    }
    try {
      return ComparisonTree.ofPreorder(preorder);
    } catch (IllegalArgumentException e) {
      throw expected(option, "the preorder of a search tree over the pivots 1 to " + pivots);
    }
  }

  private static double parse(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private SettingException expected(String option, String what, String... choices) {
    return new SettingException(
        option, "expected " + what + ", found '" + text(option) + "'", choices);
  }
}
