package io.pivotry.internal.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import io.pivotry.ConfigException;
import io.pivotry.api.spi.SmallSorter;
import io.pivotry.internal.auto.AutoRecipe;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Mode;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the name or block of one sorter into a valid recipe. For one use. */
final class RecipeReader {
  /** The most stages above one another in a composition. */
  static final int MAX_STAGES = 16;

  private static final Pattern SPEC = Pattern.compile("[=:{]");
  private static final int MAX_ALIASES = 64;
  static final List<String> STAGE_KEYS =
      List.of("pivots", "sampler", "classifier", "rearranger", "below");

  /** The keys that change a sorter, however the rest of its block describes it. */
  private static final List<String> TUNING_KEYS =
      List.of("before", "patterns", "set", "specialize");

  private static final List<String> KEYS =
      concat(concat(STAGE_KEYS, List.of("use", "cases")), TUNING_KEYS);
  private static final List<String> CASE_KEYS =
      concat(KEYS, List.of(CaseBlock.WHEN, CaseBlock.WARM_UP));

  // The defaults of "below". Insertion sort gets only ranges on which it is not slow.
  private static final int SMALL_SIZE = 16;
  private static final int INSERTION_LIMIT = 64;
  private static final int STAGE_SIZE = 500;

  private final PartRegistry registry;
  private final Map<String, Node> sorters;
  private final Config known;
  private final Budget budget;

  /** The names that lead to the block being read. */
  private final List<String> open = new ArrayList<>();

  // How many stages, blocks given as strings, and lists of cases lead to it.
  private int stages;
  private int specs;
  private int choices;

  /**
   * Prepares to read a sorter.
   *
   * @param sorters the definitions that names refer to
   * @param known what substitutions in an inline block refer to
   * @param budget counts the work, which names and inline blocks can multiply
   */
  RecipeReader(PartRegistry registry, Map<String, Node> sorters, Config known, Budget budget) {
    this.registry = registry;
    this.sorters = sorters;
    this.known = known;
    this.budget = budget;
  }

  /** Returns whether text is the body of a block and not a name. */
  static boolean isSpec(String text) {
    return SPEC.matcher(text).find();
  }

  /** Reads a sorter that must take input of any size. */
  Recipe whole(Node node) {
    Sorting sorting = read(node);
    if (sorting.maxSize() < Integer.MAX_VALUE) {
      Node at = node.isBlock() ? node : sorters.getOrDefault(node.text(), node);
      throw at.mistake(
          "small sorter '%s' takes at most %s keys, so it can only stand in 'below'"
              .formatted(sorting.name(), sorting.maxSize()));
    }
    return sorting.recipe();
  }

  private Sorting read(Node node) {
    if (node.isBlock()) {
      return block(node, KEYS);
    }
    if (node.value().valueType() == ConfigValueType.LIST) {
      throw node.expected("the name or block of a sorter");
    }
    return isSpec(node.text()) ? spec(node) : named(node);
  }

  private Sorting spec(Node node) {
    if (++specs > 2 * MAX_ALIASES) {
      throw new Budget.Exceeded("blocks given as strings form a cycle or are nested too deeply");
    }
    try {
      Config body =
          Substitutions.resolve(ConfigFiles.read(node.text(), Node.INLINE, budget), known, budget);
      Sorting sorting = block(new Node(body.root(), ""), KEYS);
      specs--;
      return sorting;
    } catch (ConfigException e) {
      throw node.mistake(String.valueOf(e.getMessage()), e.getCause());
    }
  }

  private Sorting named(Node node) {
    String name = node.text().toLowerCase(Locale.ROOT);
    if (name.equals(Catalog.AUTO)) {
      return new Sorting(AutoRecipe.get());
    }
    if (registry.of(Kind.SMALL_SORTER).containsKey(name)) {
      return small(node);
    }
    Node definition = sorters.get(name);
    if (definition == null) {
      List<String> names = new ArrayList<>(sorters.keySet());
      names.addAll(registry.of(Kind.SMALL_SORTER).keySet());
      throw node.unknown("sorter", node.text(), names);
    }
    if (open.contains(name)) {
      throw node.mistake("sorters form a cycle: " + String.join(" -> ", open) + " -> " + name);
    }
    open.add(name);
    if (open.size() > MAX_ALIASES) {
      throw node.mistake("a name leads through at most " + MAX_ALIASES + " others");
    }
    budget.spendOnName(definition.value());
    Sorting sorting = read(definition);
    open.remove(name);
    return sorting;
  }

  private Sorting small(Node node) {
    ChosenPart part = ChosenPart.read(Kind.SMALL_SORTER, node, registry);
    int maxSize = part.ask(SmallSorter.class, part.settings(1), node, SmallSorter::maxSize);
    return new Sorting(
        new Recipe(new Plan.Small(List.of(), part.spec()), Mode.UNROLL),
        maxSize,
        part.spec().name());
  }

  private Sorting block(Node block, List<String> keys) {
    if (block.get(ChosenPart.TYPE) != null && block.get("pivots") == null && keys.equals(KEYS)) {
      return small(block);
    }
    block.allowOnly(keys);
    Node use = block.get("use");
    Node cases = block.get("cases");
    Sorting base;
    if (use != null) {
      refuseBeside("use", block, concat(STAGE_KEYS, List.of("cases")));
      base = read(use);
    } else if (cases != null) {
      refuseBeside("cases", block, STAGE_KEYS);
      base = cases(cases, block);
    } else {
      base = new Sorting(new Recipe(stage(block), Mode.UNROLL));
    }
    return new Sorting(tuned(base.recipe(), block), base.maxSize(), base.name());
  }

