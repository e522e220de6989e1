package io.pivotry.files.internal.types;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Words that have an order of their own. They are no {@link ColumnType}, because a header may name
 * its columns Jan and Feb, and a list of people may have April and May among others.
 */
final class OrderedNames {
  /** Grades, sizes and parts of a year, whose order is known to the reader but is not applied. */
  private static final Pattern GRADE =
      Pattern.compile(
          "(low|medium|high|critical|small|large|x*[sl]|m|first|second|third|fourth|spring|summer"
              + "|autumn|fall|winter|[qhv]\\d+(?=[ .'-]*\\d))\\b");

  private static final Pattern NAME_AND_DIGITS =
      Pattern.compile("(\\p{L}++)\\W{1,2}(\\p{L}+ )?\\d");

  private OrderedNames() {}

  /** Reads a column that has no type: by the calendar if it has months or weekdays alone. */
  static Values read(Column column, List<String> sample) {
    ToIntFunction<String> month = cell -> DateWords.month(word(cell), true);
    ToIntFunction<String> weekday = cell -> DateWords.weekday(word(cell));
    boolean months = abound(sample, cell -> month.applyAsInt(cell) > 0);
    if (months || abound(sample, cell -> weekday.applyAsInt(cell) > 0)) {
      ToIntFunction<String> place = months ? month : weekday;
      String kind = months ? "a month" : "a weekday";
      Column names = MissingMarks.USUAL.emptiedIn(column);
      int other = names.firstRow(cell -> place.applyAsInt(cell) == 0);
      if (other < 0) {
        names.note(
            names.firstRow(cell -> true),
            "is read as %s, counting from %s; --type text sorts by the alphabet"
                .formatted(kind, months ? "January" : "Monday"));
        return Numbers.exact(names, names.rewrite(cell -> "" + place.applyAsInt(cell)));
      }
      names.note(
          other,
          "is not " + kind + " as most keys are, so all are sorted as text; see --header and --na");
    }
    return new Texts(column.cells(), false);
  }

  /** Tells whether most different cells pass a test. Many times FR or M is no day and no size. */
  static boolean abound(List<String> sample, Predicate<String> test) {
    List<String> different = sample.stream().distinct().toList();
    return different.size() > 1 && Column.most(different, test);
  }

  private static String word(String cell) {
    return cell.toLowerCase(Locale.ROOT).replace(".", "").replace("-feira", "");
  }

  /** Tells whether a text begins with a grade or a version, or with what may be a date. */
  static boolean begins(String cell) {
    String text = cell.toLowerCase(Locale.ROOT);
    Matcher name = NAME_AND_DIGITS.matcher(text);
    return GRADE.matcher(text).lookingAt()
        || (name.lookingAt()
            && (DateWords.month(name.group(1), true) > 0 || DateWords.weekday(name.group(1)) > 0));
  }
}
