package io.pivotry.internal.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import io.pivotry.ConfigException;
import io.pivotry.api.Trait;
import io.pivotry.api.internal.Parts;
import io.pivotry.api.spi.SmallSorter;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A sorter written out as a block, so that any of its settings can be changed. */
public final class RecipeEditor {
  private static final List<String> PARTS = List.of("sampler", "classifier", "rearranger");

  /** The longest range for a small sorter that takes the place of one for long ranges. */
  private static final int SAFE_CUTOFF = 24;

  private final Names names;
  private final Function<ConfigValue, Recipe> reader;
  private final Config block;

  /** Writes out a stage or small sorter. The reader turns a name or a block into a recipe. */
  RecipeEditor(Names names, Function<ConfigValue, Recipe> reader, Plan plan) {
    this.names = names;
    this.reader = reader;
    this.block = blockOf(plan);
  }

  /** Returns a setting's value in a plan without cases, if it is a number. */
  public static Optional<Number> number(Plan plan, String setting) {
    Config block = blockOf(plan);
    String path = expanded(block, setting);
    return block.hasPath(path) && block.getAnyRef(path) instanceof Number number
        ? Optional.of(number)
        : Optional.empty();
  }

  /**
   * Returns the changed sorter, or throws a {@link ConfigException} that says why there is none.
   */
  Plan with(Map<String, Object> settings) {
    Map<String, Object> changes = new LinkedHashMap<>();
    settings.forEach((setting, value) -> changes.put(expanded(block, setting), value));
    Config changed = block;
    // A part or stage is replaced before anything in it is set.
    Comparator<String> byDepth = Comparator.comparing(path -> ConfigUtil.splitPath(path).size());
    for (String path : changes.keySet().stream().sorted(byDepth).toList()) {
      changed =
          opened(changed, path).withValue(path, ConfigValueFactory.fromAnyRef(changes.get(path)));
    }
    for (String path : changes.keySet()) {
      changed = withoutNeedlessSampler(changed, path, changes.keySet());
      changed = withSafeCutoff(changed, path, changes.keySet());
    }
    if (changed.hasPath("patterns") && !settings.containsKey("before")) {
      // In one block, the shortcuts under 'before' would overrule 'patterns'.
      changed =
          changed
              .withoutPath("patterns")
              .atKey("use")
              .withValue("patterns", changed.getValue("patterns"));
    }
    return reader.apply(changed.root()).plan();
  }

  static Config blockOf(Plan plan) {
    // The block is rebuilt from plain values, so that messages name no line of this text.
    var values = ConfigFiles.read(RecipeWriter.body(plan), "base").root().unwrapped();
    return ConfigValueFactory.fromMap(values).toConfig();
  }

  /** Returns a setting's full path in the block, with {@code last} written out. */
  private static String expanded(Config block, String setting) {
    String path = setting;
    if (setting.startsWith(SettingPaths.LAST + ".")) {
      String stage = "";
      while (block.hasPath(stage + "below.use.pivots")) {
        stage += "below.use.";
      }
      path = stage + setting.substring(SettingPaths.LAST.length() + 1);
    }
    // A small sorter that has shortcuts stands under a second 'use', with its options.
    int key = path.lastIndexOf('.') + 1;
    String use = path.substring(0, key) + "use";
    return use.endsWith("use.use") && block.hasPath(use) && !path.endsWith(".before")
        ? use + "." + path.substring(key)
        : path;
  }

  /** Turns each name on the way to a setting into the block that it stands for. */
  private Config opened(Config start, String path) {
    Config config = start;
    for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
      String prefix = path.substring(0, dot);
      if (path.equals(prefix + ".before") && isSmallSorter(config, prefix)) {
        config = config.withValue(prefix, config.getValue(prefix).atKey("use").root());
      } else if (config.hasPath(prefix) && config.getAnyRef(prefix) instanceof String name) {
        boolean part = PARTS.stream().anyMatch(prefix::endsWith) || names.isSmallSorter(name);
        Config inner =
            part
                ? ConfigValueFactory.fromAnyRef(name).atKey("type")
                : blockOf(reader.apply(ConfigValueFactory.fromAnyRef(name)).plan());

        config = config.withValue(prefix, inner.root());
      }
    }
    return config;
  }

  private boolean isSmallSorter(Config config, String path) {
    return config.hasPath(path + ".type")
        || (config.hasPath(path) && names.isSmallSorter(String.valueOf(config.getAnyRef(path))));
  }

  /**
   * A radix sort such as {@code lsd} gets ranges on which insertion sort would never end, as does a
   * small sorter that gets all. If another takes its place and no size is given, the cutoff goes
   * down.
   */
  private Config withSafeCutoff(Config config, String changed, Set<String> paths) {
    String path = changed.replaceFirst("\\.type$", "");
    String cutoff = path.replaceFirst("use$", "size");
    if (!path.endsWith("below.use") || !block.hasPath(cutoff) || paths.contains(cutoff)) {
      return config;
    }
    int size = block.getInt(cutoff);
    boolean wasForLongRanges =
        size == Integer.MAX_VALUE || smallSorters(block, path).anyMatch(SmallSorter::usesBounds);
    List<SmallSorter> now = wasForLongRanges ? smallSorters(config, path).toList() : List.of();
    return now.size() == 1 && !now.get(0).usesBounds()
        ? config.withValue(cutoff, ConfigValueFactory.fromAnyRef(Math.min(size, SAFE_CUTOFF)))
        : config;
  }

  /** Returns the small sorters at a path, which may be a choice; none if a stage may be there. */
  private Stream<SmallSorter> smallSorters(Config config, String path) {
    List<Plan> plans = reader.apply(config.getValue(path)).plan().alternatives();
    return plans.stream().allMatch(Plan.Small.class::isInstance)
        ? plans.stream()
            .map(plan -> ((Plan.Small) plan).sorter())
            .map(spec -> (SmallSorter) spec.create())
        : Stream.empty();
  }

  /** A range-based classifier takes no pivots, so the base's sampler goes with its classifier. */
  private Config withoutNeedlessSampler(Config config, String path, Set<String> paths) {
    if (!path.endsWith("classifier")) {
      return config;
    }
    String sampler = path.replaceFirst("classifier$", "sampler");
    String name = config.hasPath(path + ".type") ? path + ".type" : path;
    Class<?> type = names.part(Kind.CLASSIFIER, String.valueOf(config.getAnyRef(name)));
    boolean asked = paths.stream().anyMatch(other -> other.startsWith(sampler));
    return type != null && Parts.has(type, Trait.RANGE_BASED) && !asked
        ? config.withoutPath(sampler)
        : config;
  }
}
