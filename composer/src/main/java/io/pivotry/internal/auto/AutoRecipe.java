package io.pivotry.internal.auto;

import io.pivotry.internal.FirstUse;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Condition;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Mode;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import io.pivotry.internal.plan.When;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The recipe of {@code auto}, for the sorters and tools that build on it. The build compiles its
 * one source, {@code auto.conf}, into a resource. So a plug-in that has the name of a built-in part
 * cannot change it.
 */
public final class AutoRecipe {
  /**
   * The resource, beside this class. It is no stored format: the same build writes and reads it.
   */
  public static final String RESOURCE = "auto.plan";

  private static volatile @Nullable Recipe recipe;

  private AutoRecipe() {}

  public static Recipe get() {
    Recipe loaded = recipe;
    if (loaded == null) {
      loaded =
          new FirstUse<Recipe>(FirstUse.ENGINE_BYTES) {
            @Override
            protected Recipe compute() {
              return load();
            }
          }.get();
      recipe = loaded;
    }
    return loaded;
  }

  /** Returns a recipe that is the given one where that can sort the keys, and else {@code auto}. */
  public static Recipe asFallbackFor(Recipe given) {
    Plan plan = withFallback(given.plan());
    if (!new Recipe(plan, given.mode()).takes(KeyType.OBJECT)
        || !new Recipe(plan, given.mode()).takes(KeyType.COMPARED)) {
      When objects = When.ALWAYS.with(Condition.KEYS, List.of("object"));
      plan = new Plan.Cases(List.of(new Case(objects, get().plan()), new Case(When.ALWAYS, plan)));
    }
    return new Recipe(plan, given.mode());
  }

  /** Ends each list of cases with {@code auto}, unless it has a case without conditions. */
  private static Plan withFallback(Plan plan) {
    Plan changed = plan.mapInner(AutoRecipe::withFallback);
    if (changed instanceof Plan.Cases choice
        && choice.cases().stream().noneMatch(each -> each.when().isAlways())) {
      Case last = new Case(When.ALWAYS, get().plan());
      return new Plan.Cases(Stream.concat(choice.cases().stream(), Stream.of(last)).toList());
    }
    return changed;
  }

  private static Recipe load() {
    try (InputStream in = AutoRecipe.class.getResourceAsStream(RESOURCE)) {
      if (in == null) {
        throw new IllegalStateException(RESOURCE + " is missing; build Pivotry with Maven");
      }
      return new Recipe(PlanCodec.decode(in.readAllBytes(), AutoRecipe::part), Mode.UNROLL);
    } catch (IOException e) {
      throw new IllegalStateException("cannot read " + RESOURCE, e);
    }
  }

  private static PartSpec part(String className, Map<String, String> options) {
    try {
      return new PartSpec(
          Class.forName(className, false, AutoRecipe.class.getClassLoader()), options);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("a part of auto is missing", e);
    }
  }
}
