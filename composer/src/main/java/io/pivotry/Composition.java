package io.pivotry;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import io.pivotry.api.ComparisonTree;
import io.pivotry.api.Part;
import io.pivotry.api.SampleVector;
import io.pivotry.api.Sorter;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Rearranger;
import io.pivotry.api.spi.Sampler;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.internal.config.Catalog;
import io.pivotry.internal.config.Kind;
import io.pivotry.internal.config.Plugins;
import io.pivotry.internal.config.RecipeWriter;
import io.pivotry.internal.engine.StageParts;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The complete, validated description of a sorter. Immutable and thread-safe. Obtain one from a
 * {@link Composer}.
 *
 * <p>A composition is what to send to another JVM, which needs no config file to rebuild the
 * sorter. The serial form is configuration text. Parts that are not built in must be on the
 * receiver's class path.
 *
 * <p>Objects that are injected into parts are not sent. If a {@code PartsModule} on the class path
 * binds them, the receiver gets its own from that module. With any other binding, writing the
 * composition throws {@link NotSerializableException}.
 */
public final class Composition implements Serializable {
  private static final long serialVersionUID = 1;

  private final transient Recipe recipe;

  Composition(Recipe recipe) {
    this.recipe = recipe;
  }

  /** Returns the sorter. Keep it: its code is specialized on first use. */
  public Sorter sorter() {
    return ComposedSorter.of(recipe);
  }

  /**
   * Runs the sampler of the first stage on its own, for a partitioning step whose keys are not in
   * one array.
   *
   * <p>The sampler treats {@code sample} as its whole range; {@code exact-ranks} makes use of every
   * key. If there are fewer keys than it needs, each counts several times.
   *
   * @param sample keys in any order; not changed
   * @throws IllegalArgumentException if the sample is empty
   * @throws UnsupportedOperationException if there is no such sampler, as in {@code auto}, a small
   *     sorter, or a stage with the classifier {@code digit}; or if the classifier chooses its own
   *     groups
   */
  public Pivots choosePivots(long[] sample) {
    return Pivots.choose(this, sample);
  }

  /** Returns the first stage, which has a sampler. */
  Plan.Stage sampledStage() {
    if (recipe.plan() instanceof Plan.Stage stage && stage.sampler() != null) {
      if (StageParts.of(stage).classifier().maxGroups() > 0) {
        throw new UnsupportedOperationException(
            "the classifier chooses its own groups, so pivots do not define them, in: " + this);
      }
      return stage;
    }
    throw new UnsupportedOperationException("no sampler of its own chooses pivots in: " + this);
  }

  /** Returns whether the other object is a composition of the same parts and settings. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Composition composition && recipe.equals(composition.recipe);
  }

  @Override
  public int hashCode() {
    return recipe.hashCode();
  }

  /** Returns the body of a block that {@link Composer#composition} reads back as an equal one. */
  @Override
  public String toString() {
    return Catalog.toSpec(recipe);
  }

  /** Returns the parts that a name alone does not identify. */
  private List<Class<?>> foreignParts() {
    List<Class<?>> foreign = new ArrayList<>();
    for (PartSpec part : recipe.plan().parts()) {
      if (!Plugins.isBuiltIn(part.type())) {
        foreign.add(part.type());
      }
    }
    for (Kind kind : Kind.values()) {
      foreign.removeAll(Catalog.builtIn().parts().of(kind).values());
    }
    return foreign;
  }

  private Object writeReplace() throws NotSerializableException {
    for (PartSpec part : recipe.plan().parts()) {
      if (!part.factory().equals(Catalog.builtIn().parts().factory(part.type()))) {
        throw new NotSerializableException(
            "part '%s' has objects injected that the receiver would not have: %s; bind them in a PartsModule on the class path, or build the composition there"
                .formatted(
                    part.name(),
                    part.factory().injectedTypes().stream().map(Class::getName).sorted().toList()));
      }
    }
    return new SerialForm(toString(), foreignParts());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("expected the serial form of a composition");
  }

