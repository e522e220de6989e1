package io.pivotry.files.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the lines at the top of a file that begin with {@code #} or {@code //}. */
final class Comments {
  /** A spreadsheet puts quotes around a comment that holds the delimiter. */
  private static final Predicate<String> MARKED = Pattern.compile("^\"?(#|//)").asPredicate();

  /** What no row begins with, unlike {@code #ff0000} or {@code #,name}. */
  private static final Predicate<String> PROSE =
      Pattern.compile("^\"?(##|#!|(#|//)( |\\R|$))").asPredicate();

  private static final int PEEKED_BYTES = 4;

  private Comments() {}

  /**
   * Returns where each such line begins, and then where the line after the last one begins. Blank
   * lines may lie between them. If nothing else follows, they are the rows and no comments.
   */
  static List<Integer> bounds(Text text, int from) {
    List<Integer> bounds = new ArrayList<>();
    int end = from;
    int line = from;
    for (; line < text.bytes.length; line = text.nextLine(line)) {
      if (MARKED.test(head(text, line))) {
        bounds.add(line);
        end = text.nextLine(line);
      } else if (text.bytes[line] != '\n' && text.bytes[line] != '\r') {
        break;
      }
    }
    if (line == text.bytes.length) {
      return List.of(from);
    }
    bounds.add(end);
    return bounds;
  }

  /** Returns where the first line begins that is not plainly a comment. */
  static int endOfProse(Text text, int from) {
    List<Integer> bounds = bounds(text, from);
    int count = 0;
    while (count < bounds.size() - 1 && isProse(text, bounds.get(count))) {
      count++;
    }
    return count == 0 ? from : bounds.get(count);
  }

  static boolean isProse(Text text, int line) {
    return PROSE.test(head(text, line));
  }

  private static String head(Text text, int line) {
    return new String(text.bytes, line, Math.min(PEEKED_BYTES, text.bytes.length - line), UTF_8);
  }
}
