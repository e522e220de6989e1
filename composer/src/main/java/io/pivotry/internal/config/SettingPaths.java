package io.pivotry.internal.config;

import static io.pivotry.internal.config.RecipeReader.concat;

import com.typesafe.config.ConfigObject;
import io.pivotry.api.internal.Parts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;

/** Reads a block whose keys are paths into a sorter, as under {@code set} and {@code vary}. */
public final class SettingPaths {
  private static final List<String> STAGE_KEYS = concat(RecipeReader.STAGE_KEYS, List.of("before"));
  private static final List<String> TOP_KEYS =
      concat(STAGE_KEYS, List.of("specialize", "patterns", Change.LAST));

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
    if (own != null) {
      collectEntry(new Node(own.value(), node.path()), prefix, key);
      ConfigObject options = ((ConfigObject) node.value()).withoutKey(PartsWithOptions.OWN);
      collectEntry(new Node(options, node.path()), prefix, key);
    } else if (node.isBlock() && (lists || node.get(ChosenPart.TYPE) == null)) {
      collect(node, prefix + key + ".", keysIn(key, node));
    } else if (key.equals(Change.LAST)) {
      throw node.expected("settings of the last stage, as in last.below.size");
    } else {
      settings.put(prefix + key, node);
    }
  }

  private List<String> keysIn(String key, Node node) {
    return switch (key) {
      case Change.LAST -> STAGE_KEYS;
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
}
