package io.pivotry.bench.internal.experiment.tune;

import io.pivotry.bench.internal.measure.Columns;
import io.pivotry.bench.internal.measure.Ratio;
import io.pivotry.bench.internal.measure.TimingSettings;
import io.pivotry.bench.internal.measure.Workload;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What {@code tune} has found.
 *
 * @param definitions those of the sorter {@code tuned} and of the sorters in its cases
 */
public record Tuning(String definitions, List<Finding> findings) {
  /**
   * How the tuned sorter stands on one workload.
   *
   * @param probes those that say yes to it
   * @param best the composition that the search found for it
   * @param faster whether that has clearly won, and so has a case
   * @param speedup over {@code auto}, in a fresh run; null if nothing was set against that
   * @param overJdk the written sorter's speed over that of {@code Arrays.sort}, in the same run
   * @param warnings the reasons to distrust that run
   */
  public record Finding(
      Workload workload,
      List<String> probes,
      int tried,
      String best,
      boolean faster,
      @Nullable Ratio speedup,
      Ratio overJdk,
      List<String> warnings) {

    /** Returns the columns for programs. */
    public Map<String, @Nullable Object> figures() {
      Map<String, @Nullable Object> figures = new LinkedHashMap<>(Columns.of(workload));
      figures.put("tried", tried);
      figures.put("faster", faster);
      figures.put("sorter", faster ? best : "auto");
      figures.putAll(Columns.of("vs_auto", speedup));
      figures.putAll(Columns.of("vs_jdk", overJdk));
      figures.put("warnings", warnings);
      figures.put("probes", probes);
      return figures;
    }

    /** Returns the verdict on one workload among several. */
    private String line() {
      String outcome =
          (faster ? "has a case" : "left to auto") + ", " + tried + " compositions tried";
      return "%s: %s; tuned ran at %s%s the speed of Arrays.sort."
          .formatted(
              workload,
              tried > 1 ? outcome : "left to auto, as --budget had no time for a search",
              speedup == null ? "" : speedup + " the speed of auto and ",
              overJdk);
    }

    /** Returns the verdict on the only workload. */
    private List<String> lines() {
      return List.of(
          againstAuto(),
          (faster ? "It" : "auto") + " ran at " + overJdk + " the speed of Arrays.sort.");
    }

    private String againstAuto() {
      String among = " of " + tried + " compositions ";
      if (speedup == null) {
        return "auto is as good: none" + among + "was faster.";
      }
      String measured =
          "in a fresh measurement, the best" + among + "ran at " + speedup + " the speed of auto";
      if (faster) {
        return "Faster than auto: " + measured + ".";
      }
      boolean open = speedup.verdict(TimingSettings.DEFAULT.margin()) == Ratio.Verdict.UNDECIDED;
      return "auto is as good"
          + (open ? " as far as measured: " : ": ")
          + measured
          + ", which is no clear gain."
          + (open ? " A larger --budget may decide. That composition is: " + best : "");
    }
  }

  /** Returns whether the config also defines {@code default}. */
  public boolean isDefault() {
    return findings.size() > 1;
  }

  /** Returns the result in words, line by line. */
  public List<String> verdict() {
    return findings.size() > 1
        ? findings.stream().map(Finding::line).toList()
        : findings.get(0).lines();
  }

  public List<String> warnings() {
    return findings.stream().flatMap(each -> each.warnings().stream()).toList();
  }

  /** Returns a config file that defines {@code tuned}, as {@code auto} if nothing beat that. */
  public String config(Map<String, String> machine) {
    List<String> facts =
        machine.entrySet().stream().map(fact -> fact.getKey() + ": " + fact.getValue()).toList();
    String head =
        isDefault()
            ? "default = tuned\n\n"
            : comments(List.of("Tuned on " + findings.get(0).workload() + "."));
    return comments(facts)
        + comments(warnings())
        + "\nsorters {\n"
        + (head + comments(verdict()) + definitions).indent(2).replaceAll("(?m) +$", "")
        + "}\n";
  }

  private static String comments(List<String> lines) {
    return lines.stream()
        .map(line -> "# " + line.replaceAll("\\R", " ") + "\n")
        .collect(Collectors.joining());
  }
}
