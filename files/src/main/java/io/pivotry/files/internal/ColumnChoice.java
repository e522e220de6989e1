package io.pivotry.files.internal;

import io.pivotry.files.internal.types.KeyType;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A value of {@code --column}, such as {@code price:desc} or {@code 2:natural:asc}.
 *
 * @param name a name from the header, or a number from 1
 * @param number the number that the name is or stands for, or -1
 * @param descending the column's own direction, or null for that of the command
 * @param type the column's own type, or null for that of the command
 */
record ColumnChoice(String name, int number, @Nullable Boolean descending, @Nullable KeyType type) {
  /** The key of a file with one column, or with none. */
  static final ColumnChoice ONLY = named("1");

  /** Returns the choice of a column with no direction or type of its own. */
  static ColumnChoice named(String name) {
    int number = name.strip().matches("[0-9]{1,9}") ? Integer.parseInt(name.strip()) : -1;
    return new ColumnChoice(name, number, null, null);
  }

  /** Takes the endings that are a direction or a type from a text. The rest is the name. */
  static ColumnChoice parse(String text) {
    int colon = text.lastIndexOf(':');
    String ending = text.substring(colon + 1).strip().toLowerCase(Locale.ROOT);
    boolean isDirection = ending.equals("asc") || ending.equals("desc");
    KeyType type = KeyType.named(ending);
    if (colon <= 0 || (!isDirection && type == null)) {
      return named(text);
    }
    ColumnChoice rest = parse(text.substring(0, colon));
    return isDirection
        ? new ColumnChoice(rest.name, rest.number, ending.equals("desc"), rest.type)
        : new ColumnChoice(rest.name, rest.number, rest.descending, type);
  }

  ColumnChoice foundAt(int index) {
    return new ColumnChoice(name, index + 1, descending, type);
  }
}
