package io.pivotry.internal.config;

import com.typesafe.config.ConfigUtil;
import io.pivotry.api.internal.Parts;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes recipes as configuration that names no other sorter but {@code auto}. */
public final class RecipeWriter {
  private static final Pattern WORD = Pattern.compile("(?!null)[\\w-][\\w.-]*");

  private RecipeWriter() {}

  /** Returns the entries of the recipe's block, each on one line. */
  static List<String> entries(Recipe recipe) {
    List<String> entries =
        recipe.plan() instanceof Plan.Stage stage
            ? entries(stage)
            : new ArrayList<>(List.of("use = " + value(recipe.plan())));
    entries.add("specialize = " + recipe.mode().name().toLowerCase(Locale.ROOT));
    entries.add("patterns = " + recipe.patterns());
    return entries;
  }

  private static List<String> entries(Plan.Stage stage) {
    List<String> entries = new ArrayList<>();
    entries.add("pivots = " + stage.pivots());
    if (stage.sampler() != null) {
      entries.add("sampler = " + value(stage.sampler()));
    }
    entries.add("classifier = " + value(stage.classifier()));
    entries.add("rearranger = " + value(stage.rearranger()));
    entries.add(
        "below = "
            + block(List.of("size = " + stage.belowSize(), "use = " + value(stage.below()))));
    return entries;
  }

  private static String value(Plan plan) {
    if (plan instanceof Plan.Stage stage) {
      return block(entries(stage));
    }
    return plan instanceof Plan.Small small ? value(small.sorter()) : Catalog.AUTO;
  }

  /** Returns a part's name, or its block with the options that differ from their defaults. */
  public static String value(PartSpec part) {
    List<String> entries = new ArrayList<>(List.of(ChosenPart.TYPE + " = " + part.name()));
    Parts.withDefaults(part.type(), Map.of())
        .forEach(
            (option, fallback) -> {
              String text = part.options().getOrDefault(option, fallback);
              if (!text.equals(fallback)) {
                entries.add(ConfigUtil.joinPath(option) + " = " + literal(text));
              }
            });
    return entries.size() == 1 ? part.name() : block(entries);
  }

  /** Quotes an option's text unless it reads back the same without quotes. */
  private static String literal(String text) {
    return WORD.matcher(text).matches() || isNumberList(text) ? text : ConfigUtil.quoteString(text);
  }

  private static boolean isNumberList(String text) {
    if (!text.matches("\\[[\\d\\[\\], .-]*]")) {
      return false;
    }
    try {
      var parsed = ConfigFiles.read("list = " + text, Node.INLINE).getValue("list");
      return new Node(parsed, "").text().equals(text);
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static String block(List<String> entries) {
    return "{ " + String.join(", ", entries) + " }";
  }
}
