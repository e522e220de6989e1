package io.pivotry.internal.config;

import io.pivotry.api.JdkShare;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.api.spi.SmallSorter;
import io.pivotry.internal.auto.AutoRecipe;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Condition;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.When;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes out the short forms of cases: the {@code jdk-} options, a small sorter's {@link JdkShare}
 * and {@code --jdk-first}. A recipe keeps them as they were written, so that its text and {@code
 * set} still have them. They become cases just before it runs, and nothing that runs it knows them.
 */
public final class JdkShares {
  private static final String NUMBERS = "keys = [byte, short, char, int, long, float, double]";
  private static final String SORTS = "drop-in = true, operation = sort, ";

  /** The cases of {@code auto} that each option replaces if {@code set} gives it a value. */
  private static final Map<String, List<String>> CASES_OF_AUTO =
      Map.of(
          "jdk-size", List.of("short", "short-list", "native-short", "native-short-wide"),
          "jdk-from", List.of("bytes", "many-narrow"),
          "jdk-skewed", List.of("native-skewed", "native-skewed-wide", "skewed-range"),
          "jdk-opaque-size", List.of("opaque-short", "opaque"),
          "jdk-presorted", List.of("opaque-presorted", "presorted"));

  private JdkShares() {}

  /** Returns the plan that is only the sorter {@code jdk}. */
  public static Plan.Small jdk() {
    return (Plan.Small) Catalog.builtIn().recipe(PartSpec.BUILT_IN + "jdk").plan();
  }

  /** Returns a plan with cases in front of each stage or small sorter that has a short form. */
  public static Plan asCases(Plan plan) {
    return asCases(plan, plan.allCases().stream().anyMatch(each -> !each.when().data().isEmpty()));
  }

  private static Plan asCases(Plan plan, boolean asksProbes) {
    if (plan instanceof Plan.Cases) {
      return plan.mapInner(inner -> asCases(inner, asksProbes));
    }
    Plan own = withSkewedRanges(plan);
    List<Case> cases = new ArrayList<>();
    Map<When, JdkShare> shares = new LinkedHashMap<>();
    findShares(plan, When.ALWAYS, shares);
    shares.forEach((where, share) -> addSizes(share, where, cases));
    if (!asksProbes && finishesRuns(plan)) {
      cases.add(
          read("when { comparator = keyed, data = long-run }, by-keys = false", When.ALWAYS, own));
    }
    shares.forEach((where, share) -> addObjects(share, where, own, cases));
    if (!asksProbes && finishesRuns(plan)) {
      cases.add(
          read("when { comparator = keyed, data = presorted }, by-keys = false", When.ALWAYS, own));
    }
    cases.add(new Case(When.ALWAYS, own));
    return cases.size() == 1 ? own : new Plan.Cases(cases);
  }

  /** Notes the share of each small sorter that a plan may end in, by the cases that lead to it. */
  private static void findShares(Plan plan, When where, Map<When, JdkShare> shares) {
    if (plan instanceof Plan.Stage stage) {
      findShares(stage.below(), where, shares);
    } else if (plan instanceof Plan.Cases choice) {
      choice
          .cases()
          .forEach(each -> findShares(each.plan(), withValuesOf(each.when(), where), shares));
    } else {
      PartSpec sorter = ((Plan.Small) plan).sorter();
      shares.putIfAbsent(where, ((SmallSorter) sorter.create()).jdkShare());
    }
  }

  private static void addSizes(JdkShare share, When where, List<Case> cases) {
    if (share.size() > 1) {
      cases.add(read("when { " + SORTS + "max-size = " + share.size() + " }", where, jdk()));
    }
    if (share.longSize() < Integer.MAX_VALUE) {
      cases.add(
          read(
              "when { " + SORTS + NUMBERS + ", min-size = " + Math.max(0, share.longSize()) + " }",
              where,
              jdk()));
    }
  }

  private static void addObjects(JdkShare share, When where, Plan own, List<Case> cases) {
    if (share.presorted()) {
      cases.add(read("when { " + SORTS + "keys = object, data = presorted }", where, jdk()));
    }
    if (share.opaqueSize() > 1) {
      String opaque = "when { " + SORTS + "comparator = opaque, max-size = " + share.opaqueSize();
      cases.add(read(opaque + ", min-size = 4096, data = few-values }", where, own));
      cases.add(read(opaque + " }", where, jdk()));
    }
  }

  private static boolean finishesRuns(Plan plan) {
    PartSpec first = plan.before().isEmpty() ? null : plan.before().get(0);
    return first != null && ((Shortcut) first.create()).finishesRuns();
  }

  /** Puts a case in front of each {@code lsd} that has {@code jdk-skewed}. */
  private static Plan withSkewedRanges(Plan plan) {
    if (!(plan instanceof Plan.Small small)) {
      return plan.mapInner(JdkShares::withSkewedRanges);
    }
    PartSpec sorter = small.sorter();
    if (!Plugins.isBuiltIn(sorter.type())
        || !sorter.options().containsKey("jdk-skewed")
        || !sorter.settings(1).flag("jdk-skewed")) {
      return plan;
    }
    Case skewed =
        read(
            "when { drop-in = true, keys = int, min-size = 25, data = skewed }",
            When.ALWAYS,
            jdk().withBefore(plan.before()));
    return new Plan.Cases(List.of(skewed, new Case(When.ALWAYS, plan)));
  }

  /**
   * Returns a plan whose first numbers of each type go to the JDK, in place of any it sent there.
   * The JDK may copy a whole array to merge its runs, so it gets none of more than 4 MB.
   */
  public static Plan withFirst(Plan plan, int keys) {
    Plan rest =
        plan.editCases(
            each -> each.isDirect() && each.when().first() < Long.MAX_VALUE ? null : each);
    String first = "when { drop-in = true, first = " + keys;
    return keys == 0
        ? rest
        : new Plan.Cases(
            List.of(
                read(
                    first + ", keys = [byte, short, char, int, float], max-size = 1000000 }",
                    When.ALWAYS,
                    jdk()),
                read(first + ", keys = [long, double], max-size = 500000 }", When.ALWAYS, jdk()),
                new Case(When.ALWAYS, rest)));
  }

  /** Removes the cases of {@code auto} for which these settings are a short form. */
  static Plan withoutCasesSetBy(Set<String> paths, Plan plan) {
    List<String> replaced =
        paths.stream()
            .flatMap(
                path ->
                    CASES_OF_AUTO.getOrDefault(path.replaceFirst(".*\\.", ""), List.of()).stream())
            .toList();
    return plan.editCases(
        each ->
            replaced.contains(each.name()) && AutoRecipe.get().plan().allCases().contains(each)
                ? null
                : each);
  }

  /** Returns a case with these conditions, which holds only where some others do too. */
  private static Case read(String head, When where, Plan plan) {
    Node entry = new Node(ConfigFiles.read(head, Node.INLINE).root(), "");
    Case read = CaseBlock.read(entry, plan, Catalog.builtIn().names().builtIn());
    return read.with(withValuesOf(where, read.when()));
  }

  private static When withValuesOf(When other, When when) {
    When both = when;
    for (var entry : other.values().entrySet()) {
      Condition condition = entry.getKey();
      List<String> allowed =
          entry.getValue().stream().filter(value -> when.allows(condition, value)).toList();
      both = both.with(condition, allowed);
    }
    return both;
  }
}