  /** Names no internal class, so that those stay free to change. */
  private record SerialForm(String spec, List<Class<?>> parts) implements Serializable {
    private Object readResolve() {
      return new Composition(Catalog.builtIn().withParts(parts).recipe(spec));
    }
  }

  /**
   * Writes a composition in Java. The methods are the keys of a block, with the same defaults. Not
   * thread-safe.
   *
   * <pre>{@code
   * Sorter sorter =
   *     composer.compose(5)
   *         .sampler(SampleVector.of(0, 1, 2, 2, 1, 0))
   *         .classifier(ComparisonTree.extremal(5))
   *         .rearranger(MyRearranger.class)
   *         .below(500, "kushagra")
   *         .build()
   *         .sorter();
   * }</pre>
   *
   * <p>A part that is given as a class need not be registered. The value of an option is a string,
   * a number, a boolean, a {@link SampleVector}, a {@link ComparisonTree}, a list of those, an
   * {@code int[]} or a {@code double[]}.
   */
  public static final class Builder {
    private final Catalog catalog;
    private final Map<String, Object> block = new HashMap<>();
    private final List<Class<?>> classes = new ArrayList<>();
    private final List<Object> cases = new ArrayList<>();
    private final List<Object> shortcuts = new ArrayList<>();
    private Config settings = ConfigFactory.empty();

    /** Starts with the keys that say what sorts: {@code pivots}, {@code use}, or none for cases. */
    Builder(Catalog catalog, Map<String, ?> start) {
      this.catalog = catalog;
      block.putAll(start);
    }

    /** Samples with {@code t-vector}. */
    public Builder sampler(SampleVector t) {
      return sampler("t-vector", Map.of("t", t));
    }

    /** Sets the sampler by its name. */
    public Builder sampler(String name) {
      return sampler(name, Map.of());
    }

    /** Sets the sampler by its name, with options. */
    public Builder sampler(String name, Map<String, ?> options) {
      return part("sampler", name, options);
    }

    /** Sets the sampler by its class. */
    public Builder sampler(Class<? extends Sampler> type) {
      return sampler(type, Map.of());
    }

    /** Sets the sampler by its class, with options. */
    public Builder sampler(Class<? extends Sampler> type, Map<String, ?> options) {
      return sampler(register(type), options);
    }

    /** Classifies with {@code fixed}. */
    public Builder classifier(ComparisonTree tree) {
      return classifier("fixed", Map.of("tree", tree));
    }

    /** Sets the classifier by its name. */
    public Builder classifier(String name) {
      return classifier(name, Map.of());
    }

    /** Sets the classifier by its name, with options. */
    public Builder classifier(String name, Map<String, ?> options) {
      return part("classifier", name, options);
    }

    /** Sets the classifier by its class. */
    public Builder classifier(Class<? extends Classifier> type) {
      return classifier(type, Map.of());
    }

    /** Sets the classifier by its class, with options. */
    public Builder classifier(Class<? extends Classifier> type, Map<String, ?> options) {
      return classifier(register(type), options);
    }

    /** Sets the rearranger by its name. */
    public Builder rearranger(String name) {
      return rearranger(name, Map.of());
    }

    /** Sets the rearranger by its name, with options. */
    public Builder rearranger(String name, Map<String, ?> options) {
      return part("rearranger", name, options);
    }

    /** Sets the rearranger by its class. */
    public Builder rearranger(Class<? extends Rearranger> type) {
      return rearranger(type, Map.of());
    }

    /** Sets the rearranger by its class, with options. */
    public Builder rearranger(Class<? extends Rearranger> type, Map<String, ?> options) {
      return rearranger(register(type), options);
    }

    /** Hands ranges of at most {@code size} keys to a sorter or a small sorter. */
    public Builder below(int size, String nameOrSpec) {
      block.put("below", Map.of("size", size, "use", nameOrSpec));
      return this;
    }

    /**
     * Hands ranges of at most {@code size} keys to another composition, with its shortcuts. This
     * builder's {@link #specialize} holds for that too.
     */
    public Builder below(int size, Composition composition) {
      return below(size, register(composition));
    }

