package io.pivotry.internal.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import io.pivotry.ConfigException;
import io.pivotry.internal.FirstUse;
import io.pivotry.internal.auto.AutoRecipe;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts and named sorters that configuration can refer to. Immutable. Every mistake is reported
 * as a {@link ConfigException}.
 */
public final class Catalog {
  static final String AUTO = "auto";

  private static final String SORTERS = "sorters";

  /** Enough heap to start Guice and the config reader. */
  private static final int START_BYTES = 4 << 20;

  // Not a holder class: a faulty jar on the class path must give its message on every call.
  private static volatile @Nullable Catalog builtIn;

  private final PartRegistry parts;
  private final Set<Path> jars;

  /** The user's sorters. */
  private final NavigableMap<String, Node> defined;

  /** Those and the presets that they do not hide, by name and as substitutions see them. */
  private final Map<String, Node> sorters = new TreeMap<>(Presets.SORTERS);

  private final Config definitions;

  private Catalog(PartRegistry parts, Set<Path> jars, NavigableMap<String, Node> defined) {
    this.parts = parts;
    this.jars = jars;
    this.defined = defined;
    sorters.keySet().removeIf(defined::containsKey);
    sorters.putAll(defined);
    Map<String, ConfigValue> values = new HashMap<>();
    sorters.forEach((name, definition) -> values.put(name, definition.value()));
    definitions = ConfigValueFactory.fromMap(values).atKey(SORTERS);
  }

  /** Returns the presets and the parts on the class path. */
  public static Catalog builtIn() {
    Catalog catalog = builtIn;
    if (catalog == null) {
      catalog =
          new FirstUse<Catalog>(START_BYTES) {
            @Override
            protected Catalog compute() {
              return start();
            }
          }.get();
      builtIn = catalog;
    }
    return catalog;
  }

  /**
   * Reads, writes and makes one sorter as well, so that no class is left to initialize in a later
   * call.
   */
  private static Catalog start() {
    PartRegistry parts = PartRegistry.EMPTY.with(Plugins.onClassPath());
    Catalog catalog = new Catalog(parts, Set.of(), new TreeMap<>(String.CASE_INSENSITIVE_ORDER));
    toSpec(catalog.recipe("pivots = 2, below = ${sorters.ybb.below}"));
    ComposedSorter.of(AutoRecipe.get());
    return catalog;
  }

  /** Returns the built-in catalog with these files and jars added, and every sorter validated. */
  public static Catalog load(List<Path> configs, List<Path> pluginJars) {
    Catalog catalog = builtIn();
    for (Path jar : pluginJars) {
      catalog = catalog.withPlugin(jar);
    }
    for (Path file : configs) {
      catalog = catalog.withDocument(ConfigFiles.read(file));
    }
    return catalog.validated();
  }

  /** Adds and validates the {@code sorters} of a config, and leaves its other keys alone. */
  public Catalog with(Config config) {
    return withSorters(config).validated();
  }

  /** Like {@link #with}, but the sorters are not yet validated. */
  public Catalog withSorters(Config config) {
    return define(new Node(Substitutions.resolveOnly(SORTERS, config, definitions).root(), ""));
  }

  /** Adds the {@code sorters} of a config that has no other key. They are not yet validated. */
  public Catalog withDocument(Config config) {
    Node root = new Node(Substitutions.resolve(config, definitions, new Budget()).root(), "");
    root.allowOnly(List.of(SORTERS));
    return define(root);
  }

  /** Adds the parts of a jar, unless it was added before. */
  public Catalog withPlugin(Path jar) {
    Set<Path> more = new HashSet<>(jars);
    return more.add(identity(jar)) ? new Catalog(parts.with(Plugins.in(jar)), more, defined) : this;
  }

  /** Returns this catalog with other parts. */
  public Catalog withParts(PartRegistry registry) {
    return new Catalog(registry, jars, defined);
  }

  /** Adds part classes under each kind that they implement, unless they are there already. */
  public Catalog withParts(Collection<Class<?>> types) {
    PartRegistry registry = parts;
    for (Class<?> type : types) {
      for (Kind kind : Kind.values()) {
        if (kind.spi().isAssignableFrom(type)) {
          registry = registry.with(kind, type);
        }
      }
    }
    return withParts(registry);
  }

