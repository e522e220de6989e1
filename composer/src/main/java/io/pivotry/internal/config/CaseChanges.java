package io.pivotry.internal.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import io.pivotry.ConfigException;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Mode;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Applies the settings whose paths name a case, such as {@code cases.short.when.max-size}. They
 * reach every case of that name, at any depth.
 */
final class CaseChanges {
  static final String CASES = "cases";

  /** The value that stands for HOCON's null, which removes a case or a condition. */
  static final String REMOVED = "null";

  /** For each name, the values by the rest of their paths. An empty rest is the case itself. */
  private final Map<String, Map<String, Node>> byName = new LinkedHashMap<>();

  private final SetBlock set;
  private final Names names;
  private final Function<ConfigValue, Recipe> reader;

  CaseChanges(
      Map<String, Node> settings, SetBlock set, Names names, Function<ConfigValue, Recipe> reader) {
    this.set = set;
    this.names = names;
    this.reader = reader;
    settings.forEach(
        (path, value) -> {
          if (isPath(path)) {
            String[] steps = path.split("\\.", 3);
            byName
                .computeIfAbsent(steps[1], name -> new LinkedHashMap<>())
                .put(steps.length > 2 ? steps[2] : "", value);
          }
        });
  }

  static boolean isPath(String path) {
    return path.startsWith(CASES + ".");
  }

  Plan applyTo(Plan plan) {
    List<String> known =
        plan.allCases().stream()
            .map(Case::name)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    for (String name : byName.keySet()) {
      if (known.isEmpty()) {
        throw new ConfigException("no case of this sorter has a name, so none is '" + name + "'");
      } else if (!known.contains(name)) {
        throw new Node(ConfigValueFactory.fromAnyRef(name), CASES).unknown("case", name, known);
      }
    }
    return byName.isEmpty()
        ? plan
        : plan.editCases(
            each -> byName.containsKey(each.name()) ? edit(each, byName.get(each.name())) : each);
  }

  private @Nullable Case edit(Case each, Map<String, Node> changes) {
    Map<String, Node> inPlan = new LinkedHashMap<>(changes);
    if (inPlan.remove("") != null) {
      return null;
    }
    Config head = ConfigFiles.read(String.join(", ", RecipeWriter.conditions(each)), Node.INLINE);
    for (var change : changes.entrySet()) {
      String path = change.getKey();
      if (CaseBlock.KEYS.contains(path.replaceFirst("\\..*", ""))) {
        ConfigValue value = Objects.requireNonNull(inPlan.remove(path)).value();
        head = head.withoutPath(path);
        head =
            REMOVED.equals(value.unwrapped())
                ? head
                : head.withValue(path, ConfigValueFactory.fromAnyRef(value.unwrapped()));
      }
    }
    Node use = inPlan.remove("use");
    Plan plan =
        use == null
            ? each.plan()
            : reader.apply(ConfigValueFactory.fromAnyRef(use.value().unwrapped())).plan();
    plan = set.with(inPlan).applyTo(new Recipe(plan, Mode.UNROLL), any -> true).plan();
    head = head.withValue(CaseBlock.NAME, ConfigValueFactory.fromAnyRef(each.name()));
    return CaseBlock.read(new Node(head.root(), CASES + "." + each.name()), plan, names);
  }
}
