package io.pivotry.bench.internal.reproduce;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A section of the reproduction, under the name that {@code --section} takes. */
sealed interface Topic {
  /** Returns all sections, in the paper's order. */
  static List<Topic> all() {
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
        new Timed("q1", Races.optimalStrategies()),
        new Timed("q2", Races.pivots()),
        new Timed("q3", Races.trees()),
        new Timed("q4", Races.sampling()),
        new Timed("methods", Races.methods()),
        new Timed("lomuto", Races.lomuto()));
  }

  /** Returns the names of the sections and of their two groups. */
  static List<String> names(List<Topic> topics) {
    return Stream.concat(topics.stream().map(Topic::name), topics.stream().map(Topic::group))
        .distinct()
        .toList();
  }

  String name();

  /** Returns the name that selects all sections of this kind. */
  default String group() {
    return this instanceof Timed ? "timed" : "counted";
  }

  /** A section that gives the same figures on every machine. */
  record Counted(String name, Function<Experiments, Checked> run) implements Topic {}

  /** A section that measures time. */
  record Timed(String name, Race race) implements Topic {}
}