  /** Returns this catalog if all its sorters are valid. */
  public Catalog validated() {
    Budget budget = new Budget();
    defined.forEach(
        (name, definition) -> {
          Class<?> namesake = parts.of(Kind.SMALL_SORTER).get(name);
          if (namesake != null && !Plugins.isBuiltIn(namesake)) {
            throw definition.mistake("is the name of a small sorter; choose another");
          }
          recipe(new Node(ConfigValueFactory.fromAnyRef(name), ""), budget);
        });
    return this;
  }

  /** Returns the registered parts. */
  public PartRegistry parts() {
    return parts;
  }

  /** Returns {@code auto}, then the other presets and the defined sorters in alphabetical order. */
  public List<String> sorterNames() {
    return Stream.concat(Stream.of(AUTO), sorters.keySet().stream()).distinct().toList();
  }

  /** Returns the names of the sorters that are not presets. */
  public List<String> definedNames() {
    return List.copyOf(defined.keySet());
  }

  /** Returns the comment above a sorter's definition, as one line. */
  public String description(String name) {
    Node definition = sorters.get(name);
    if (definition == null) {
      return "";
    }
    return String.join(
        " ", definition.value().origin().comments().stream().map(String::strip).toList());
  }

  /** Returns the recipe of a sorter's name, or of the body of its block. */
  public Recipe recipe(String nameOrSpec) {
    return recipe(ConfigValueFactory.fromAnyRef(nameOrSpec));
  }

  /** Returns the recipe of a resolved value: a name, a block, or a block's body as a string. */
  public Recipe recipe(ConfigValue nameOrBlock) {
    return recipe(new Node(nameOrBlock, ""), new Budget());
  }

  /** Returns a recipe with values set by their paths, as {@link SetBlock#applyTo} describes. */
  public Recipe set(Recipe recipe, Map<String, Object> values, Predicate<Plan> needed) {
    Node block = new Node(ConfigValueFactory.fromMap(Map.of()), "");
    Map<String, Node> settings = new TreeMap<>();
    values.forEach((path, value) -> settings.put(path, block.getOrDefault(path, value)));
    try {
      return RecipeReader.whole(
          new RecipeReader(names(), definitions, new Budget()).set(recipe, block, settings, needed),
          block);
    } catch (Budget.Exceeded e) {
      throw block.mistake(String.valueOf(e.getMessage()), e);
    }
  }

  /** Returns the body of a block, one key a line, that reads back as an equal recipe. */
  public static String toConfig(Recipe recipe) {
    return String.join("\n", RecipeWriter.entries(recipe));
  }

  /** Like {@link #toConfig}, on one line. */
  public static String toSpec(Recipe recipe) {
    return String.join(", ", RecipeWriter.entries(recipe));
  }

  Names names() {
    return new Names(parts, defined, false);
  }

  private Recipe recipe(Node node, Budget budget) {
    try {
      return new RecipeReader(names(), definitions, budget).whole(node);
    } catch (Budget.Exceeded e) {
      Node at = node.isBlock() ? node : sorters.getOrDefault(node.text(), node);
      throw at.mistake(String.valueOf(e.getMessage()), e);
    }
  }

  /** A definition replaces an earlier one whole: merged, two sorters would give a third. */
  private Catalog define(Node root) {
    Node added = root.get(SORTERS);
    if (added == null) {
      return this;
    }
    NavigableMap<String, Node> all = new TreeMap<>(defined);
    added
        .entries()
        .forEach(
            (name, definition) -> {
              if (name.isBlank() || !name.equals(name.strip()) || RecipeReader.isSpec(name)) {
                throw definition.mistake("a name has no '=', ':' or '{', nor a space at its ends");
              }
              all.remove(name);
              all.put(name, new Node(definition.value(), name));
            });
    return new Catalog(parts, jars, all);
  }

  private static Path identity(Path jar) {
    try {
      return jar.toRealPath();
    } catch (IOException e) {
      return jar; // Loading it will say what is wrong.
    }
  }
}
