package io.pivotry.internal.workbench;

import com.typesafe.config.ConfigValueType;
import io.pivotry.api.InputGenerator;
import io.pivotry.api.Part;
import io.pivotry.api.Sorter;
import io.pivotry.internal.config.Catalog;
import io.pivotry.internal.config.Kind;
import io.pivotry.internal.config.Node;
import io.pivotry.internal.config.SettingPaths;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.PartSpec;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The parts and named sorters that a command can refer to. Immutable. */
public final class SorterCatalog {
  final Catalog catalog;
  private final List<Path> plugins;

  private SorterCatalog(Catalog catalog, List<Path> plugins) {
    this.catalog = catalog;
    this.plugins = List.copyOf(plugins);
  }

  /** Returns the presets and the parts on the class path. */
  public static SorterCatalog builtIn() {
    return new SorterCatalog(Catalog.builtIn(), List.of());
  }

  /** Returns the built-in catalog with these files and jars added. */
  public static SorterCatalog load(List<Path> configs, List<Path> plugins) {
    return new SorterCatalog(Catalog.load(configs, plugins), plugins);
  }

  /** Returns {@code auto} without a catalog, which is slow to load. */
  public static Sorter auto() {
    return ComposedSorter.AUTO;
  }

  /** Returns this catalog with the {@code sorters} of a file's top block. */
  public SorterCatalog with(ConfigNode root) {
    return new SorterCatalog(catalog.with(root.config()), plugins);
  }

  public List<Path> plugins() {
    return plugins;
  }

  /** Returns the sorter of a name, or of the body of a block. */
  public SorterSpec sorter(String nameOrBody) {
    return new SorterSpec(this, catalog.recipe(nameOrBody));
  }

  /** Returns the sorter of a name or a block in a file. */
  public SorterSpec sorter(ConfigNode nameOrBlock) {
    return new SorterSpec(this, catalog.recipe(nameOrBlock.node.value()));
  }

  /** Returns {@code auto}, then the other presets and the defined sorters in alphabetical order. */
  public List<String> sorterNames() {
    return catalog.sorterNames();
  }

  /** Returns the names of the sorters that are not presets. */
  public List<String> definedNames() {
    return catalog.definedNames();
  }

  /** Returns the comment above a sorter's definition, as one line. */
  public String description(String name) {
    return catalog.description(name);
  }

  /** Returns the parts, by kind and then by name. */
  public List<KnownPart> parts() {
    return KnownPart.in(catalog);
  }

  /** Returns the plug-ins' generators of inputs, by name in any letter case. */
  public Map<String, InputGenerator> inputs() {
    return catalog.parts().inputs();
  }

  /**
   * Returns the values that a block gives to settings, by the settings' paths. A setting or part
   * that does not exist is a mistake here; whether a value fits a sorter is found out later.
   *
   * @param lists whether each setting has a list of values, and not just one
   * @param otherKeys keys of the block that are no settings
   */
  public Map<String, List<Object>> settings(
      ConfigNode block, boolean lists, List<String> otherKeys) {
    Node rest = block.node;
    for (String key : block.entries().keySet()) {
      if (otherKeys.contains(key.toLowerCase(Locale.ROOT))) {
        rest = new Node(new ConfigNode(rest).config().root().withoutKey(key), rest.path());
      }
    }
    Map<String, List<Object>> settings = new LinkedHashMap<>();
    SettingPaths.read(rest, catalog.parts(), lists)
        .forEach(
            (setting, node) -> {
              List<ConfigNode> values =
                  lists ? new ConfigNode(node).items() : List.of(new ConfigNode(node));
              if (setting.matches("cases\\.[^.]+(\\.when\\..*)?")) {
                // Here a null removes the case or the condition.
                values =
                    values.stream().map(value -> new ConfigNode(value.node.nullAsText())).toList();
              }
              values.forEach(value -> check(setting, value.node));
              settings.put(setting, values.stream().map(ConfigNode::value).toList());
            });
    return settings;
  }

  private void check(String setting, Node value) {
    if (value.value().valueType() == ConfigValueType.NULL) {
      throw value.expected("a value");
    }
    String key = setting.replaceFirst("\\.type$", "").replaceFirst(".*\\.", "");
    Node name = value.isBlock() ? value.get("type") : value;
    if (name == null || setting.matches("cases\\.[^.]+")) {
      return;
    }
    switch (key) {
      case "sampler", "classifier", "rearranger" ->
          requireKnown(key, name, names(Kind.valueOf(key.toUpperCase(Locale.ROOT))));
      case "use" -> {
        if (!name.text().contains("=")) {
          requireKnown(
              "sorter",
              name,
              Stream.concat(sorterNames().stream(), names(Kind.SMALL_SORTER).stream()).toList());
        }
      }
      case "specialize" -> name.choice("off", "isolate", "unroll");
      case "pivots" -> name.integer(1, Part.MAX_PIVOTS);
      case "size" -> name.integer(0, Integer.MAX_VALUE);
      case "patterns" -> name.flag();
      case "before" ->
          value
              .items()
              .forEach(
                  item ->
                      requireKnown(
                          "shortcut",
                          item.isBlock() ? item.getOrDefault("type", "") : item,
                          names(Kind.SHORTCUT)));
      default -> {}
    }
  }

  private Set<String> names(Kind kind) {
    return catalog.parts().of(kind).keySet();
  }

  private static void requireKnown(String what, Node name, Collection<String> names) {
    if (!name.text().startsWith(PartSpec.BUILT_IN)) {
      new ConfigNode(name).oneOf(what, names);
    }
  }
}
