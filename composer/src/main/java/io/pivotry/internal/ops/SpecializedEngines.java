package io.pivotry.internal.ops;

import io.pivotry.api.DirectSorter;
import io.pivotry.internal.FirstUse;
import io.pivotry.internal.config.Catalog;
import io.pivotry.internal.config.JdkShares;
import io.pivotry.internal.plan.Condition;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.EngineSource;
import io.pivotry.internal.plan.Inspector;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import io.pivotry.internal.specialize.Specializer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Specializes a recipe while the program runs, for each key type that it asks for. */
final class SpecializedEngines implements EngineSource {
  private final Recipe recipe;

  /** Cases that lead to equal plans share an engine, and with it what the JIT has compiled. */
  private final Map<List<Object>, Engine> engines = new HashMap<>();

  private @Nullable Plan withoutShortForms;

  SpecializedEngines(Recipe recipe) {
    this.recipe = recipe;
  }

  @Override
  public synchronized Plan plan(KeyType type) {
    return new FirstUse<Plan>(FirstUse.ENGINE_BYTES) {
      @Override
      protected Plan compute() {
        return casesFor(type);
      }
    }.get();
  }

  private Plan casesFor(KeyType type) {
    if (!type.numeric()) {
      recipe.reached(type); // A composition refuses comparators whichever case a call would take.
    }
    if (withoutShortForms == null) {
      withoutShortForms = JdkShares.asCases(recipe.plan());
    }
    return withoutShortForms.assuming(Condition.KEYS, type.conditionValue());
  }

  @Override
  public synchronized Engine engine(Plan resolved, KeyType type) {
    Recipe.requireTaken(resolved, type);
    return engines.computeIfAbsent(
        List.of(resolved, type), key -> Specializer.engine(resolved, recipe.mode(), type).made());
  }

  @Override
  public Inspector inspector(List<PartSpec> probes, KeyType type) {
    return Specializer.inspector(probes, recipe.mode(), type);
  }

  @Override
  public boolean takes(KeyType type) {
    return recipe.takes(type);
  }

  /**
   * A composition that refuses comparators still sorts strings. Merge sort gets those that their
   * keys cannot tell apart.
   */
  @Override
  public EngineSource forObjects() {
    return takes(KeyType.OBJECT)
        ? this
        : new SpecializedEngines(
            Catalog.builtIn().recipe("use = built-in.merge, specialize = off"));
  }

  @Override
  public DirectSorter lastResort() {
    PartSpec jdk = JdkShares.jdk().sorter();
    return (DirectSorter) jdk.create();
  }
}
