package io.pivotry.internal.workbench;

import io.pivotry.api.ComparisonTree;
import io.pivotry.api.SampleVector;
import io.pivotry.api.Trait;
import io.pivotry.api.internal.Parts;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Sampler;
import io.pivotry.internal.config.Catalog;
import io.pivotry.internal.config.JdkShares;
import io.pivotry.internal.config.Kind;
import io.pivotry.internal.config.RecipeWriter;
import io.pivotry.internal.ops.CaseTrace;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.order.ComparatorOpener;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import io.pivotry.internal.specialize.Specializer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What a sorter does with one key type on this JVM. */
public final class Explanation {
  private final Recipe recipe;
  private final List<Plan> levels;
  private final List<String> auto;
  private final List<String> specialization;
  private final List<String> advice;
  private final List<String> taken;
  private final List<String> comparators;

  /**
   * Explains a sorter for keys of a primitive class, or of {@code Object.class}.
   *
   * @param input an array or list of such keys, whose case is to be explained too; or null
   * @param comparator that of the input, or null for natural order
   */
  public Explanation(
      SorterSpec sorter,
      Class<?> keys,
      @Nullable Object input,
      @Nullable Comparator<?> comparator) {
    Recipe given = sorter.recipe;
    KeyType type = SorterSpec.keyType(keys);
    recipe = given.resolve(type);
    ComposedSorter composed = ComposedSorter.of(given);
    specialization =
        new ArrayList<>(Specializer.engine(recipe.plan(), recipe.mode(), type).notes());
    if (composed.isPrebuilt()) {
      specialization.add("That was done when the jar was built, so no class is generated now.");
    }
    taken = input == null ? List.of() : CaseTrace.of(composed, input, comparator, true);
    levels = UsedPart.levels(recipe.plan());
    auto =
        JdkShares.asCases(given.plan()).allCases().isEmpty()
            ? List.of()
            : CaseNotes.of(composed, type);
    advice = SpeedAdvice.of(recipe.plan());
    comparators = type == KeyType.OBJECT ? comparatorNotes(given) : List.of();
  }

  private static List<String> comparatorNotes(Recipe recipe) {
    String opening =
        "The JDK's comparators are opened, and their keys go to the case for long keys, as do boxes, strings, enums and dates in natural order. The parts above get the opaque comparators.";
    if (!recipe.takes(KeyType.LONG)) {
      opening = "No comparator is opened, as this sorter has no case for long keys.";
    } else if (!ComparatorOpener.works()) {
      opening = "No comparator is opened, as this JVM does not allow it.";
    }
    return List.of(
        opening, "Any list but an ArrayList or an Arrays.asList is sorted by its own sort method.");
  }

  /** Returns the explanation for a reader. */
  public String text() {
    StringJoiner text = new StringJoiner("\n");
    section(text, "the case of this input", taken);
    for (int level = 0; level < levels.size(); level++) {
      text.add(outline(level).toString());
    }
    section(text, "why this case", auto);

    section(text, "lists and comparators", comparators);
    section(text, "specialization", specialization);
    section(text, "to run faster", advice);
    section(text, "not counted", uncounted());
    return text.add("Configuration\n" + Catalog.toConfig(recipe).indent(2)).toString();
  }

  private static void section(StringJoiner text, String heading, List<String> sentences) {
    if (!sentences.isEmpty()) {
      Outline outline = new Outline(heading);
      sentences.forEach(outline::add);
      text.add(outline.toString());
    }
  }

  private Outline outline(int level) {
    Plan plan = levels.get(level);
    String heading = level == 0 ? "any range" : "smaller ranges";
    if (plan instanceof Plan.Stage stage) {
      heading =
          "stage %s: k = %s, for ranges of more than %s keys"
              .formatted(level + 1, stage.pivots(), stage.belowSize());
    }
    Outline outline = new Outline(heading);
    for (UsedPart part : UsedPart.atTopOf(plan)) {
      KnownPart known = part.known();
      List<String> lines = new ArrayList<>();
      lines.add(
          RecipeWriter.value(part.spec()) + (known.jar() == null ? "" : " from " + known.jar()));
      lines.add(known.declaration().description());
      SampleVector vector = sampleVector(part);
      if (vector != null && part.pivots() <= TreePicture.MAX_PIVOTS) {
        lines.add("sample vector " + vector);
      }
      outline.add(part.kind().label(), lines);
      ComparisonTree tree = tree(part);
      if (tree != null && tree.pivots() <= TreePicture.MAX_PIVOTS) {
        outline.add("tree", List.of("preorder " + tree + "; smaller keys go left"));
        outline.addPicture(TreePicture.of(tree));
      } else if (tree != null) {
        outline.add("tree", List.of("too large to draw; --format json has its preorder"));
      }
    }
    return outline;
  }

  private static @Nullable SampleVector sampleVector(UsedPart part) {
    return part.kind() == Kind.SAMPLER ? ((Sampler) part.create()).sampleVector() : null;
  }

  private static @Nullable ComparisonTree tree(UsedPart part) {
    return part.kind() == Kind.CLASSIFIER ? ((Classifier) part.create()).fixedTree() : null;
  }

  private List<String> uncounted() {
    return recipe.plan().parts().stream()
        .filter(part -> Parts.has(part.type(), Trait.UNCOUNTED_WORK))
        .map(
            part ->
                "'%s' does work, such as a pre-pass, that takes time but is left out of the counts."
                    .formatted(part.name()))
        .distinct()
        .toList();
  }

  /** Returns a row for each stage and for the small sorter. */
  public List<Map<String, Object>> rows() {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Plan plan : levels) {
      Map<String, Object> row = new LinkedHashMap<>();
      if (plan instanceof Plan.Stage stage) {
        row.put("above", stage.belowSize());
        row.put("pivots", stage.pivots());
      }
      if (!plan.before().isEmpty()) {
        row.put("before", plan.before().stream().map(RecipeWriter::value).toList());
      }
      for (UsedPart part : UsedPart.atTopOf(plan.withBefore(List.of()))) {
        String key = part.kind() == Kind.SMALL_SORTER ? "smallSorter" : part.kind().label();
        row.put(key, RecipeWriter.value(part.spec()));
        ComparisonTree tree = tree(part);
        if (tree != null) {
          row.put("tree", Arrays.stream(tree.preorder()).boxed().toList());
        }
      }
      rows.add(row);
    }
    return rows;
  }

  /** Returns the explanation for a program. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("stages", rows());
    fields.put("auto", auto);
    fields.put("input", taken);
    fields.put("patterns", !recipe.plan().before().isEmpty());
    fields.put("specialize", recipe.mode().name().toLowerCase(Locale.ROOT));
    fields.put("specialization", specialization);
    fields.put("comparators", comparators);
    fields.put("advice", advice);
    fields.put("uncounted", uncounted());
    fields.put("config", Catalog.toSpec(recipe));
    return fields;
  }
}
