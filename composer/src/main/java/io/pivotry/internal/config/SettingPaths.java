package io.pivotry.internal.config;

import static io.pivotry.internal.config.RecipeReader.concat;
import static java.util.stream.Collectors.joining;

import com.typesafe.config.ConfigObject;
import io.pivotry.api.internal.Parts;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;

/** Reads a block whose keys are paths into a sorter, as under {@code set} and {@code vary}. */
public final class SettingPaths {
  /** At the start of a path, this names the innermost stage, however many there are. */
  static final String LAST = "last";

  private static final List<String> STAGE_KEYS = concat(RecipeReader.STAGE_KEYS, List.of("before"));
  private static final List<String> TOP_KEYS =
      concat(STAGE_KEYS, List.of("specialize", "patterns", LAST, CaseChanges.CASES));

  /** The keys of a case that a block of changes to it may have, besides {@code when}. */
  private static final List<String> CASE_KEYS =
      concat(STAGE_KEYS, List.of("use", "patterns", LAST, CaseBlock.WARM_UP, CaseBlock.BY_KEYS));

  private final PartRegistry registry;
  private final boolean lists;
  private final Map<String, Node> settings = new LinkedHashMap<>();

  private SettingPaths(PartRegistry registry, boolean lists) {
    this.registry = registry;
    this.lists = lists;
  }

  /**
   * Returns what a block sets, by path and in the order of its lines.
   *
   * @param lists whether each setting has a list of values. If not, a block with a {@code type} is
   *     a whole part, and not several settings.
   */
  public static Map<String, Node> read(Node block, PartRegistry registry, boolean lists) {
    SettingPaths paths = new SettingPaths(registry, lists);
    paths.collect(block, "", TOP_KEYS);
    return paths.settings;
  }

  private void collect(Node block, String prefix, List<String> keys) {
    block.allowOnly(keys);
    for (var entry : block.entriesInFileOrder()) {
      collectEntry(entry.getValue(), prefix, entry.getKey().toLowerCase(Locale.ROOT));
    }
  }

  private void collectEntry(Node node, String prefix, String key) {
    Node own = node.get(PartsWithOptions.OWN);
    if (key.equals(CaseChanges.CASES)) {
      node.entriesAndNulls().forEach(this::collectCase);
    } else if (own != null) {
      collectEntry(new Node(own.value(), node.path()), prefix, key);
      ConfigObject options = ((ConfigObject) node.value()).withoutKey(PartsWithOptions.OWN);
      collectEntry(new Node(options, node.path()), prefix, key);
    } else if (node.isBlock() && (lists || node.get(ChosenPart.TYPE) == null)) {
      collect(node, prefix + key + ".", keysIn(key, node));
    } else if (key.equals(LAST)) {
      throw node.expected("settings of the last stage, as in last.below.size");
    } else {
      settings.put(prefix + key, node);
    }
  }

  /** Collects the changes to the case of one name. Null, alone or as a list of one, removes it. */
  private void collectCase(String name, Node changes) {
    String path = CaseChanges.CASES + "." + name.toLowerCase(Locale.ROOT);
    if (!changes.isBlock()) {
      if (changes.items().size() != 1 || !changes.items().get(0).isNull()) {
        throw changes.expected("null, or settings of the case, as in " + path + ".when.max-size");
      }
      settings.put(path, changes.items().get(0).nullAsText());
      return;
    }
    changes.allowOnly(concat(CASE_KEYS, List.of(CaseBlock.WHEN)));
    for (var entry : changes.entriesInFileOrder()) {
      String key = entry.getKey().toLowerCase(Locale.ROOT);
      Node value = entry.getValue();
      if (key.equals(CaseBlock.WHEN)) {
        value.allowOnly(CaseBlock.CONDITIONS);
        value
            .entriesAndNulls()
            .forEach(
                (condition, given) ->
                    settings.put(
                        path + ".when." + condition.toLowerCase(Locale.ROOT), given.nullAsText()));
      } else if (key.equals("use")) {
        settings.put(path + ".use", value);
      } else {
        collectEntry(value, path + ".", key);
      }
    }
  }

  private List<String> keysIn(String key, Node node) {
    return switch (key) {
      case LAST -> STAGE_KEYS;
      case "below" -> List.of("size", "use");
      case "use" -> concat(STAGE_KEYS, options(Kind.SMALL_SORTER));
      case "sampler", "classifier", "rearranger" ->
          options(Kind.valueOf(key.toUpperCase(Locale.ROOT)));
      default -> throw node.expected("a value or a list of values");
    };
  }

  private List<String> options(Kind kind) {
    TreeSet<String> options = new TreeSet<>(List.of(ChosenPart.TYPE));
    for (Class<?> part : registry.of(kind).values()) {
      options.addAll(Parts.withDefaults(part, Map.of()).keySet());
    }
    return List.copyOf(options);
  }

  /** Returns a setting with its value as it is written in a config file. */
  public static String describe(Map.Entry<?, ?> setting) {
    return setting.getKey() + " = " + text(setting.getValue());
  }

  private static String text(Object value) {
    if (value instanceof Map<?, ?> block) {
      return block.entrySet().stream()
          .map(SettingPaths::describe)
          .sorted(
              Comparator.comparing((String entry) -> !entry.startsWith("type ="))
                  .thenComparing(Comparator.naturalOrder()))
          .collect(joining(", ", "{ ", " }"));
    }
    return value instanceof List<?> list
        ? list.stream().map(SettingPaths::text).collect(joining(", ", "[", "]"))
        : String.valueOf(value);
  }
}
