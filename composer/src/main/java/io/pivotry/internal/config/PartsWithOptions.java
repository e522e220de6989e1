package io.pivotry.internal.config;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Lets an experiment set both a part and its options, as in {@code vary { rearranger = [block],
 * rearranger.size = [64] }}. In HOCON a key is either a value or a block, and the parser silently
 * keeps the later one. So before it runs, such a value is moved into the block, under {@link #OWN}.
 */
final class PartsWithOptions {
  /** The key under which a block of options holds the value of the part itself. */
  static final String OWN = "=";

  private static final Pattern PART =
      Pattern.compile("(vary|variants\\.[^.]+)[.\\w]*\\.(sampler|classifier|rearranger|below|use)");

  /** Stands for a path that is no setting's, as it lies within a list or is too long. */
  private static final String NO_SETTING = "[";

  private static final int MAX_PATH = 1000;

  private PartsWithOptions() {}

  /** Returns the text with each such value moved. Its lines keep their numbers. */
  static String keepBoth(String text) {
    NavigableMap<Integer, String> assignments = assignments(text);
    NavigableSet<String> paths = new TreeSet<>(assignments.values());
    StringBuilder changed = new StringBuilder(text);
    assignments
        .descendingMap()
        .forEach(
            (keyEnd, path) -> {
              String next = paths.ceiling(path + ".");
              if (next != null && next.startsWith(path + ".") && PART.matcher(path).matches()) {
                changed.insert(keyEnd, ".\"" + OWN + "\"");
              }
            });
    return changed.toString();
  }

  /** Returns the path of each value that is neither a block nor null, by where its key ends. */
  private static NavigableMap<Integer, String> assignments(String text) {
    NavigableMap<Integer, String> paths = new TreeMap<>();
    Deque<String> prefixes = new ArrayDeque<>();
    HoconTokens tokens = new HoconTokens(text);
    String key = "";
    int keyEnd = 0;
    boolean startsEntry = true;
    boolean inValue = false;
    for (String token = tokens.next(); !token.isEmpty(); token = tokens.next()) {
      String path = (prefixes.isEmpty() ? "" : prefixes.peek()) + key;
      switch (token) {
        case "=", ":" -> {
          inValue = true;
          paths.put(keyEnd, path);
        }
        case "null" -> paths.remove(keyEnd);
        case "{" -> {
          paths.remove(keyEnd);
          prefixes.push(path.length() > MAX_PATH ? NO_SETTING : key.isEmpty() ? path : path + ".");
        }
        case "[" -> prefixes.push(NO_SETTING);
        case "}", "]" -> prefixes.poll();
        default -> {
          if (!inValue
              && (startsEntry || key.length() < MAX_PATH)
              && !token.matches("(?s)[\n,]|(#|//).*")) {
            // A dot within quotes does not divide a path.
            String word = token.startsWith("\"") ? token.replace('.', '-') : token;
            key = (startsEntry ? "" : key) + word.replace("\"", "").toLowerCase(Locale.ROOT);
            keyEnd = tokens.end();
            startsEntry = false;
          }
        }
      }
      if ("{}[]".contains(token)) {
        key = "";
        keyEnd = 0;
      }
      if ("{}[],\n".contains(token)) {
        startsEntry = true;
        inValue = false;
      }
    }
    return paths;
  }
}
