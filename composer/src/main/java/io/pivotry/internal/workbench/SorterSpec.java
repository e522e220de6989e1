package io.pivotry.internal.workbench;

import io.pivotry.api.Sorter;
import io.pivotry.api.VectorSupport;
import io.pivotry.api.internal.CostMeter;
import io.pivotry.internal.config.Catalog;
import io.pivotry.internal.config.RecipeEditor;
import io.pivotry.internal.config.SettingPaths;
import io.pivotry.internal.dispatch.Dispatcher;
import io.pivotry.internal.export.ExportedJar;
import io.pivotry.internal.ops.CaseTrace;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Condition;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import io.pivotry.internal.plan.Situation;
import io.pivotry.internal.plan.UnsupportedKeysException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A valid sorter as its configuration describes it. Two are equal if they have the same parts and
 * settings. Key types are given as classes: a primitive one, or {@code Object.class} for objects
 * under a comparator.
 */
public final class SorterSpec {
  final Recipe recipe;
  private final SorterCatalog catalog;

  SorterSpec(SorterCatalog catalog, Recipe recipe) {
    this.catalog = catalog;
    this.recipe = recipe;
  }

  static KeyType keyType(Class<?> keys) {
    return KeyType.valueOf(keys.getSimpleName().toUpperCase(Locale.ROOT));
  }

  /** Returns whether an exception says that a sorter does not take the keys that it was given. */
  public static boolean isRefusal(@Nullable Throwable failure) {
    return failure instanceof UnsupportedKeysException;
  }

  /** Returns changes to settings as they are written in a config file. */
  public static String describe(Map<String, Object> changes) {
    return changes.entrySet().stream()
        .map(SettingPaths::describe)
        .collect(Collectors.joining(", "));
  }

  public SorterCatalog catalog() {
    return catalog;
  }

  public Sorter sorter() {
    return ComposedSorter.of(recipe);
  }

  /** Returns the sorter with the engine that it would reach for these keys in a long run. */
  public Sorter warmSorter(Class<?> keys) {
    ComposedSorter sorter = ComposedSorter.of(recipe);
    sorter.warmUp(keyType(keys));
    return sorter;
  }

  /** Returns the same, once it is warm for selection too. */
  public Sorter warmSelector(Class<?> keys) {
    ComposedSorter.of(recipe).dispatcher(keyType(keys), true).warmUp();
    return warmSorter(keys);
  }

  /** Returns the sorter whose cases are those that several threads take. */
  public SorterSpec forThreads() {
    return with(recipe.plan().assuming(Condition.DROP_IN, "false"));
  }

  /** Returns the sorter whose cases are those that a selection takes. */
  public SorterSpec forSelection() {
    return with(recipe.plan().assuming(Condition.OPERATION, "select"));
  }

  /**
   * Returns a jar that holds this sorter, specialized, behind the static methods of a class.
   *
   * @param jdkKeys how many keys of each type the JDK sorts first; null for the default
   * @throws IllegalArgumentException with the reason, if a part cannot be exported
   */
  public byte[] export(String className, @Nullable Integer jdkKeys) {
    return ExportedJar.of(recipe, config(), className, jdkKeys);
  }

  public boolean takes(Class<?> keys) {
    return recipe.takes(keyType(keys));
  }

  /** Returns whether the composition depends on the key type or the JVM. */
  public boolean hasCases() {
    return recipe.plan() instanceof Plan.Cases;
  }

  /** Returns the cases that these keys can reach once any warm-up is over, or throws a refusal. */
  public SorterSpec reached(Class<?> keys) {
    return new SorterSpec(catalog, recipe.reached(keyType(keys)));
  }

  /** Returns the one among those that takes a large input on which every probe says no. */
  public SorterSpec resolve(Class<?> keys) {
    return new SorterSpec(catalog, recipe.resolve(keyType(keys)));
  }

  /** Returns the case that takes an array of at least two keys, once any warm-up is over. */
  public SorterSpec caseOf(Object array, @Nullable Comparator<?> comparator) {
    return with(
        Objects.requireNonNull(CaseTrace.taken(ComposedSorter.of(recipe), array, comparator)));
  }

  /** Returns the names of the probes that its cases ask, at any depth. */
  public List<String> probes() {
    return recipe.plan().allCases().stream()
        .flatMap(each -> each.when().data().stream())
        .map(PartSpec::name)
        .distinct()
        .toList();
  }

