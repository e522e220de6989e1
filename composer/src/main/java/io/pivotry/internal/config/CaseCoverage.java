package io.pivotry.internal.config;

import io.pivotry.internal.auto.AutoRecipe;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Condition;
import io.pivotry.internal.plan.When;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks a list of cases as a whole: each must be able to match, and where one matches the keys and
 * the JVM, every size must have a case that takes it whatever the probes say.
 *
 * <p>It tries every combination of the conditions that the list has, with each size at which some
 * case starts or ends.
 */
final class CaseCoverage {
  /** The work grows with the square of this number. */
  private static final int MAX_CASES = 100;

  /**
   * Keys or a JVM without any case are refused when they come. But within those, every call needs a
   * case, so these conditions are tried last.
   */
  private static final List<Condition> OF_THE_CALL =
      List.of(Condition.DROP_IN, Condition.COMPARATOR);

  private static final List<Condition> CONDITIONS =
      Stream.of(Condition.values()).sorted(Comparator.comparing(OF_THE_CALL::contains)).toList();

  private final List<Case> cases;
  private final List<SizeLimit> limits;
  private final Set<Integer> sizes = new TreeSet<>(List.of(2));
  private final boolean[] reached;
  private SizeLimit narrowest = SizeLimit.NONE;

  private CaseCoverage(List<Case> cases, List<SizeLimit> limits) {
    this.cases = cases;
    this.limits = limits;
    reached = new boolean[cases.size()];
    for (int i = 0; i < cases.size(); i++) {
      When when = cases.get(i).when();
      // One more than the largest int is negative, and is left out with the sizes 0 and 1.
      IntStream.of(when.minSize(), when.maxSize() + 1, limits.get(i).maxSize() + 1)
          .filter(size -> size > 2)
          .forEach(sizes::add);
    }
  }

  /**
   * Returns the size up to which a list takes every input, or throws if it has a mistake.
   *
   * @param limits what the plan of each case takes
   * @param isPreset whether the list is that of a preset, and not the user's
   */
  static SizeLimit of(Node list, List<Case> cases, List<SizeLimit> limits, boolean isPreset) {
    if (cases.stream().allMatch(CaseCoverage::asksOnlyKeysAndJvm)) {
      // Such lists were never checked, and a case that cannot match must not break a stored one.
      return Collections.min(limits, Comparator.comparingInt(SizeLimit::maxSize));
    } else if (cases.size() > MAX_CASES) {
      throw list.mistake("a list with names, sizes or probes has at most " + MAX_CASES + " cases");
    }
    CaseCoverage coverage = new CaseCoverage(cases, limits);
    coverage.tryAll(0, IntStream.range(0, cases.size()).boxed().toList(), true);
    Set<String> names = new HashSet<>();
    for (int i = 0; i < cases.size(); i++) {
      Case each = cases.get(i);
      if (!each.name().isEmpty() && !names.add(each.name())) {
        throw list.items().get(i).mistake("two cases are named '" + each.name() + "'");
      } else if (!coverage.reached[i] && (isPreset || !buildsOnAuto(cases))) {
        throw list.items()
            .get(i)
            .mistake(
                "case %s can never match, as %s"
                    .formatted(
                        each.name().isEmpty() ? i + 1 : "'" + each.name() + "'",
                        obstacle(each.when())));
      }
    }
    return coverage.narrowest;
  }

  /**
   * Whoever puts cases around those of {@code auto}, or widens one, may well mean to leave others
   * without calls. That must not be a mistake, as those cases change between releases.
   */
  private static boolean buildsOnAuto(List<Case> cases) {
    return AutoRecipe.get().plan().allCases().stream()
        .filter(own -> !own.when().isAlways())
        .anyMatch(own -> cases.stream().anyMatch(each -> own.with(each.plan()).equals(each)));
  }

  private static boolean asksOnlyKeysAndJvm(Case each) {
    When rest = each.when();
    for (Condition condition :
        List.of(Condition.KEYS, Condition.OPERATION, Condition.SIMD, Condition.COMPRESS_BITS)) {
      rest = rest.with(condition, null);
    }
    return rest.isAlways() && each.name().isEmpty();
  }

  private static String obstacle(When when) {
    if (when.minSize() > when.maxSize()) {
      return "its min-size is above its max-size";
    } else if (when.maxSize() < 2) {
      return "fewer than 2 keys are never sorted";
    }
    return when.values().containsKey(Condition.COMPARATOR) && !when.allows(Condition.KEYS, "object")
        ? "only objects have a comparator"
        : "the cases before it take all of its calls";
  }

  /** Gives each value to one condition after another, and keeps the cases that allow it. */
  private void tryAll(int next, List<Integer> left, boolean objects) {
    if (next == CONDITIONS.size() || left.isEmpty()) {
      sizes.forEach(size -> trySize(size, left));
      return;
    }
    Condition condition = CONDITIONS.get(next);
    Set<List<Object>> tried = new HashSet<>();
    for (String value :
        condition == Condition.COMPARATOR && !objects
            ? List.of("none")
            : List.of(condition.choices())) {
      List<Integer> allowing =
          left.stream().filter(i -> cases.get(i).when().allows(condition, value)).toList();
      boolean stillObjects = objects && (condition != Condition.KEYS || value.equals("object"));
      boolean refused =
          allowing.isEmpty() && !(OF_THE_CALL.contains(condition) && !value.equals("none"));
      if (!refused && tried.add(List.of(allowing, stillObjects))) {
        tryAll(next + 1, allowing, stillObjects);
      }
    }
  }

  private void trySize(int size, List<Integer> left) {
    boolean taken = false;
    for (int i : left) {
      Case each = cases.get(i);
      if (each.when().takesSize(size)) {
        reached[i] = true;
        if (size > limits.get(i).maxSize()) {
          narrow(limits.get(i));
        }
        taken |= each.when().data().isEmpty() && each.when().first() == Long.MAX_VALUE;
        if (taken && !each.warmUp()) {
          return;
        }
      }
    }
    if (!taken) {
      narrow(new SizeLimit(size - 1, ""));
    }
  }

  private void narrow(SizeLimit limit) {
    if (limit.maxSize() < narrowest.maxSize()) {
      narrowest = limit;
    }
  }
}