    /** Sets the shortcuts by their names, in place of any that were there. */
    public Builder before(String... names) {
      shortcuts.clear();
      shortcuts.addAll(List.of(names));
      block.put("before", shortcuts);
      return this;
    }

    /** Adds a shortcut by its name, with options, after those that this builder was given. */
    public Builder addBefore(String name, Map<String, ?> options) {
      shortcuts.add(partBlock(name, options));
      block.put("before", shortcuts);
      return this;
    }

    /** Adds a shortcut by its class, with options, after those that this builder was given. */
    public Builder addBefore(Class<? extends Shortcut> type, Map<String, ?> options) {
      return addBefore(register(type), options);
    }

    /**
     * Changes a setting, such as {@code last.below.use}, in every case that has it.
     *
     * @param value a string, a number, a boolean, or a list or map of those; null removes a case or
     *     a condition
     */
    public Builder set(String path, @Nullable Object value) {
      try {
        settings = settings.withValue(path, ConfigValueFactory.fromAnyRef(value));
      } catch (com.typesafe.config.ConfigException e) {
        throw new ConfigException("cannot set '" + path + "': " + e.getMessage(), e);
      }
      block.put("set", settings.root().unwrapped());
      return this;
    }

    /**
     * Adds a case to a builder from {@link Composer#composeCases}. The first that matches is taken.
     *
     * @param when such as {@code Map.of("keys", List.of("int", "float"), "max-size", 32)}; empty to
     *     match always
     */
    public Builder addCase(Map<String, ?> when, String nameOrSpec) {
      return addCase(Map.of("when", Map.copyOf(when), "use", nameOrSpec));
    }

    /** Like {@link #addCase(Map, String)}, with a name by which {@link #set} reaches the case. */
    public Builder addCase(String name, Map<String, ?> when, String nameOrSpec) {
      return addCase(Map.of("name", name, "when", Map.copyOf(when), "use", nameOrSpec));
    }

    private Builder addCase(Map<String, Object> entry) {
      cases.add(entry);
      block.put("cases", cases);
      return this;
    }

    /** Like {@link #addCase(Map, String)}, for a composition. */
    public Builder addCase(Map<String, ?> when, Composition composition) {
      return addCase(when, register(composition));
    }

    /** Sets how far the code is specialized; {@link Specialization#UNROLL} by default. */
    public Builder specialize(Specialization specialization) {
      block.put("specialize", specialization.name());
      return this;
    }

    /**
     * With true, gives a sorter without shortcuts {@code runs} and {@code outliers}, and {@code
     * counting-sort} if it has a range-based stage. With false, removes its shortcuts.
     */
    public Builder patterns(boolean patterns) {
      block.put("patterns", patterns);
      return this;
    }

    /**
     * Returns the composition.
     *
     * @throws ConfigException if it cannot work
     */
    public Composition build() {
      return new Composition(catalog.withParts(classes).recipe(ConfigValueFactory.fromMap(block)));
    }

    private String register(Class<?> type) {
      Part declaration = type.getAnnotation(Part.class);
      if (declaration == null) {
        throw new ConfigException(type.getName() + " has no @Part annotation");
      }
      classes.add(type);
      return declaration.name();
    }

    private String register(Composition composition) {
      classes.addAll(composition.foreignParts());
      return RecipeWriter.body(composition.recipe.plan());
    }

    private Builder part(String key, String name, Map<String, ?> options) {
      block.put(key, partBlock(name, options));
      return this;
    }

    private static Map<String, String> partBlock(String name, Map<String, ?> options) {
      Map<String, String> part = new HashMap<>();
      options.forEach((option, value) -> part.put(option, text(value)));
      part.put("type", name);
      return part;
    }

    private static String text(Object value) {
      if (value instanceof int[] integers) {
        return Arrays.toString(integers);
      }
      return value instanceof double[] numbers ? Arrays.toString(numbers) : value.toString();
    }
  }
}
