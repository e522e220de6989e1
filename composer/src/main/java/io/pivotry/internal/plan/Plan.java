package io.pivotry.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What sorts a range: a stage with what lies below it, a small sorter, or a choice among plans. */
public sealed interface Plan {
  /**
   * Partitions ranges of more than {@code belowSize} keys and hands the others to {@code below}.
   *
   * @param sampler null exactly if the classifier is range-based
   */
  record Stage(
      List<PartSpec> before,
      int pivots,
      @Nullable PartSpec sampler,
      PartSpec classifier,
      PartSpec rearranger,
      int belowSize,
      Plan below)
      implements Plan {
    /** Returns this stage with another plan below it. */
    public Stage withBelow(Plan other) {
      return new Stage(before, pivots, sampler, classifier, rearranger, belowSize, other);
    }
  }

  /** A small sorter. */
  record Small(List<PartSpec> before, PartSpec sorter) implements Plan {}

  /** Stands for the plan of the first case that matches. */
  record Cases(List<Case> cases) implements Plan {
    @Override
    public List<PartSpec> before() {
      return List.of();
    }

    private Plan resolveCases(Situation situation) {
      List<Case> open = new ArrayList<>();
      // Before the warm-up, a case that needs it gets only the calls that no other takes.
      List<Case> cold = new ArrayList<>();
      for (Case each : cases) {
        When left = each.when().leftOpenBy(situation);
        if (left != null && each.warmUp() && !situation.warm()) {
          cold.add(each.with(left));
        } else if (left != null) {
          open.add(each.with(left));
          if (left.isAlways()) {
            cold.clear();
            break;
          }
        }
      }
      open.addAll(cold);
      if (open.isEmpty()) {
        throw new UnsupportedKeysException(
            "no case of this sorter matches "
                + situation.type().conditionValue()
                + " keys in this JVM; add a last case without 'when'");
      }
      for (int i = 0; i < open.size(); i++) {
        open.set(i, open.get(i).with(open.get(i).plan().resolve(situation)));
      }
      return new Cases(open);
    }
  }

  /** Returns the shortcuts that are asked first. Those of a choice are in its cases. */
  List<PartSpec> before();

  /**
   * Returns this plan with only the cases that a situation leaves open. They ask for nothing but
   * the size, the comparator and the data.
   *
   * @throws UnsupportedOperationException if no case is left
   */
  default Plan resolve(Situation situation) {
    if (this instanceof Cases choice) {
      return choice.resolveCases(situation);
    } else if (this instanceof Stage stage) {
      Plan below = stage.below().resolve(situation.belowStage());
      // Below a stage, a choice of one case would only cost a call.
      while (below instanceof Cases choice && choice.cases().get(0).when().isAlways()) {
        below = choice.cases().get(0).plan();
      }
      return stage.withBelow(below);
    }
    return this;
  }

  /**
   * Returns the parts, without any case, that a resolved plan takes for this many keys if the
   * comparator is opaque and every probe says no.
   */
  default Plan usual(int size) {
    if (this instanceof Cases choice) {
      for (Case each : choice.cases()) {
        When when = each.when();
        if (when.takesSize(size)
            && when.data().isEmpty()
            && when.allows(Condition.COMPARATOR, "opaque")) {
          return each.plan().usual(size);
        }
      }
      return choice.cases().get(choice.cases().size() - 1).plan().usual(size);
    }
    return this instanceof Stage stage
        ? stage.withBelow(stage.below().usual(Math.min(size, stage.belowSize())))
        : this;
  }

  /** Returns this plan without the cases that a condition's value rules out, and without it. */
  default Plan assuming(Condition condition, String value) {
    return editCases(
        each ->
            each.when().allows(condition, value)
                ? each.with(each.when().with(condition, null))
                : null);
  }

  /**
   * Applies a change to the plans just within this one: that below a stage, or those of the cases.
   */
  default Plan mapInner(UnaryOperator<Plan> change) {
    if (this instanceof Cases choice) {
      return new Cases(
          choice.cases().stream().map(each -> each.with(change.apply(each.plan()))).toList());
    }
    return this instanceof Stage stage ? stage.withBelow(change.apply(stage.below())) : this;
  }

  /** Applies a change to the cases at every depth, the outer ones first. Null removes a case. */
  default Plan editCases(Function<Case, @Nullable Case> change) {
    Plan edited =
        this instanceof Cases choice
            ? new Cases(choice.cases().stream().map(change).filter(Objects::nonNull).toList())
            : this;
    return edited.mapInner(inner -> inner.editCases(change));
  }

  /** Returns the cases at every depth, those below a stage too. */
  default List<Case> allCases() {
    List<Case> all = new ArrayList<>();
    if (this instanceof Cases choice) {
      for (Case each : choice.cases()) {
        all.add(each);
        all.addAll(each.plan().allCases());
      }
    }
    return this instanceof Stage stage ? stage.below().allCases() : all;
  }

  /** Returns the stages and small sorters among which this plan chooses, or else itself. */
  default List<Plan> alternatives() {
    return this instanceof Cases choice
        ? choice.cases().stream().flatMap(each -> each.plan().alternatives().stream()).toList()
        : List.of(this);
  }

  /** Returns this plan with other shortcuts, in each of its cases if it is a choice. */
  default Plan withBefore(List<PartSpec> shortcuts) {
    if (this instanceof Stage s) {
      return new Stage(
          shortcuts,
          s.pivots(),
          s.sampler(),
          s.classifier(),
          s.rearranger(),
          s.belowSize(),
          s.below());
    }
    return this instanceof Small small
        ? new Small(shortcuts, small.sorter())
        : mapCases(plan -> plan.withBefore(shortcuts));
  }

  /**
   * Applies a change of shortcuts to each case of a choice, or else to this plan. A {@linkplain
   * Case#isDirect direct} case is left alone, since with a shortcut it would no longer be one.
   */
  default Plan mapCases(UnaryOperator<Plan> change) {
    return this instanceof Cases choice
        ? new Cases(
            choice.cases().stream()
                .map(each -> each.isDirect() ? each : each.with(each.plan().mapCases(change)))
                .toList())
        : change.apply(this);
  }

  /** Returns the parts of this plan, of those below it and of all cases. */
  default List<PartSpec> parts() {
    List<PartSpec> parts = new ArrayList<>(before());
    if (this instanceof Stage stage) {
      if (stage.sampler() != null) {
        parts.add(stage.sampler());
      }
      parts.add(stage.classifier());
      parts.add(stage.rearranger());
      parts.addAll(stage.below().parts());
    } else if (this instanceof Small small) {
      parts.add(small.sorter());
    } else {
      for (Case candidate : ((Cases) this).cases()) {
        parts.addAll(candidate.when().data());
        parts.addAll(candidate.plan().parts());
      }
    }
    return parts;
  }
}
