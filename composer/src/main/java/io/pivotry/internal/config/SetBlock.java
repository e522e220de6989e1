package io.pivotry.internal.config;

import com.typesafe.config.ConfigValue;
import io.pivotry.ConfigException;
import io.pivotry.api.spi.SmallSorter;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Mode;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Applies the key {@code set}: makes each change in every case of a sorter that has its path. */
final class SetBlock {
  private static final String BELOW = "below.use.";

  private final Node block;
  private final Map<String, Node> settings;
  private final Names names;
  private final Function<ConfigValue, Recipe> reader;

  /**
   * Prepares to make changes.
   *
   * @param block where a change that a case refuses is reported
   * @param settings the new values by their paths
   * @param reader turns a name or a block into a recipe
   */
  SetBlock(
      Node block, Map<String, Node> settings, Names names, Function<ConfigValue, Recipe> reader) {
    this.block = block;
    this.settings = settings;
    this.names = names;
    this.reader = reader;
  }

  /** Returns the same for other settings. */
  SetBlock with(Map<String, Node> others) {
    return new SetBlock(block, others, names, reader);
  }

  /**
   * Returns the changed recipe. The changes to cases by name come last, so they hold.
   *
   * @param needed tells the stages and small sorters that count. One of those must have each path,
   *     and all must take the changes. Any other that refuses them stays as it is.
   */
  Recipe applyTo(Recipe recipe, Predicate<Plan> needed) {
    Map<String, Node> general = new LinkedHashMap<>(settings);
    general.keySet().removeIf(CaseChanges::isPath);
    Node specialize = general.remove("specialize");
    Mode mode = specialize == null ? recipe.mode() : RecipeReader.mode(specialize);
    SetBlock changes = with(general);
    general.forEach(
        (path, value) -> {
          if (recipe.plan().alternatives().stream()
              .filter(needed)
              .noneMatch(plan -> changes.reaches(plan, path))) {
            throw value.mistake(
                "this sorter has no such setting; 'pivotry explain' shows what it has");
          }
        });
    try {
      Plan plan =
          changes.edit(JdkShares.withoutCasesSetBy(general.keySet(), recipe.plan()), needed);
      return new Recipe(new CaseChanges(settings, this, names, reader).applyTo(plan), mode);
    } catch (ConfigException e) {
      throw block.mistake(String.valueOf(e.getMessage()), e.getCause());
    }
  }

  private Plan edit(Plan plan, Predicate<Plan> needed) {
    if (settings.isEmpty()) {
      return plan;
    } else if (plan instanceof Plan.Cases choice) {
      return new Plan.Cases(choice.cases().stream().map(each -> edit(each, needed)).toList());
    }
    try {
      return editParts(plan);
    } catch (ConfigException e) {
      if (needed.test(plan)) {
        throw e;
      }
      return plan;
    }
  }

  private Case edit(Case each, Predicate<Plan> needed) {
    try {
      return each.isDirect() ? each : each.with(edit(each.plan(), needed));
    } catch (ConfigException e) {
      List<String> when = RecipeWriter.conditions(each);
      String which =
          !each.name().isEmpty() ? "'" + each.name() + "'" : when.isEmpty() ? "" : when.get(0);
      throw which.isEmpty()
          ? e
          : new ConfigException("in the case " + which + ": " + e.getMessage(), e.getCause());
    }
  }

  /** Changes a stage or small sorter, after the choice that its stages may end in. */
  private Plan editParts(Plan plan) {
    Map<String, Node> inChoice = new LinkedHashMap<>();
    Map<String, Object> changes = new LinkedHashMap<>();
    settings.forEach(
        (path, value) -> {
          String inner = pathInChoice(plan, path);
          if (inner != null) {
            inChoice.put(inner, value);
          } else if (has(plan, path)) {
            // The block of a small sorter has the sorter, with its options, under the key 'use'.
            boolean option = plan instanceof Plan.Small small && has(small.sorter(), path);
            changes.put(option ? "use." + path : path, value.value().unwrapped());
            changes.putAll(lowerCutoff(plan, path, value));
          }
        });
    Plan changed = inChoice.isEmpty() ? plan : with(inChoice).editBottom(plan);
    return changes.isEmpty() ? changed : new RecipeEditor(names, reader, changed).with(changes);
  }

  private Plan editBottom(Plan plan) {
    return plan instanceof Plan.Stage stage
        ? stage.withBelow(editBottom(stage.below()))
        : edit(plan, each -> true);
  }

  private static Plan bottom(Plan plan) {
    return plan instanceof Plan.Stage stage ? bottom(stage.below()) : plan;
  }

  /**
   * Returns what is left of a path where it enters the choice below a plan's stages. Returns null
   * if it ends above, if there is no such choice, or if that is being replaced.
   */
  private @Nullable String pathInChoice(Plan plan, String path) {
    if (!(plan instanceof Plan.Stage) || !(bottom(plan) instanceof Plan.Cases choice)) {
      return null;
    }
    String prefix = "";
    for (Plan level = plan; level instanceof Plan.Stage stage; level = stage.below()) {
      prefix += BELOW;
    }
    if (path.startsWith(SettingPaths.LAST + ".")) {
      if (!choice.alternatives().stream().allMatch(Plan.Small.class::isInstance)) {
        return path; // The innermost stages are in the choice.
      }
      prefix = SettingPaths.LAST + "." + BELOW;
    }
    boolean replaced =
        settings.containsKey(prefix + ChosenPart.TYPE)
            || settings.keySet().stream().anyMatch(outer -> path.startsWith(outer + "."));
    return path.startsWith(prefix) && !replaced ? path.substring(prefix.length()) : null;
  }

  /** Returns whether a change has an effect on a stage or small sorter, or on a case below it. */
  private boolean reaches(Plan plan, String path) {
    String inner = pathInChoice(plan, path);
    if (inner == null) {
      return has(plan, path);
    }
    Map<String, Node> inChoice = new LinkedHashMap<>();
    settings.forEach(
        (other, value) ->
            Optional.ofNullable(pathInChoice(plan, other))
                .ifPresent(rest -> inChoice.put(rest, value)));
    return bottom(plan).alternatives().stream()
        .anyMatch(each -> with(inChoice).reaches(each, inner));
  }

  /** A new small sorter may take fewer keys than the old one got. The cutoff then goes down. */
  private Map<String, Object> lowerCutoff(Plan plan, String path, Node value) {
    String cutoff = path.replaceFirst("use$", "size");
    if (!path.endsWith("below.use")
        || settings.containsKey(cutoff)
        || !(reader.apply(value.value()).plan() instanceof Plan.Small small)) {
      return Map.of();
    }
    int limit = ((SmallSorter) small.sorter().create()).maxSize();
    return RecipeEditor.number(plan, cutoff).orElse(0).intValue() > limit
        ? Map.of(cutoff, limit)
        : Map.of();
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
    if (List.of("before", "patterns").contains(key)) {
      return true;
    }
    if (!(plan instanceof Plan.Stage stage)) {
      return plan instanceof Plan.Small small && has(small.sorter(), path);
    }
    return switch (key) {
      case SettingPaths.LAST ->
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
