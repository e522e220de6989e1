package io.pivotry.internal.config;

import com.typesafe.config.ConfigValueFactory;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import java.util.ArrayList;
import java.util.List;

/** Reads the key {@code before}, and knows what its short form {@code patterns} stands for. */
final class Shortcuts {
  private static final int MAX_SHORTCUTS = 16;

  private Shortcuts() {}

  /** Reads a list of shortcuts, or a single one. */
  static List<PartSpec> read(Node before, Names names) {
    if (before.items().size() > MAX_SHORTCUTS) {
      throw before.expected("at most " + MAX_SHORTCUTS + " shortcuts");
    }
    List<PartSpec> shortcuts = new ArrayList<>();
    ChosenPart everyRange = null;
    for (Node item : before.items()) {
      ChosenPart part = ChosenPart.read(Kind.SHORTCUT, item, names);
      if (part.ask(Shortcut.class, part.spec().settings(1), item, Shortcut::everyRange)) {
        everyRange = part;
      } else if (everyRange != null) {
        throw item.mistake(
            everyRange + " is asked about every range, so it must come after " + part);
      }
      shortcuts.add(part.spec());
    }
    return List.copyOf(shortcuts);
  }

  /**
   * Applies {@code patterns} to each case of a plan. False removes its shortcuts. True gives a plan
   * that has none {@code runs} and {@code outliers}, and {@code counting-sort} if it has a
   * range-based stage.
   */
  static Plan withPatterns(Plan plan, boolean patterns, Names names) {
    return plan.mapCases(
        each ->
            !patterns
                ? each.withBefore(List.of())
                : each.before().isEmpty() ? each.withBefore(usualFor(each, names)) : each);
  }

  private static List<PartSpec> usualFor(Plan plan, Names names) {
    return read(new Node(ConfigValueFactory.fromAnyRef(usualNames(plan)), ""), names.builtIn());
  }

  /** Returns whether a plan has just the shortcuts that {@code patterns = true} would give it. */
  static boolean areUsual(Plan plan) {
    return plan.before().stream().allMatch(part -> Plugins.isBuiltIn(part.type()))
        && plan.before().stream().map(RecipeWriter::value).toList().equals(usualNames(plan));
  }

  private static List<String> usualNames(Plan plan) {
    for (Plan level = plan; level instanceof Plan.Stage stage; level = stage.below()) {
      if (stage.sampler() == null) {
        return List.of("runs", "outliers", "counting-sort");
      }
    }
    return List.of("runs", "outliers");
  }
}
