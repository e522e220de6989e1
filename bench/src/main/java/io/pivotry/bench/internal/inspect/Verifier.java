package io.pivotry.bench.internal.inspect;

import io.pivotry.api.Settings;
import io.pivotry.api.Trait;
import io.pivotry.api.internal.Parts;
import io.pivotry.api.internal.contract.Failure;
import io.pivotry.api.internal.contract.PartCheck;
import io.pivotry.api.internal.contract.SorterCheck;
import io.pivotry.internal.auto.AutoRecipes;
import io.pivotry.internal.config.Kind;
import io.pivotry.internal.config.RecipeWriter;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Recipe;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Runs the contract checks with one seed. */
record Verifier(long seed, Duration patience) {
  /** The key types that a sorter's check uses. */
  private static final List<KeyType> TYPES =
      List.of(KeyType.INT, KeyType.LONG, KeyType.DOUBLE, KeyType.COMPARED);

  /** Returns the parts that a recipe uses for any of the checked key types. */
  static List<UsedPart> parts(Recipe recipe) {
    return TYPES.stream()
        .flatMap(type -> UsedPart.levels(AutoRecipes.resolve(recipe.plan(), type)).stream())
        .flatMap(level -> UsedPart.atTopOf(level).stream())
        .distinct()
        .toList();
  }

  /** Checks a part with its default options and several small k. */
  Verdict check(KnownPart part) throws InterruptedException {
    return check(
        part, part.declaration().name(), PartCheck.usualSettings(part.kind().spi(), part.type()));
  }

  /** Checks a part as a composition uses it. */
  Verdict check(UsedPart part) throws InterruptedException {
    return check(part.known(), RecipeWriter.value(part.spec()), List.of(part.settings()));
  }

  /** Checks a whole sorter, as specialized as it gets. */
  Verdict check(String name, Recipe recipe) throws InterruptedException {
    boolean numeric =
        AutoRecipes.resolve(recipe.plan(), KeyType.COMPARED).parts().stream()
            .anyMatch(part -> Parts.has(part.type(), Trait.NUMERIC_KEYS));
    ComposedSorter sorter = ComposedSorter.of(recipe);
    if (recipe.equals(Recipe.AUTO)) {
      TYPES.forEach(sorter::warmUp);
    }
    Failure failure = new SorterCheck(sorter, numeric).run(seed, patience).orElse(null);
    return new Verdict("sorter", name, List.of(), null, failure);
  }

  private Verdict check(KnownPart part, String name, List<Settings> candidates)
      throws InterruptedException {
    List<Integer> tried = new ArrayList<>();
    Failure refusal = null;
    Failure failure = null;
    for (Settings settings : candidates) {
      Failure found =
          PartCheck.of(part.kind().spi(), part.type(), settings).run(seed, patience).orElse(null);
      // Asked only now, because the check is what survives a constructor that hangs.
      if (found != null && !found.hung() && PartCheck.refuses(part.type(), settings)) {
        refusal = found;
        continue;
      }
      tried.add(settings.pivots());
      if (found != null) {
        failure = found;
        break;
      }
    }
    if (tried.isEmpty()) {
      String fault =
          "could not be checked; give it options and k with --sorter"
              + (refusal == null ? "" : ". It " + refusal.fault());
      failure = new Failure(fault, "none yet", seed, false);
    }
    List<Integer> pivots = part.kind() == Kind.SMALL_SORTER ? List.of() : tried;
    return new Verdict(part.kind().label(), name, pivots, part.jar(), failure);
  }
}
