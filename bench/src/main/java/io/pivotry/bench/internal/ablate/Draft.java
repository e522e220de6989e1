package io.pivotry.bench.internal.ablate;

import static java.util.Comparator.comparingInt;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValueFactory;
import io.pivotry.ConfigException;
import io.pivotry.api.Trait;
import io.pivotry.api.internal.Parts;
import io.pivotry.internal.auto.AutoRecipes;
import io.pivotry.internal.config.Catalog;
import io.pivotry.internal.config.ConfigFiles;
import io.pivotry.internal.config.Kind;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Recipe;
import java.util.List;
import java.util.Optional;

/** A sorter written out as a block, so that any of its settings can be changed. */
public final class Draft {
  private static final List<String> PARTS = List.of("sampler", "classifier", "rearranger");

  private final Catalog catalog;
  private final Recipe recipe;
  private final Config block;

  /** Writes out a recipe, with {@code auto} replaced by what it stands for on this key type. */
  public Draft(Catalog catalog, Recipe recipe, KeyType type) {
    this.catalog = catalog;
    Recipe resolved =
        recipe.equals(Recipe.AUTO)
            ? AutoRecipes.steady(type)
            : new Recipe(
                AutoRecipes.resolve(recipe.plan(), type), recipe.patterns(), recipe.mode());
    this.block = blockOf(resolved);
    this.recipe = catalog.recipe(block.root());
  }

  /** Returns the sorter without changes. */
  public Recipe recipe() {
    return recipe;
  }

  /** Returns a setting's value if it is a number. */
  Optional<Number> number(String setting) {
    String path = expanded(block, setting);
    return block.hasPath(path) && block.getAnyRef(path) instanceof Number number
        ? Optional.of(number)
        : Optional.empty();
  }

  /**
   * Returns the changed sorter, or throws a {@link ConfigException} that says why there is none.
   */
  public Recipe with(List<Change> changes) {
    Config changed = block;
    // A part or stage is replaced before anything in it is set.
    for (Change change : changes.stream().sorted(comparingInt(this::depth)).toList()) {
      String path = expanded(block, change.setting());
      changed =
          opened(changed, path).withValue(path, ConfigValueFactory.fromAnyRef(change.value()));
    }
    for (Change change : changes) {
      changed = withoutNeedlessSampler(changed, expanded(block, change.setting()), changes);
    }
    return catalog.recipe(changed.root());
  }

  private int depth(Change change) {
    return ConfigUtil.splitPath(expanded(block, change.setting())).size();
  }

  private static Config blockOf(Recipe recipe) {
    // Through plain values, so that messages name no line of this text.
    var values = ConfigFiles.read(Catalog.toConfig(recipe), "base").root().unwrapped();
    return ConfigValueFactory.fromMap(values).toConfig();
  }

  private static String expanded(Config block, String setting) {
    if (!setting.startsWith(Change.LAST + ".")) {
      return setting;
    }
    String stage = "";
    while (block.hasPath(stage + "below.use.pivots")) {
      stage += "below.use.";
    }
    return stage + setting.substring(Change.LAST.length() + 1);
  }

  /** Turns each name on the way to a setting into the block that it stands for. */
  private Config opened(Config start, String path) {
    Config config = start;
    for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
      String prefix = path.substring(0, dot);
      if (config.hasPath(prefix) && config.getAnyRef(prefix) instanceof String name) {
        boolean part =
            PARTS.stream().anyMatch(prefix::endsWith)
                || catalog.parts().of(Kind.SMALL_SORTER).containsKey(name);
        Config inner =
            part
                ? ConfigValueFactory.fromAnyRef(name).atKey("type")
                : blockOf(catalog.recipe(name)).withoutPath("specialize").withoutPath("patterns");
        config = config.withValue(prefix, inner.root());
      }
    }
    return config;
  }

  /** A range-based classifier takes no pivots, so the base's sampler goes with its classifier. */
  private Config withoutNeedlessSampler(Config config, String path, List<Change> changes) {
    if (!path.endsWith("classifier")) {
      return config;
    }
    String sampler = path.replaceFirst("classifier$", "sampler");
    String name = config.hasPath(path + ".type") ? path + ".type" : path;
    Class<?> type = catalog.parts().of(Kind.CLASSIFIER).get(String.valueOf(config.getAnyRef(name)));
    boolean asked =
        changes.stream().anyMatch(c -> expanded(block, c.setting()).startsWith(sampler));
    return type != null && Parts.has(type, Trait.RANGE_BASED) && !asked
        ? config.withoutPath(sampler)
        : config;
  }
}
