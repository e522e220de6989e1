package io.pivotry.bench.internal.experiment.paper;

import java.util.List;
import java.util.function.Function;

/** A section of the reproduction, under the name that {@code --section} takes. */
sealed interface PaperSection {
  /** Returns all sections, in the paper's order. */
  static List<PaperSection> all() {
    return List.of(
        new Counted("classifiers", ComparisonSections::classifiers),
        new Counted("optimal", ComparisonSections::optimal),
        new Counted("exchange", ExchangeSections::costs),
        new Counted("cache-step", ExchangeSections::stepMisses),
        new Counted("cache-sort", ExchangeSections::sortMisses),
        new Counted("assignments", ExchangeSections::assignments),
        new Counted("sampling", SamplingSections::vectors),
        new Counted("tau", SamplingSections::tau),
        new Counted("conjecture", experiments -> SamplingSections.conjecture()),
        new Timed("q1", TimingQuestions.optimalStrategies()),
        new Timed("q2", TimingQuestions.pivots()),
        new Timed("q3", TimingQuestions.trees()),
        new Timed("q4", TimingQuestions.sampling()),
        new Timed("methods", TimingQuestions.methods()),
        new Timed("lomuto", TimingQuestions.lomuto()));
  }

  String name();

  /** Returns the name that selects all sections of this kind. */
  default String group() {
    return this instanceof Timed ? "timed" : "counted";
  }

  /** A section that gives the same figures on every machine. */
  record Counted(String name, Function<Experiments, CheckedSection> run) implements PaperSection {}

  /** A section that measures time. */
  record Timed(String name, TimingQuestion question) implements PaperSection {}
}
