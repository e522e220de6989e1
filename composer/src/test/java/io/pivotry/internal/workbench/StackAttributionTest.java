package io.pivotry.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.api.internal.CostMeter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("jdk")
class StackAttributionTest {

  @Test
  void everyComparisonIsPutDownToThePartThatMadeIt() {
    SorterSpec sorter =
        SorterCatalog.builtIn()
            .sorter(
                """
        before = [runs], pivots = 2, sampler = equidistant, rearranger = exchange, specialize = off
        below.size = 60
        below.use { pivots = 1, sampler = ninther, rearranger = lomuto, below { size = 8, use = heap } }
        """);
    Map<String, String> expected =
        Map.of(
            "RunsShortcut",
            "shortcuts",
            "FixedRankSampler",
            "stage 1 sampling",
            "ExchangeRearranger",
            "stage 1 partitioning",
            "NintherSampler",
            "stage 2 sampling",
            "LomutoRearranger",
            "stage 2 partitioning",
            "HeapSorter",
            "small sorter");
    Map<String, Set<String>> seen = new TreeMap<>();
    CostMeter meter =
        new CostMeter() {
          @Override
          public void access(long cell) {
            List<String> frames = new ArrayList<>();
            StackWalker.getInstance()
                .forEach(
                    frame -> frames.add(0, frame.getClassName() + "." + frame.getMethodName()));
            expected.keySet().stream()
                .filter(part -> frames.toString().contains("." + part + "."))
                .forEach(
                    part ->
                        seen.computeIfAbsent(part, key -> new TreeSet<>())
                            .add(StackAttribution.name(StackAttribution.slot(frames))));
          }
        };
    sorter.count(new Random(1).longs(150).toArray(), 0, 150, meter);

    assertThat(seen).containsOnlyKeys(expected.keySet());
    seen.forEach((part, names) -> assertThat(names).as(part).containsExactly(expected.get(part)));
    assertThat(StackAttribution.name(StackAttribution.slot(List.of("a.B.c"))))
        .isEqualTo("outside the stages");
  }
}
