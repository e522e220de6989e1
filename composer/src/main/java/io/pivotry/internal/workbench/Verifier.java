package io.pivotry.internal.workbench;

import io.pivotry.ConfigException;
import io.pivotry.api.Settings;
import io.pivotry.api.internal.InjectingFactory;
import io.pivotry.api.internal.contract.Failure;
import io.pivotry.api.internal.contract.PartCheck;
import io.pivotry.api.internal.contract.SorterCheck;
import io.pivotry.api.internal.contract.Subject;
import io.pivotry.internal.config.Kind;
import io.pivotry.internal.config.RecipeWriter;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the contract checks with one seed. */
public record Verifier(SorterCatalog catalog, long seed, Duration patience) {
  /** The key types that a sorter's check uses. */
  private static final List<KeyType> TYPES =
      List.of(KeyType.INT, KeyType.LONG, KeyType.DOUBLE, KeyType.COMPARED);

  /** Returns the parts that a sorter uses for any key type in this JVM. */
  public static List<UsedPart> parts(SorterSpec sorter) {
    return casesFor(sorter.recipe, List.of(KeyType.values())).stream()
        .flatMap(each -> UsedPart.inAllCases(each.plan()))
        .distinct()
        .toList();
  }

  private static List<Recipe> casesFor(Recipe recipe, List<KeyType> types) {
    return types.stream().filter(recipe::takes).map(recipe::reached).distinct().toList();
  }

  /**
   * Checks a part with its default options: alone with several small k, and then as it will run, in
   * whole sorts with the last of those and with its largest k.
   */
  public CheckResult check(KnownPart part) throws InterruptedException {
    Subject subject;
    try {
      subject = part.subject();
    } catch (InjectingFactory.Failure e) {
      Failure failure = new Failure("cannot be built: " + e.getMessage(), "none yet", seed, false);
      return new CheckResult(
          part.kind().label(), part.declaration().name(), List.of(), part.jar(), failure);
    }
    List<Settings> usual = subject.usualSettings(part.kind().spi());
    CheckResult alone = check(part, part.declaration().name(), usual);
    if (!alone.passed()) {
      return alone;
    }
    List<Integer> tried = new ArrayList<>(alone.pivots());
    int small = tried.isEmpty() ? 1 : tried.get(tried.size() - 1);
    Failure failure = checkInHost(part, small, false);
    if (failure == null && part.kind() == Kind.SMALL_SORTER) {
      failure = checkInHost(part, 1, true);
    } else if (failure == null && !tried.isEmpty()) {
      int largest = subject.largestSettings().map(Settings::pivots).orElse(small);
      if (largest > small) {
        tried.add(largest);
        failure = checkInHost(part, largest, true);
      }
    }
    return new CheckResult(alone.kind(), alone.name(), tried, alone.jar(), failure);
  }

  private @Nullable Failure checkInHost(KnownPart part, int pivots, boolean largest)
      throws InterruptedException {
    for (String host : Hosts.of(part, pivots, largest)) {
      Failure failure;
      try {
        failure = run(catalog.sorter(host).recipe, largest);
      } catch (ConfigException | OutOfMemoryError e) {
        failure = new Failure("cannot start: " + e.getMessage(), "none yet", seed, false);
      }
      if (failure != null) {
        String advice =
            largest
                ? "; if it is not made for this size, declare a lower "
                    + (pivots > 1 ? "maxPivots" : "maxSize()")
                : "";
        String fault = "in the sorter \"" + host + "\", " + failure.fault() + advice;
        return new Failure(fault, failure.input(), seed, failure.hung());
      }
    }
    return null;
  }

  /** Checks a part as a composition uses it. */
  public CheckResult check(UsedPart part) throws InterruptedException {
    return check(part.known(), RecipeWriter.value(part.spec()), List.of(part.settings()));
  }

  /**
   * Checks a whole sorter, as specialized as it gets. A case that the check's key types do not
   * reach is checked as a sorter of its own.
   */
  public CheckResult check(String name, SorterSpec sorter) throws InterruptedException {
    Recipe recipe = sorter.recipe;
    List<Recipe> runs = new ArrayList<>(casesFor(recipe, List.of(KeyType.values())));
    if (TYPES.stream().filter(KeyType::numeric).allMatch(recipe::takes)) {
      runs.removeAll(casesFor(recipe, TYPES));
      runs.add(0, recipe);
    }
    Failure failure =
        runs.isEmpty()
            ? new Failure("has no case that matches in this JVM", "none yet", seed, false)
            : null;
    for (int i = 0; i < runs.size() && failure == null; i++) {
      failure = run(runs.get(i), false);
    }
    return new CheckResult("sorter", name, List.of(), null, failure);
  }

  private @Nullable Failure run(Recipe recipe, boolean onlyLarge) throws InterruptedException {
    boolean numeric = !recipe.takes(KeyType.COMPARED);
    ComposedSorter sorter = ComposedSorter.of(recipe);
    TYPES.stream().filter(KeyType::numeric).forEach(sorter::warmUp);
    int cutoff = 0;
    for (Plan each : recipe.plan().alternatives()) {
      if (each instanceof Plan.Stage stage) {
        cutoff = Math.max(cutoff, Math.max(stage.pivots(), onlyLarge ? 0 : stage.belowSize()));
      }
    }
    return new SorterCheck(sorter, numeric, cutoff, onlyLarge).run(seed, patience).orElse(null);
  }

  private CheckResult check(KnownPart part, String name, List<Settings> candidates)
      throws InterruptedException {
    List<Integer> tried = new ArrayList<>();
    Failure refusal = null;
    Failure failure = null;
    for (Settings settings : candidates) {
      Failure found =
          PartCheck.of(part.kind().spi(), part.subject(), settings)
              .run(seed, patience)
              .orElse(null);
      // Asked only now, because the check is what survives a constructor that hangs.
      if (found != null && !found.hung() && part.subject().refuses(settings)) {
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
    List<Integer> pivots = Subject.hasPivots(part.spi()) ? tried : List.of();
    return new CheckResult(part.kind().label(), name, pivots, part.jar(), failure);
  }
}
