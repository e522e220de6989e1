package io.pivotry.internal.workbench;

import io.pivotry.api.Settings;
import io.pivotry.api.internal.Parts;
import io.pivotry.internal.config.Kind;
import io.pivotry.internal.engine.StageParts;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A part as a composition uses it: with its options and its stage's k. */
public record UsedPart(Kind kind, PartSpec spec, int pivots) {
  /** Returns the parts of a plan's top level, without those below it. */
  static List<UsedPart> atTopOf(Plan plan) {
    List<UsedPart> parts = new ArrayList<>();
    plan.before().forEach(shortcut -> parts.add(new UsedPart(Kind.SHORTCUT, shortcut, 1)));
    if (plan instanceof Plan.Stage stage) {
      if (stage.sampler() != null) {
        parts.add(new UsedPart(Kind.SAMPLER, stage.sampler(), stage.pivots()));
      }
      parts.add(new UsedPart(Kind.CLASSIFIER, stage.classifier(), stage.pivots()));
      int groups = StageParts.of(stage).classifier().maxGroups();
      parts.add(
          new UsedPart(
              Kind.REARRANGER, stage.rearranger(), groups > 0 ? groups - 1 : stage.pivots()));
    } else if (plan instanceof Plan.Small small) {
      parts.add(new UsedPart(Kind.SMALL_SORTER, small.sorter(), 1));
    }
    return parts;
  }

  /** Returns the parts of a plan at every level and in every case, the probes too. */
  static Stream<UsedPart> inAllCases(Plan plan) {
    if (plan instanceof Plan.Cases choice) {
      return choice.cases().stream()
          .flatMap(
              each ->
                  Stream.concat(
                      each.when().data().stream().map(probe -> new UsedPart(Kind.PROBE, probe, 1)),
                      inAllCases(each.plan())));
    }
    return Stream.concat(
        atTopOf(plan).stream(),
        plan instanceof Plan.Stage stage ? inAllCases(stage.below()) : Stream.empty());
  }

  /** Returns a plan, then each plan below it. */
  static List<Plan> levels(Plan plan) {
    List<Plan> levels = new ArrayList<>(List.of(plan));
    if (plan instanceof Plan.Stage stage) {
      levels.addAll(levels(stage.below()));
    }
    return levels;
  }

  public String name() {
    return Parts.declaration(spec.type()).name();
  }

  /** Returns the interface that parts of this kind implement. */
  public Class<?> spi() {
    return kind.spi();
  }

  /** Returns the value of each declared option; empty text stands for "not set". */
  public Map<String, String> options() {
    return new TreeMap<>(spec.options());
  }

  public KnownPart known() {
    return new KnownPart(kind, spec.type(), spec::factory);
  }

  public Settings settings() {
    return spec.settings(pivots);
  }

  Object create() {
    return spec.create(settings());
  }
}
