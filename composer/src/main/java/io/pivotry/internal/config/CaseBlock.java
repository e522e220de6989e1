package io.pivotry.internal.config;

import io.pivotry.api.spi.Probe;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Condition;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.When;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the keys that only an entry of {@code cases} has. The rest of it is a sorter's block. */
final class CaseBlock {
  static final String NAME = "name";
  static final String WHEN = "when";
  static final String WARM_UP = "warm-up";
  static final String BY_KEYS = "by-keys";
  static final String MIN_SIZE = "min-size";
  static final String MAX_SIZE = "max-size";
  static final String FIRST = "first";
  static final String DATA = "data";

  static final List<String> KEYS = List.of(NAME, WHEN, WARM_UP, BY_KEYS);
  static final List<String> CONDITIONS =
      RecipeReader.concat(
          Stream.of(Condition.values()).map(Condition::key).toList(),
          List.of(MIN_SIZE, MAX_SIZE, FIRST, DATA));

  /** A name is one step of a path. It starts with a letter, as a number there is an index. */
  private static final Pattern VALID_NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

  private static final int MAX_PROBES = 16;

  private CaseBlock() {}

  /** Returns the case of an entry, given the plan that the rest of it describes. */
  static Case read(Node entry, Plan plan, Names names) {
    Node given = entry.get(NAME);
    String name = given == null ? "" : given.text().toLowerCase(Locale.ROOT);
    if (given != null && !VALID_NAME.matcher(name).matches()) {
      throw given.expected("words joined by hyphens, with a letter first");
    }
    return new Case(
        name,
        when(entry.getOrDefault(WHEN, Map.of()), names),
        entry.getOrDefault(WARM_UP, false).flag(),
        entry.getOrDefault(BY_KEYS, true).flag(),
        plan);
  }

  private static When when(Node when, Names names) {
    when.allowOnly(CONDITIONS);
    Map<Condition, List<String>> values = new HashMap<>();
    for (Condition condition : Condition.values()) {
      List<String> chosen =
          items(when, condition.key()).stream()
              .map(value -> value.choice(condition.choices()))
              .toList();
      if (!chosen.isEmpty()) {
        values.put(condition, Stream.of(condition.choices()).filter(chosen::contains).toList());
      }
    }
    int minSize = when.getOrDefault(MIN_SIZE, 0).integer(0, Integer.MAX_VALUE);
    int maxSize = when.getOrDefault(MAX_SIZE, Integer.MAX_VALUE).integer(0, Integer.MAX_VALUE);
    Node first = when.get(FIRST);
    List<Node> probes = items(when, DATA);
    if (probes.size() > MAX_PROBES) {
      throw when.mistake("a case asks at most " + MAX_PROBES + " probes");
    }
    return new When(
        Map.copyOf(values),
        minSize,
        maxSize,
        first == null ? Long.MAX_VALUE : first.integer(1, Integer.MAX_VALUE),
        probes.stream().map(probe -> probe(probe, names)).toList());
  }

  /** Returns the one value of a condition or its several; none if it is absent. */
  private static List<Node> items(Node when, String key) {
    Node values = when.get(key);
    if (values != null && values.items().isEmpty()) {
      throw values.expected("at least one value");
    }
    return values == null ? List.of() : values.items();
  }

  private static PartSpec probe(Node node, Names names) {
    ChosenPart part = ChosenPart.read(Kind.PROBE, node, names);
    part.ask(Probe.class, part.spec().settings(1), node, probe -> probe);
    return part.spec();
  }
}
