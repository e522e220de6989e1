package io.pivotry.internal.config;

import static java.util.stream.Collectors.joining;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import io.pivotry.ConfigException;
import io.pivotry.api.SettingException;
import io.pivotry.api.Settings;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A resolved value with its path, which can say what is wrong with it and where. Keys are matched
 * in any letter case, and a key set to {@code null} counts as absent.
 *
 * <p>Properties can give a list only as {@code t.0}, {@code t.1} and so on, so a block whose keys
 * are all indexes counts as a list. Its {@link #entries} are still there for a caller that expects
 * names, which may be numbers.
 */
public final class Node {
  /** The source of text that has no file, and so no place to report. */
  static final String INLINE = "sorter";

  private static final Pattern ORIGIN = Pattern.compile("(?:merge of )*(.*?): (\\d+).*");
  private static final Pattern INDEX = Pattern.compile("\\d{1,9}");
  private static final int QUOTED_LENGTH = 60;
  private static final int MESSAGE_LENGTH = 2000;

  private final ConfigValue written;
  private final ConfigValue value;
  private final String path;

  /** Wraps a resolved value that messages call {@code path}. */
  public Node(ConfigValue value, String path) {
    this.written = value;
    this.value = value instanceof ConfigObject block ? listIfIndexed(block) : value;
    this.path = path;
  }

  /** Returns the value; a block of indexes is returned as the list that it stands for. */
  public ConfigValue value() {
    return value;
  }

  /** Returns what messages call the value. */
  public String path() {
    return path;
  }

  /** Returns the items of a list, however it is given. Any other value is a list of one. */
  public List<Node> items() {
    return value instanceof ConfigList list
        ? list.stream().map(item -> new Node(item, path)).toList()
        : List.of(this);
  }

  /** Returns whether the value is a block. */
  public boolean isBlock() {
    return value instanceof ConfigObject;
  }

  /** Returns the entries of a block. */
  public SortedMap<String, Node> entries() {
    return entries(key -> true);
  }

  /** Returns the entries of a block, with those that are set to null. */
  SortedMap<String, Node> entriesAndNulls() {
    SortedMap<String, Node> entries = entries();
    ((ConfigObject) written)
        .forEach((key, entry) -> entries.putIfAbsent(key, new Node(entry, pathTo(key))));
    return entries;
  }

  boolean isNull() {
    return value.valueType() == ConfigValueType.NULL;
  }

  /** Returns this node, with {@link CaseChanges#REMOVED} in the place of a null. */
  public Node nullAsText() {
    return isNull()
        ? new Node(
            ConfigValueFactory.fromAnyRef(CaseChanges.REMOVED).withOrigin(value.origin()), path)
        : this;
  }

  /** Returns the entries of a block in the order of their lines, which HOCON does not keep. */
  public List<Map.Entry<String, Node>> entriesInFileOrder() {
    return entries().entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> entry.getValue().value().origin().lineNumber()))
        .toList();
  }

  private SortedMap<String, Node> entries(Predicate<String> wanted) {
    if (!(written instanceof ConfigObject block)) {
      throw expected("a block in braces");
    }
    SortedMap<String, Node> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    block.forEach(
        (key, entry) -> {
          if (wanted.test(key) && entry.valueType() != ConfigValueType.NULL) {
            Node node = new Node(placed(entry), pathTo(key));
            if (entries.put(key, node) != null) {
              throw node.mistake("is given twice, in different letter case");
            }
          }
        });
    return entries;
  }

  /** Returns an entry of a block; null if it is absent or this is no block. */
  public @Nullable Node get(String key) {
    return isBlock() ? entries(key::equalsIgnoreCase).get(key) : null;
  }

  /** Returns an entry, or else a default value that is reported at this node's place. */
  public Node getOrDefault(String key, Object fallback) {
    Node entry = get(key);
    return entry != null
        ? entry
        : new Node(ConfigValueFactory.fromAnyRef(fallback).withOrigin(value.origin()), pathTo(key));
  }

  /** Refuses a block with any other key than these. */
  public void allowOnly(List<String> keys) {
    entries()
        .forEach(
            (key, entry) -> {
              if (keys.stream().noneMatch(key::equalsIgnoreCase)) {
                throw new Node(entry.value, path).unknown("key", key, keys);
              }
            });
  }

  /** Returns a name, number or list as {@link Settings} takes it. */
  public String text() {
    if (value instanceof ConfigList) {
      return items().stream().map(Node::text).collect(joining(", ", "[", "]"));
    }
    if (isBlock() || isNull()) {
      throw expected("a name, a number or a list");
    }
    return value.atKey("value").getString("value").strip();
  }

  /** Returns a whole number from {@code min} to {@code max}. */
  public int integer(int min, int max) {
    return as((settings, key) -> settings.integer(key, min, max));
  }

  /** Returns true or false. */
  public boolean flag() {
    return as(Settings::flag);
  }

  /** Returns the one of {@code choices} that the value names. */
  public String choice(String... choices) {
    return as((settings, key) -> settings.choice(key, choices));
  }

  /** Reads the value by the same rules as a part's option. */
  private <T> T as(BiFunction<Settings, String, T> accessor) {
    try {
      return accessor.apply(Settings.of(1, Map.of(path, text())), path);
    } catch (SettingException e) {
      throw refused(e);
    }
  }

  /** Reports that this value was refused. */
  ConfigException refused(SettingException e) {
    String suggestion = isBlock() ? "" : Spelling.suggestion(shortened(text()), e.choices());
    return mistake(e.getMessage() + suggestion, e);
  }

  /** Reports a name that is none of {@code names}. */
  public ConfigException unknown(String what, String found, Collection<String> names) {
    String shown = shortened(found);
    return mistake(
        "unknown %s '%s', expected one of %s%s"
            .formatted(what, shown, String.join(", ", names), Spelling.suggestion(shown, names)));
  }

  /** Reports a value of the wrong shape. */
  public ConfigException expected(String what) {
    String found = isBlock() ? "a block" : "'" + shortened("" + value.unwrapped()) + "'";
    return mistake("expected " + what + ", found " + found);
  }

  /** Reports a mistake at this value's file, line and path. */
  public ConfigException mistake(String message) {
    return mistake(message, null);
  }

  ConfigException mistake(String message, @Nullable Throwable cause) {
    return new ConfigException(
        oneLine(place(value.origin()) + (path.isEmpty() ? "" : path + ": ") + message), cause);
  }

  /** Puts a message on one line. A long one loses its middle, as the advice is at the end. */
  static String oneLine(String message) {
    int half = MESSAGE_LENGTH / 2;
    String kept =
        message.length() > MESSAGE_LENGTH
            ? message.substring(0, half) + " ... " + message.substring(message.length() - half)
            : message;
    return kept.replaceAll("\\R", " ");
  }

  /** Returns {@code "file:line: "}, or nothing for a value that is from no file. */
  static String place(ConfigOrigin origin) {
    if (origin.description().endsWith(ConfigFiles.PROPERTIES)) {
      return origin.description() + ": "; // Properties have no line numbers.
    }
    Matcher place = ORIGIN.matcher(origin.description());
    return place.matches() && !place.group(1).equals(INLINE)
        ? place.group(1) + ":" + place.group(2) + ": "
        : "";
  }

  /** Moves what a sorter inherits from a preset to the line that the user can change. */
  private ConfigValue placed(ConfigValue entry) {
    boolean inherited = !path.isEmpty() && entry.origin().description().startsWith(Presets.SOURCE);
    return inherited ? entry.withOrigin(value.origin()) : entry;
  }

  /** Returns the values in numeric order if all keys are distinct indexes, or else the block. */
  private static ConfigValue listIfIndexed(ConfigObject block) {
    SortedMap<Integer, ConfigValue> items = new TreeMap<>();
    for (String key : block.keySet()) {
      if (!INDEX.matcher(key).matches()
          || items.put(Integer.valueOf(key), block.get(key)) != null) {
        return block;
      }
    }
    items.values().removeIf(item -> item.valueType() == ConfigValueType.NULL);
    return items.isEmpty()
        ? block
        : ConfigValueFactory.fromIterable(items.values()).withOrigin(block.origin());
  }

  private String pathTo(String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  private static String shortened(String text) {
    String line = text.replace('\n', ' ');
    return line.length() > QUOTED_LENGTH ? line.substring(0, QUOTED_LENGTH) + "..." : line;
  }
}
