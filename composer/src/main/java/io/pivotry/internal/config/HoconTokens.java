package io.pivotry.internal.config;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits HOCON into tokens, closely enough to find its keys and its cost. It refuses nothing. */
final class HoconTokens {
  // All repetitions are possessive, which keeps the matcher linear and off the stack.
  private static final String QUOTED = "\"(?:[^\"\\\\\n]++|\\\\.)*+\"?";
  private static final String SPACE = "\\s\\p{Z}\\x1C-\\x1F\\uFEFF";
  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
              "|",
              "[\n{}\\[\\],:=]",
              "(?:#|//)[^\n]*+",
              "\"\"\"(?:[^\"]++|\"(?!\"\"))*+\"*+",
              QUOTED,
              "\\$\\{(?:[^\"}]++|" + QUOTED + ")*+}?",
              "(?:[^" + SPACE + "{}\\[\\],:=#\"$/]++|/(?!/))++"),
          Pattern.DOTALL);

  private final Matcher matcher;

  HoconTokens(String text) {
    matcher = TOKEN.matcher(text);
  }

  /**
   * Returns the next sign, line end, comment, string, substitution or word, as it is written.
   * Returns the empty string at the end.
   */
  String next() {
    return matcher.find() ? matcher.group() : "";
  }

  /** Returns the index that follows the last token. */
  int end() {
    return matcher.end();
  }
}