  /**
   * Returns whether it runs vector code without waiting for a warm-up. A part has such code if its
   * class refers to {@link VectorSupport}, which loads the kernels.
   */
  public boolean needsWarmUp() {
    for (PartSpec part : recipe.plan().editCases(each -> each.warmUp() ? null : each).parts()) {
      String file = "/" + part.type().getName().replace('.', '/') + ".class";
      try (InputStream in = Objects.requireNonNull(part.type().getResourceAsStream(file))) {
        String code = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        if (code.contains(VectorSupport.class.getName().replace('.', '/'))) {
          return true;
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return false;
  }

  /** Returns the case whose costs are counted on a large input on which every probe says no. */
  public SorterSpec resolveCounted() {
    return new SorterSpec(catalog, recipe.resolve(KeyType.COUNTED));
  }

  /** Returns the parts of all cases that a count can reach. */
  public Stream<UsedPart> countedParts() {
    return UsedPart.inAllCases(recipe.reached(KeyType.COUNTED).plan());
  }

  /** Returns the stages from the top down, as far as they do not depend on a case. */
  public List<Stage> stages() {
    return UsedPart.levels(recipe.plan()).stream()
        .filter(Plan.Stage.class::isInstance)
        .map(plan -> new Stage((Plan.Stage) plan))
        .toList();
  }

  /** Returns the parts level by level: those of each stage, and then the small sorter's. */
  public List<List<UsedPart>> levels() {
    return UsedPart.levels(recipe.plan()).stream().map(UsedPart::atTopOf).toList();
  }

  /**
   * Returns the sorter as the key {@code set} changes it, or throws a {@link
   * io.pivotry.ConfigException} that says why there is none.
   */
  public SorterSpec with(Map<String, Object> changes) {
    return new SorterSpec(catalog, catalog.catalog.set(recipe, changes, plan -> true));
  }

  /**
   * Returns the same for an experiment in which only some cases run. Only those can refuse the
   * changes. And no case waits for a warm-up: one that a change has slowed would lose the race
   * there, and another would be timed in its place.
   *
   * @param running those cases, as {@link #reached} gives them
   */
  public SorterSpec variant(Map<String, Object> changes, List<SorterSpec> running) {
    Set<Plan> needed =
        running.stream()
            .flatMap(each -> each.recipe.plan().alternatives().stream())
            .collect(Collectors.toSet());
    Predicate<Plan> runs =
        plan ->
            Stream.of(KeyType.values())
                .filter(new Recipe(plan, recipe.mode())::takes)
                .anyMatch(type -> needed.contains(plan.resolve(Situation.steady(type))));
    Recipe warm = new Recipe(recipe.plan().editCases(Case::withoutWarmUp), recipe.mode());
    return new SorterSpec(catalog, catalog.catalog.set(warm, changes, runs));
  }

  /**
   * Returns the sorter that starts at its second stage, which it must have, behind the same
   * shortcuts.
   */
  public SorterSpec withoutFirstStage() {
    return with(((Plan.Stage) recipe.plan()).below().withBefore(recipe.plan().before()));
  }

  private SorterSpec with(Plan plan) {
    return new SorterSpec(catalog, new Recipe(plan, recipe.mode()));
  }

  /** Returns a setting's value if it is a number. The sorter must have no cases. */
  public Optional<Number> number(String setting) {
    return RecipeEditor.number(recipe.plan(), setting);
  }

  /**
   * Sorts as far as the ranks {@code wantFrom} to {@code wantTo - 1}, and tells a meter the costs.
   */
  public void count(long[] keys, int wantFrom, int wantTo, CostMeter meter) {
    boolean selects = wantTo - wantFrom < keys.length;
    Dispatcher dispatcher = ComposedSorter.of(recipe).dispatcher(KeyType.COUNTED, selects);
    dispatcher.warmUp(); // A case with 'first' must not make one trial differ from the next.
    dispatcher.sort(keys, meter, 0, keys.length, wantFrom, wantTo);
  }

  /** Runs the first partitioning step alone, with free pivots, and tells a meter the costs. */
  public void countOneStep(long[] keys, CostMeter meter) {
    ComposedSorter.of(recipe)
        .dispatcher(KeyType.COUNTED, false)
        .choose(false, keys, meter, 0, keys.length)
        .engine()
        .partitionOnce(keys, meter, 0, keys.length);
  }

  /** Returns the body of the sorter's block, one key a line. */
  public String config() {
    return Catalog.toConfig(recipe);
  }

  /** Returns the body of the sorter's block on one line, which reads back as an equal sorter. */
  @Override
  public String toString() {
    return Catalog.toSpec(recipe);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SorterSpec spec && recipe.equals(spec.recipe);
  }

  @Override
  public int hashCode() {
    return recipe.hashCode();
  }
}
