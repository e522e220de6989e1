package io.pivotry.internal.workbench;

import io.pivotry.api.VectorSupport;
import io.pivotry.internal.config.JdkShares;
import io.pivotry.internal.config.RecipeWriter;
import io.pivotry.internal.ops.CaseTrace;
import io.pivotry.internal.ops.ComposedSorter;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Condition;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Mode;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import io.pivotry.internal.plan.Situation;
import java.util.ArrayList;
import java.util.List;

/** Says which cases of a sorter apply to a key type in this JVM. */
final class CaseNotes {
  private CaseNotes() {}

  /** Returns the notes, a sentence each. Some case must match. */
  static List<String> of(ComposedSorter sorter, KeyType type) {
    Situation steady = Situation.steady(type);
    List<String> notes = new ArrayList<>(List.of(CaseTrace.facts(steady)));
    if (type.arrayType() != null && VectorSupport.obstacle() != null) {
      notes.add("There is no Vector API, as " + VectorSupport.obstacle() + ".");
    } else if (type.arrayType() != null && !VectorSupport.compresses()) {
      notes.add("A fast compress needs AVX-512 and JDK 21, or AVX2 and JDK 23.");
    }
    Plan plan =
        JdkShares.asCases(sorter.recipe().plan())
            .assuming(Condition.PREBUILT, Boolean.toString(sorter.isPrebuilt()));
    Plan sorting = plan;
    for (Condition condition : Condition.values()) {
      String value = condition.valueIn(steady);
      sorting = value == null ? sorting : sorting.assuming(condition, value);
    }
    notes.add(
        "The first case that matches is taken. The parts above are those of a large input on which every probe says no.");
    list(sorting, "", notes);
    Recipe selecting = new Recipe(plan.assuming(Condition.OPERATION, "select"), Mode.OFF);
    if (selecting.takes(type)
        && !selecting.resolve(type).plan().equals(sorter.recipe().resolve(type).plan())) {
      notes.add(
          "Selection has a case of its own: "
              + RecipeWriter.body(selecting.resolve(type).plan())
              + ".");
    }
    return notes;
  }

  /** Adds a sentence for each case that can be reached. */
  private static void list(Plan plan, String where, List<String> notes) {
    if (plan instanceof Plan.Stage stage) {
      list(stage.below(), " below a stage", notes);
    } else if (plan instanceof Plan.Cases choice) {
      for (Case each : choice.cases()) {
        String warmUp =
            each.warmUp()
                ? " It is taken once a background thread has warmed it up and found it fast, which starts after 4 million keys."
                : "";
        notes.add(
            RecipeWriter.label(each) + where + " uses " + summary(each.plan()) + "." + warmUp);
        list(each.plan(), where, notes);
        if (each.when().isAlways() && !each.warmUp()) {
          return;
        }
      }
    }
  }

  private static String summary(Plan plan) {
    if (plan instanceof Plan.Stage stage) {
      return "%s and %s with k = %s"
          .formatted(stage.classifier().name(), stage.rearranger().name(), stage.pivots());
    }
    return plan instanceof Plan.Small small ? small.sorter().name() : "the following cases";
  }
}
