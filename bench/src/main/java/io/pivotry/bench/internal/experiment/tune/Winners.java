package io.pivotry.bench.internal.experiment.tune;

import io.pivotry.internal.workbench.SorterSpec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which sorter has won on which kind of input at which size, and the cases that follow from that.
 *
 * <p>A sorter gets all sizes between two at which it has won. Otherwise it reaches halfway, in
 * logarithms, to the next measured size, and by no more than a factor of {@link #REACH}. The rest
 * is left to {@code auto}.
 */
final class Winners {
  private static final int REACH = 2;
  private static final String AUTO = "use = auto";

  private final SorterSpec auto;
  private final Map<Kind, NavigableMap<Integer, SorterSpec>> byKind = new LinkedHashMap<>();

  Winners(SorterSpec auto) {
    this.auto = auto;
  }

  /** Returns the winners on a kind by size, which the caller may change. */
  NavigableMap<Integer, SorterSpec> of(Kind kind) {
    return byKind.computeIfAbsent(kind, key -> new TreeMap<>());
  }

  /** Returns the winners other than {@code auto}. */
  List<SorterSpec> sorters() {
    return byKind.values().stream()
        .flatMap(bySize -> bySize.values().stream())
        .filter(sorter -> !sorter.equals(auto))
        .distinct()
        .toList();
  }

  /** Returns the sorter that has all the cases. */
  SorterSpec sorter() {
    return sorters().isEmpty()
        ? auto
        : auto.catalog().sorter(cases(sorter -> "{ " + sorter + " }"));
  }

  /** Returns the definitions of {@code tuned}, which equals {@link #sorter}, and of its winners. */
  String config() {
    List<SorterSpec> sorters = sorters();
    if (sorters.isEmpty()) {
      return "tuned = auto";
    }
    Function<SorterSpec, String> name = sorter -> "tuned-" + (sorters.indexOf(sorter) + 1);
    return sorters.stream()
        .map(sorter -> definition(name.apply(sorter), sorter.config()))
        .collect(Collectors.joining("", definition("tuned", cases(name)), ""));
  }

  /** Returns what runs a candidate on all calls with these keys, just as its case would. */
  static SorterSpec trial(Kind.Keys keys, SorterSpec candidate) {
    if (candidate.equals(candidate.catalog().sorter("auto"))) {
      return candidate;
    }
    List<String> cases = new ArrayList<>();
    keys.calls()
        .forEach(
            (type, call) -> {
              if (candidate.takes(type)) {
                cases.add("when { " + call + " }, use { " + candidate + " }");
              }
            });
    cases.add(AUTO);
    return candidate.catalog().sorter(list(cases));
  }

  private String cases(Function<SorterSpec, String> name) {
    List<String> cases = new ArrayList<>();
    for (Kind.Keys keys : byKind.keySet().stream().map(Kind::keys).distinct().toList()) {
      for (var call : keys.calls().entrySet()) {
        String choice = list(bySize(keys, call.getKey(), name));
        if (!choice.equals(AUTO)) {
          cases.add("when { " + call.getValue() + " }\n" + choice);
        }
      }
    }
    cases.add(AUTO);
    return list(cases);
  }

  /** Returns a case for each span of sizes in which some kind has a winner, then {@code auto}. */
  private List<String> bySize(Kind.Keys keys, Class<?> type, Function<SorterSpec, String> name) {
    List<Kind> kinds = byKind.keySet().stream().filter(kind -> kind.keys().equals(keys)).toList();
    List<String> cases = new ArrayList<>();
    String choice = AUTO;
    int from = 0;
    for (int size : changes(kinds)) {
      Map<Kind, String> uses = new LinkedHashMap<>();
      for (Kind kind : kinds) {
        SorterSpec sorter = at(of(kind), size);
        if (sorter != null) {
          uses.put(kind, sorter.equals(auto) || !sorter.takes(type) ? AUTO : use(sorter, name));
        }
      }
      String next = choice(uses, auto.reached(type).probes());
      if (!next.equals(choice)) {
        if (!choice.equals(AUTO)) {
          cases.add("when { min-size = %s, max-size = %s }, %s".formatted(from, size - 1, choice));
        }
        choice = next;
        from = size;
      }
    }
    cases.add(AUTO);
    return cases;
  }

  /** Returns the sizes at which a winner's reach may begin, or be over. */
  private NavigableSet<Integer> changes(List<Kind> kinds) {
    NavigableSet<Integer> sizes = new TreeSet<>();
    for (Kind kind : kinds) {
      for (int size : of(kind).keySet()) {
        Integer next = of(kind).higherKey(size);
        sizes.addAll(List.of(Math.max(2, size / REACH), size * REACH + 1));
        if (next != null) {
          sizes.add(halfway(size, next) + 1);
        }
      }
    }
    return sizes;
  }

  static int halfway(int smaller, int larger) {
    return (int) Math.sqrt((double) smaller * larger);
  }

  /** Returns the sorter for a size; null if a kind was not met anywhere near or around it. */
  private @Nullable SorterSpec at(NavigableMap<Integer, SorterSpec> bySize, int size) {
    var below = bySize.floorEntry(size);
    var above = bySize.ceilingEntry(size);
    boolean between = below != null && above != null;
    if (below != null && above != null && below.getValue().equals(above.getValue())) {
      return below.getValue();
    }
    var nearest =
        below != null && (above == null || size <= halfway(below.getKey(), above.getKey()))
            ? below
            : above;
    if (nearest != null && size >= nearest.getKey() / REACH && size <= nearest.getKey() * REACH) {
      return nearest.getValue();
    }
    return between ? auto : null;
  }

  /** Cold vector code is very slow, so {@code auto} stands in until it has been warmed up. */
  private static String use(SorterSpec sorter, Function<SorterSpec, String> name) {
    String use = "use = " + name.apply(sorter);
    return sorter.needsWarmUp() ? list(List.of("warm-up = true, " + use, AUTO)) : use;
  }

  /**
   * Returns the choice among the kinds of one size. Data for which {@code auto} has a case of its
   * own stays with {@code auto}, unless some input was like that.
   */
  private static String choice(Map<Kind, String> uses, List<String> probesOfAuto) {
    if (uses.values().stream().allMatch(AUTO::equals)) {
      return AUTO;
    }
    List<String> unmet = new ArrayList<>(probesOfAuto);
    uses.keySet().forEach(kind -> unmet.removeAll(kind.probes()));
    List<String> cases = new ArrayList<>(byData(uses));
    if (!unmet.isEmpty()) {
      cases.add(0, "when.data = " + unmet + ", " + AUTO);
    }
    return list(cases);
  }

  /** Returns cases that ask one probe after another, until the kinds that are left agree. */
  private static List<String> byData(Map<Kind, String> uses) {
    if (distinct(uses) == 1) {
      return List.of(uses.values().iterator().next());
    }
    // Kinds differ in some probe, so there is one that splits them.
    String probe =
        uses.keySet().stream()
            .flatMap(kind -> kind.probes().stream())
            .filter(each -> !where(uses, each, false).isEmpty())
            .min(
                Comparator.comparingLong(
                    each -> distinct(where(uses, each, true)) + distinct(where(uses, each, false))))
            .orElseThrow();
    List<String> cases = new ArrayList<>(byData(where(uses, probe, false)));
    cases.add(0, "when.data = " + probe + ", " + list(byData(where(uses, probe, true))));
    return cases;
  }

  private static Map<Kind, String> where(Map<Kind, String> uses, String probe, boolean answer) {
    Map<Kind, String> some = new LinkedHashMap<>(uses);
    some.keySet().removeIf(kind -> kind.probes().contains(probe) != answer);
    return some;
  }

  private static long distinct(Map<Kind, String> uses) {
    return uses.values().stream().distinct().count();
  }

  /** Returns the key {@code cases} with these bodies, or the body itself if it is the only one. */
  private static String list(Collection<String> bodies) {
    if (bodies.size() == 1) {
      return bodies.iterator().next();
    }
    return bodies.stream()
        .map(body -> body.contains("\n") ? "{\n" + body.indent(2) + "}" : "{ " + body + " }")
        .map(block -> block.indent(2))
        .collect(Collectors.joining("", "cases = [\n", "]"));
  }

  private static String definition(String name, String body) {
    return name + " {\n" + body.indent(2) + "}\n";
  }
}
