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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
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
  private static final List<String> CASE_KEYS = concat(KEYS, CaseBlock.KEYS);

  // The defaults of "below". Insertion sort gets only ranges on which it is not slow.
  private static final int SMALL_SIZE = 16;
  private static final int INSERTION_LIMIT = 64;
  private static final int STAGE_SIZE = 500;

  /** Those of the block being read, which may be a preset's. */
  private Names names;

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
   * @param known what substitutions in an inline block refer to
   * @param budget counts the work, which names and inline blocks can multiply
   */
  RecipeReader(Names names, Config known, Budget budget) {
    this.names = names;
    this.known = known;
    this.budget = budget;
  }

  /** Returns whether text is the body of a block and not a name. */
  static boolean isSpec(String text) {
    return SPEC.matcher(text).find();
  }

  /** Reads a sorter that must take input of any size. */
  Recipe whole(Node node) {
    return whole(
        read(node), node.isBlock() ? node : names.defined().getOrDefault(node.text(), node));
  }

  static Recipe whole(Sorting sorting, Node at) {
    sorting.limit().requireCaseFor(Integer.MAX_VALUE, at);
    if (sorting.maxSize() < Integer.MAX_VALUE) {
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

  /** Reads a sorter with other names in force. */
  private Sorting readWith(Names scope, Node node) {
    Names outer = names;
    names = scope;
    try {
      return read(node);
    } finally {
      names = outer;
    }
  }

  private Sorting named(Node node) {
    String name = node.text().toLowerCase(Locale.ROOT);
    Node definition = names.definition(name);
    if (names.isSmallSorter(name)) {
      return small(node);
    } else if (definition == null) {
      return preset(node, Names.withoutPrefix(name));
    }
    if (open.contains(name)) {
      throw node.mistake("sorters form a cycle: " + String.join(" -> ", open) + " -> " + name);
    }
    return follow(node, definition, names);
  }

  /** Reads the definition that a name leads to. */
  private Sorting follow(Node name, Node definition, Names scope) {
    open.add(name.text().toLowerCase(Locale.ROOT));
    if (open.size() > MAX_ALIASES) {
      throw name.mistake("a name leads through at most " + MAX_ALIASES + " others");
    }
    budget.spendOnName(definition.value());
    Sorting sorting = readWith(scope, definition);
    open.remove(open.size() - 1);
    return sorting;
  }

  private Sorting preset(Node node, String name) {
    if (name.equals(Catalog.AUTO) && !names.affectAuto()) {
      return new Sorting(AutoRecipe.get());
    }
    Node definition = Presets.SORTERS.get(name);
    if (definition == null) {
      SortedSet<String> sorters = new TreeSet<>(Presets.SORTERS.keySet());
      sorters.addAll(names.defined().keySet());
      throw node.unknown(
          "sorter",
          node.text(),
          concat(List.copyOf(sorters), List.copyOf(names.parts(Kind.SMALL_SORTER).keySet())));
    }
    return follow(node, definition, names.builtIn());
  }

  private Sorting small(Node node) {
    ChosenPart part = ChosenPart.read(Kind.SMALL_SORTER, node, names);
    int maxSize = part.ask(SmallSorter.class, part.spec().settings(1), node, SmallSorter::maxSize);
    return new Sorting(
        new Recipe(new Plan.Small(List.of(), part.spec()), Mode.UNROLL),
        new SizeLimit(maxSize, part.spec().name()));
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
    Recipe tuned = tuned(base.recipe(), block);
    Node set = block.get("set");
    return set == null
        ? new Sorting(tuned, base.limit())
        : set(tuned, set, SettingPaths.read(set, names.registry(), false), each -> true);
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
    List<SizeLimit> limits = new ArrayList<>();
    for (Node entry : list.items()) {
      budget.spend(Budget.Limit.STAGES, 1);
      Sorting sorting = block(entry, CASE_KEYS);
      refuseOtherMode(entry, block);
      cases.add(CaseBlock.read(entry, sorting.recipe().plan(), names));
      limits.add(sorting.limit());
    }
    choices--;
    return new Sorting(
        new Recipe(new Plan.Cases(List.copyOf(cases)), Mode.UNROLL),
        CaseCoverage.of(list, cases, limits, names.builtInOnly()));
  }

  /** Applies the {@link #TUNING_KEYS} of a block, except for {@code set}. */
  private Recipe tuned(Recipe base, Node block) {
    Plan plan = base.plan();
    Node patterns = block.get("patterns");
    // Below a stage, 'patterns' has no effect: the outermost holds for the whole composition.
    if (patterns != null) {
      Plan changed = Shortcuts.withPatterns(plan, patterns.flag(), names);
      plan = stages == 0 ? changed : plan;
    }
    Node before = block.get("before");
    if (before != null) {
      plan = plan.withBefore(Shortcuts.read(before, names));
    }
    return new Recipe(plan, mode(block, base.mode()));
  }

  /** Makes changes, as {@link SetBlock#applyTo} describes, and checks the result as a whole. */
  Sorting set(Recipe recipe, Node block, Map<String, Node> settings, Predicate<Plan> needed) {
    Recipe changed =
        new SetBlock(block, settings, names, value -> reread(value).recipe())
            .applyTo(recipe, needed);
    try {
      return new Sorting(changed, reread(RecipeEditor.blockOf(changed.plan()).root()).limit());
    } catch (ConfigException e) {
      throw block.mistake(String.valueOf(e.getMessage()), e.getCause());
    }
  }

  /** Reads what {@code set} has made of a sorter, which stands on its own. */
  private Sorting reread(ConfigValue value) {
    int stagesAbove = stages;
    int choicesAbove = choices;
    stages = 0;
    choices = 0;
    try {
      return read(new Node(value, ""));
    } finally {
      stages = stagesAbove;
      choices = choicesAbove;
    }
  }

  private static Mode mode(Node block, Mode fallback) {
    return mode(block.getOrDefault("specialize", fallback.name()));
  }

  static Mode mode(Node specialize) {
    return Mode.valueOf(specialize.choice("off", "isolate", "unroll").toUpperCase(Locale.ROOT));
  }

  private Plan stage(Node block) {
    if (++stages > MAX_STAGES) {
      throw block.mistake("a composition has at most " + MAX_STAGES + " stages");
    }
    StageBlock parts = new StageBlock(block, names);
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
    Sorting next =
        below.isBlock() && below.get("use") == null ? readWith(names.builtIn(), use) : read(use);
    stages--;
    refuseOtherMode(use, block);
    refuseOtherPatterns(use, block);

    next.limit().requireCaseFor(Math.max(2, Math.max(size, tooSmall)), use);
    if (sizeNode == null) {
      size =
          next.recipe().plan().alternatives().stream().allMatch(Plan.Small.class::isInstance)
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

  /** A recipe, and the largest range that it takes. */
  record Sorting(Recipe recipe, SizeLimit limit) {
    Sorting(Recipe recipe) {
      this(recipe, SizeLimit.NONE);
    }

    int maxSize() {
      return limit.maxSize();
    }

    String name() {
      return limit.smallSorter();
    }
  }
}
