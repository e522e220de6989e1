package io.pivotry.internal.workbench;

import io.pivotry.api.Trait;
import io.pivotry.api.internal.Parts;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.SmallSorter;
import io.pivotry.internal.config.Plugins;
import io.pivotry.internal.plan.PartSpec;
import java.util.List;
import java.util.stream.Stream;

/** Writes the sorters in which {@code verify} tries a part, with built-in parts all around it. */
final class Hosts {
  // The longest ranges that a small sorter gets. It may be quadratic, so few of them are long.
  private static final int SHORT_RANGE = 100;
  private static final int LONG_RANGE = 70_000;

  private Hosts() {}

  /**
   * Returns the bodies of those sorters' blocks.
   *
   * @param largest whether the part is at its limit: its largest k, or a small sorter's longest
   *     range. Neighbours that take O(k) time for each key are then left out.
   */
  static List<String> of(KnownPart part, int pivots, boolean largest) {
    String name =
        (Plugins.isBuiltIn(part.type()) ? PartSpec.BUILT_IN : "") + part.declaration().name();
    String stage = "pivots = " + pivots + ", below = built-in.heap, ";
    return switch (part.kind()) {
      case SAMPLER -> List.of(stage + "sampler = " + name + ", rearranger = built-in.two-pass");
      case REARRANGER ->
          List.of(
              stage + "sampler = { type = built-in.equidistant, gap = 0 }, rearranger = " + name);
      case CLASSIFIER -> {
        boolean sampled = !Parts.has(part.type(), Trait.RANGE_BASED);
        String start =
            stage
                + (sampled && largest ? "sampler = { type = built-in.equidistant, gap = 0 }, " : "")
                + "classifier = "
                + name;
        // One rearranger asks about many keys at once, and the other about one at a time.
        int groups = ((Classifier) part.subject().create(pivots)).maxGroups();
        yield Stream.of("two-pass", groups > 0 ? "permute" : "exchange")
            .limit(largest ? 1 : 2)
            .map(rearranger -> start + ", rearranger = built-in." + rearranger)
            .toList();
      }
      case SHORTCUT -> List.of("use = built-in.branchless-3, before = " + name);
      case PROBE -> {
        // The probe is asked about whole calls, and about the ranges below a stage.
        String choice = "cases = [{ when.data = " + name + ", use = built-in.heap }, { %s }]";
        yield List.of(
            choice.formatted(
                "pivots = 3, below { size = 300, use."
                    + choice.formatted("use = built-in.classic")
                    + " }"));
      }
      case SMALL_SORTER -> {
        int size = ((SmallSorter) part.subject().create(1)).maxSize();
        String host =
            "pivots = 1, sampler = built-in.first, below { size = %s, use = " + name + " }";
        yield List.of(host.formatted(Math.min(size, largest ? LONG_RANGE : SHORT_RANGE)));
      }
    };
  }
}
