package io.pivotry.internal.config;

import com.typesafe.config.ConfigValue;
import io.pivotry.ConfigException;
import io.pivotry.api.spi.SmallSorter;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Mode;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Applies the key {@code set}: makes each change in every case of a sorter that has its path. */
final class SetBlock {
  private final Node block;
  private final PartRegistry registry;
  private final Function<ConfigValue, Recipe> reader;
  private final Map<String, Node> settings;

  /**
   * Prepares to make changes.
   *
   * @param block where a change that a case refuses is reported
   * @param settings the new values by their paths
   * @param reader turns a name or a block into a recipe
   */
  SetBlock(
      Node block,
      Map<String, Node> settings,
      PartRegistry registry,
      Function<ConfigValue, Recipe> reader) {
    this.block = block;
    this.settings = settings;
    this.registry = registry;
    this.reader = reader;
  }

  /**
   * Returns the changed recipe.
   *
   * @param needed tells the cases that count, by their plans. One of those must have each path, and
   *     all must take the changes. Any other case that refuses them is left out.
   */
  Recipe applyTo(Recipe recipe, Predicate<Plan> needed) {
    List<Case> cases = recipe.plan().flatCases();
    settings.forEach(
        (path, value) -> {
          if (cases.stream().map(Case::plan).filter(needed).noneMatch(plan -> has(plan, path))) {
            throw value.mistake(
                "this sorter has no such setting; 'pivotry explain' shows what it has");
          }
        });
    List<Case> changed = new ArrayList<>();
    Mode mode = recipe.mode();
    for (Case each : cases) {
      try {
        Recipe edited = edit(new Recipe(each.plan(), recipe.mode()));
        changed.add(each.with(edited.plan()));
        mode = edited.mode();
      } catch (ConfigException e) {
        if (needed.test(each.plan())) {
          List<String> when = RecipeWriter.conditions(each);
          throw block.mistake(
              (when.isEmpty() ? "" : "in the case " + when.get(0) + ": ") + e.getMessage(),
              e.getCause());
        }
      }
    }
    boolean single = changed.size() == 1 && RecipeWriter.conditions(changed.get(0)).isEmpty();
    return new Recipe(single ? changed.get(0).plan() : new Plan.Cases(List.copyOf(changed)), mode);
  }

  private Recipe edit(Recipe recipe) {
    List<Change> changes = new ArrayList<>();
    settings.forEach(
        (path, value) -> {
          if (has(recipe.plan(), path)) {
            changes.add(new Change(path, value.value().unwrapped()));
            lowerCutoff(recipe.plan(), path, value).ifPresent(changes::add);
          }
        });
    return new RecipeEditor(registry, reader, recipe).with(changes);
  }

  /** A new small sorter may take fewer keys than the old one got. The cutoff then goes down. */
  private Optional<Change> lowerCutoff(Plan plan, String path, Node value) {
    String cutoff = path.replaceFirst("use$", "size");
    if (!path.endsWith("below.use")
        || settings.containsKey(cutoff)
        || !(reader.apply(value.value()).plan() instanceof Plan.Small small)) {
      return Optional.empty();
    }
    int limit = ((SmallSorter) small.sorter().create(small.sorter().settings(1))).maxSize();
    return RecipeEditor.number(plan, cutoff)
        .filter(size -> size.intValue() > limit)
        .map(size -> new Change(cutoff, limit));
  }

  /** Returns whether a plan has a path, or the path leads into a part or stage that is replaced. */
  private boolean has(Plan plan, String path) {
    return has(plan, "", path)
        || settings.keySet().stream()
            .map(other -> other.replaceFirst("\\.type$", ""))
            .anyMatch(outer -> path.startsWith(outer + ".") && has(plan, "", outer));
  }

  /** Returns whether a plan has a path. The prefix is what has led to that plan. */
  private boolean has(Plan plan, String prefix, String path) {
    String key = path.replaceFirst("\\..*", "");
    String rest = path.substring(Math.min(path.length(), key.length() + 1));
    if (List.of("before", "patterns", "specialize").contains(key)) {
      return true;
    }
    if (!(plan instanceof Plan.Stage stage)) {
      return !prefix.isEmpty() && has(((Plan.Small) plan).sorter(), path);
    }
    return switch (key) {
      case Change.LAST ->
          stage.below() instanceof Plan.Stage below
              ? has(below, prefix, path)
              : has(stage, key + ".", rest);
      case "pivots" -> true;
      case "sampler" ->
          stage.sampler() == null
              ? settings.containsKey(prefix + "classifier")
              : has(stage.sampler(), rest);
      case "classifier" -> has(stage.classifier(), rest);
      case "rearranger" -> has(stage.rearranger(), rest);
      case "below" ->
          !rest.startsWith("use.")
              || has(stage.below(), prefix + "below.use.", rest.substring("use.".length()));
      default -> false;
    };
  }

  /** An empty option stands for the whole part. */
  private static boolean has(PartSpec part, String option) {
    return option.isEmpty() || part.options().containsKey(option);
  }
}