  private static void refuseBeside(String key, Node block, List<String> others) {
    for (String other : others) {
      Node stray = block.get(other);
      if (stray != null) {
        throw stray.mistake(
            "only 'before', 'patterns', 'set' and 'specialize' can stand beside '%s'; to change a part, write set { %s = ... }"
                .formatted(key, other.equals("cases") ? "pivots" : other));
      }
    }
  }

  private Sorting cases(Node list, Node block) {
    if (list.items().isEmpty()) {
      throw list.expected("at least one case");
    } else if (++choices > MAX_STAGES) {
      throw list.mistake("cases are nested at most " + MAX_STAGES + " deep");
    }
    List<Case> cases = new ArrayList<>();
    List<Sorting> sortings = new ArrayList<>();
    for (Node entry : list.items()) {
      budget.spend(Budget.Limit.STAGES, 1);
      Sorting sorting = block(entry, CASE_KEYS);
      refuseOtherMode(entry, block);
      cases.add(CaseBlock.read(entry, sorting.recipe().plan()));
      sortings.add(sorting);
    }
    choices--;
    Sorting narrowest = Collections.min(sortings, Comparator.comparingInt(Sorting::maxSize));
    return new Sorting(
        new Recipe(new Plan.Cases(List.copyOf(cases)), Mode.UNROLL),
        narrowest.maxSize(),
        narrowest.name());
  }

  /** Applies the {@link #TUNING_KEYS} of a block. */
  private Recipe tuned(Recipe base, Node block) {
    Plan plan = base.plan();
    Node patterns = block.get("patterns");
    // Below a stage, 'patterns' has no effect: the outermost holds for the whole composition.
    if (patterns != null) {
      Plan changed = Shortcuts.withPatterns(plan, patterns.flag());
      plan = stages == 0 ? changed : plan;
    }
    Node before = block.get("before");
    if (before != null) {
      plan = plan.withBefore(Shortcuts.read(before, registry));
    }
    Recipe recipe = new Recipe(plan, mode(block, base.mode()));
    Node set = block.get("set");
    return set == null
        ? recipe
        : setBlock(set, SettingPaths.read(set, registry, false)).applyTo(recipe, each -> true);
  }

  SetBlock setBlock(Node block, Map<String, Node> settings) {
    return new SetBlock(block, settings, registry, this::reread);
  }

  /** Reads what {@code set} has made of a sorter, which stands on its own. */
  private Recipe reread(ConfigValue value) {
    int above = stages;
    stages = 0;
    Recipe recipe = read(new Node(value, "")).recipe();
    stages = above;
    return recipe;
  }

  private static Mode mode(Node block, Mode fallback) {
    String mode =
        block.getOrDefault("specialize", fallback.name()).choice("off", "isolate", "unroll");
    return Mode.valueOf(mode.toUpperCase(Locale.ROOT));
  }

  private Plan stage(Node block) {
    if (++stages > MAX_STAGES) {
      throw block.mistake("a composition has at most " + MAX_STAGES + " stages");
    }
    StageBlock parts = new StageBlock(block, registry);
    Node below = block.getOrDefault("below", Map.of());
    if (below.isBlock()) {
      below.allowOnly(List.of("size", "use"));
    }
    Node sizeNode = below.get("size");
    int size = sizeNode == null ? 0 : sizeNode.integer(0, Integer.MAX_VALUE);
    // Ranges too small for the sample go below as well, whatever the size says.
    int tooSmall = parts.minSize() - 1;
    String fallback = Math.max(size, tooSmall) <= INSERTION_LIMIT ? "insertion" : "branchless-3";
    Node use = below.isBlock() ? below.getOrDefault("use", fallback) : below;
    Sorting next = read(use);
    stages--;
    refuseOtherMode(use, block);
    refuseOtherPatterns(use, block);

    if (sizeNode == null) {
      size =
          next.recipe().plan().flatCases().stream()
                  .allMatch(each -> each.plan() instanceof Plan.Small)
              ? Math.min(SMALL_SIZE, next.maxSize())
              : (int) Math.min(Math.max(STAGE_SIZE, 2L * tooSmall), next.maxSize());
    } else if (size > next.maxSize()) {
      throw sizeNode.expected(
          "at most " + next.maxSize() + " for small sorter '" + next.name() + "'");
    }
    if (tooSmall > next.maxSize()) {
      throw use.mistake(
          "the sampler needs %s keys and leaves smaller ranges to '%s', which takes at most %s"
              .formatted(parts.minSize(), next.name(), next.maxSize()));
    }
    Plan.Stage stage = parts.above(size, next.recipe().plan());
    budget.spendOnStage(stage.sampler() == null ? 1 : stage.pivots());
    return stage;
  }

  /** Refuses a mode in an inline block that its outer block would override. */
  private static void refuseOtherMode(Node inner, Node outer) {
    Node specialize = inner.get("specialize");
    if (specialize != null && mode(inner, Mode.UNROLL) != mode(outer, Mode.UNROLL)) {
      throw specialize.mistake("holds for all stages; set it in the outermost block");
    }
  }

  private static void refuseOtherPatterns(Node inner, Node outer) {
    Node patterns = inner.get("patterns");
    if (patterns != null && patterns.flag() != outer.getOrDefault("patterns", false).flag()) {
      throw patterns.mistake(
          "holds for all stages; set it in the outermost block, or use 'before' here");
    }
  }

  static List<String> concat(List<String> some, List<String> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }

  /**
   * A recipe, the size of the largest range it takes, and the small sorter that limits that size.
   */
  private record Sorting(Recipe recipe, int maxSize, String name) {
    Sorting(Recipe recipe) {
      this(recipe, Integer.MAX_VALUE, "");
    }
  }
}
