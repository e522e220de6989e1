package io.pivotry.internal.config;

import com.typesafe.config.ConfigUtil;
import io.pivotry.api.internal.Parts;
import io.pivotry.internal.auto.AutoRecipe;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Condition;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import io.pivotry.internal.plan.When;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes recipes as configuration that names no other sorter but {@code auto}. */
public final class RecipeWriter {
  private static final Pattern WORD = Pattern.compile("(?!null)[\\w-][\\w.-]*");

  private RecipeWriter() {}

  /**
   * Returns the entries of the recipe's block, each on one line. Where {@code patterns} can say
   * what the shortcuts are, it does, so that the text is that of release 1.0.0.
   */
  static List<String> entries(Recipe recipe) {
    Plan plan = recipe.plan();
    Plan auto = AutoRecipe.get().plan();
    Plan bare = plan.withBefore(List.of());
    String specialize = "specialize = " + recipe.mode().name().toLowerCase(Locale.ROOT);
    String patterns = "patterns = " + !plan.equals(bare);
    if (plan.equals(auto) || plan.equals(auto.withBefore(List.of()))) {
      return List.of("use = " + Catalog.AUTO, specialize, patterns);
    }
    boolean isShort =
        !(plan instanceof Plan.Cases) && (plan.equals(bare) || Shortcuts.areUsual(plan));
    return RecipeReader.concat(
        entries(isShort ? bare : plan),
        isShort ? List.of(specialize, patterns) : List.of(specialize));
  }

  /** Returns the body of a plan's block, with its shortcuts listed under {@code before}. */
  public static String body(Plan plan) {
    return String.join(", ", entries(plan));
  }

  private static List<String> entries(Plan plan) {
    List<String> entries = new ArrayList<>();
    if (!plan.before().isEmpty()) {
      entries.add("before = " + plan.before().stream().map(RecipeWriter::value).toList());
    }
    if (plan instanceof Plan.Stage stage) {
      entries.add("pivots = " + stage.pivots());
      if (stage.sampler() != null) {
        entries.add("sampler = " + value(stage.sampler()));
      }
      entries.add("classifier = " + value(stage.classifier()));
      entries.add("rearranger = " + value(stage.rearranger()));
      entries.add(
          "below = "
              + block(List.of("size = " + stage.belowSize(), "use = " + value(stage.below()))));
    } else if (plan instanceof Plan.Small small) {
      entries.add("use = " + value(small.sorter()));
    } else if (plan.equals(AutoRecipe.get().plan())) {
      entries.add("use = " + Catalog.AUTO);
    } else {
      entries.add(
          "cases = " + ((Plan.Cases) plan).cases().stream().map(RecipeWriter::value).toList());
    }
    return entries;
  }

  private static String value(Plan plan) {
    if (plan instanceof Plan.Small small && small.before().isEmpty()) {
      return value(small.sorter());
    }
    return plan.equals(AutoRecipe.get().plan()) ? Catalog.AUTO : block(entries(plan));
  }

  private static String value(Case each) {
    List<String> name =
        each.name().isEmpty() ? List.of() : List.of(CaseBlock.NAME + " = " + literal(each.name()));
    return block(
        RecipeReader.concat(RecipeReader.concat(name, conditions(each)), entries(each.plan())));
  }

  /** Returns the entries that say when and how a case is taken; none for a plain last case. */
  public static List<String> conditions(Case each) {
    When when = each.when();
    List<String> asked = new ArrayList<>();
    Stream.of(Condition.values())
        .filter(when.values()::containsKey)
        .forEach(condition -> asked.add(condition.key() + " = " + when.values().get(condition)));
    addIf(when.minSize() > 0, asked, CaseBlock.MIN_SIZE, when.minSize());
    addIf(when.maxSize() < Integer.MAX_VALUE, asked, CaseBlock.MAX_SIZE, when.maxSize());
    addIf(when.first() < Long.MAX_VALUE, asked, CaseBlock.FIRST, when.first());
    addIf(
        !when.data().isEmpty(),
        asked,
        CaseBlock.DATA,
        when.data().stream().map(RecipeWriter::value).toList());
    List<String> entries = new ArrayList<>();
    if (!asked.isEmpty()) {
      entries.add(CaseBlock.WHEN + " " + block(asked));
    }
    addIf(each.warmUp(), entries, CaseBlock.WARM_UP, true);
    addIf(!each.byKeys(), entries, CaseBlock.BY_KEYS, false);
    return entries;
  }

  private static void addIf(boolean differs, List<String> entries, String key, Object value) {
    if (differs) {
      entries.add(key + " = " + value);
    }
  }

  /**
   * Returns how a sentence about a case begins: with its name if it has one, and its conditions.
   */
  public static String label(Case each) {
    List<String> conditions = conditions(each);
    return (each.name().isEmpty() ? "The case" : "The case '" + each.name() + "'")
        + (conditions.isEmpty() ? "" : ", " + String.join(", ", conditions) + ",");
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
