package io.pivotry.files.internal.types;

import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time or both in one of the usual spellings, split into fields whose meaning may still
 * be open.
 *
 * <p>The time is cut out first. The rest is reduced to its <em>shape</em>, in which {@code 4} is
 * four digits, {@code n} is one or two, and {@code M} is the name of a month. Thus "Tue, 5th March
 * 2024" has the shape {@code nM4}. A table says what the fields of each shape can mean.
 */
final class DateSpelling {
  /** What comes first where the spelling leaves it open. */
  enum FieldOrder {
    DMY(0),
    MDY(1),
    YMD(2);

    /** How many orders are more usual. */
    final int rank;

    FieldOrder(int rank) {
      this.rank = rank;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What the fields of a shape mean.
   *
   * @param roles a letter for each field: one such word for all field orders, or one for each that
   *     is possible
   * @param usual how many of the field orders are so usual that none can be preferred
   */
  private record Meaning(int usual, List<String> roles) {
    Meaning(int usual, String... roles) {
      this(usual, List.of(roles));
    }
  }

  /** A shape with no name of a month is followed by its separator. */
  private static final Map<String, Meaning> MEANINGS =
      Map.ofEntries(
          Map.entry("", new Meaning(1, "")),
          Map.entry("4nn-", new Meaning(1, "ymd")),
          Map.entry("4nn/", new Meaning(1, "ymd")),
          Map.entry("4nn.", new Meaning(1, "ymd")),
          Map.entry("4n-", new Meaning(1, "ym")),
          Map.entry("4n/", new Meaning(1, "ym")),
          Map.entry("n4-", new Meaning(1, "my")),
          Map.entry("n4/", new Meaning(1, "my")),
          Map.entry("nn4-", new Meaning(2, "dmy", "mdy")),
          Map.entry("nn4/", new Meaning(2, "dmy", "mdy")),
          Map.entry("nn4.", new Meaning(1, "dmy", "mdy")),
          Map.entry("nnn-", new Meaning(3, "dmy", "mdy", "ymd")),
          Map.entry("nnn/", new Meaning(2, "dmy", "mdy", "ymd")),
          Map.entry("nnn.", new Meaning(1, "dmy", "mdy", "ymd")),
          Map.entry("4Mn", new Meaning(1, "ymd")),
          Map.entry("nM4", new Meaning(1, "dmy")),
          Map.entry("Mn4", new Meaning(1, "mdy")),
          Map.entry("Mnn", new Meaning(1, "mdy")),
          Map.entry("nMn", new Meaning(1, "dmy", "dmy", "ymd")),
          Map.entry("4M", new Meaning(1, "ym")),
          Map.entry("M4", new Meaning(1, "my")),
          Map.entry("nM", new Meaning(1, "dm", "dm", "ym")),
          Map.entry("Mn", new Meaning(1, "md", "md", "my")),
          Map.entry("Mn-", new Meaning(3, "md", "md", "my")));

  private static final Pattern TIME =
      Pattern.compile(
          """
          (\\d\\d?)
          (?: :(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? | (?=\\ ?[apAP]\\.?[mM]))
          (?:\\ ?([apAP])\\.?[mM]\\.?)?
          (?:\\ ?(?:UTC|GMT)?([-+]\\d\\d?(?::?\\d\\d)?)(?:\\ \\(?[A-Z]{3,4}\\)?)?
            | \\ ?(Z|UTC|[A-Z]{2,3}T|MSK)\\b)?
          (?:\\[[\\w/+-]+])?(?!\\d)
          """,
          Pattern.COMMENTS);

  /** "Mar" is March, but before a day and another month it is Tuesday in the Romance languages. */
  private static final Pattern TUESDAY =
      Pattern.compile("(?i)^mar[., ]+(?=\\d\\d? \\p{L}{3}|\\d\\d? de )");

  private static final int MAX_FIELDS = 3;

  private final StringBuilder shape = new StringBuilder();
  private final int[] values = new int[MAX_FIELDS];
  private final int[] digits = new int[MAX_FIELDS];
  private char separator = ' ';
  private LocalTime time = LocalTime.MIDNIGHT;
  private @Nullable ZoneId zone;
  private boolean hasMeridiem;
  private Meaning meaning = new Meaning(1, "");

  private DateSpelling() {}

  /** Returns the fields of a cell, or null if it has none of the spellings. */
  static @Nullable DateSpelling parse(String cell) {
    if (cell.length() > Column.MAX_SPELLING) {
      return null;
    }
    String text = Padding.withPlainSpaces(cell);
    if (text.regionMatches(true, 0, "mar", 0, 3)) {
      text = TUESDAY.matcher(text).replaceFirst("");
    }
    DateSpelling spelling = new DateSpelling();
    int start = timeStart(text);
    if (start >= 0) {
      Matcher time = TIME.matcher(text).region(start, text.length());
      if (!time.lookingAt() || !spelling.readTime(time)) {
        return null;
      }
      text = text.substring(0, start) + " " + text.substring(time.end());
    }
    return spelling.readDate(text) && (start >= 0 || !spelling.shape.isEmpty()) ? spelling : null;
  }

  /** Returns where the first one or two digits before a colon, "am" or "pm" begin, or -1. */
  private static int timeStart(String text) {
    for (int from = 0, to; from < text.length(); from = to + 1) {
      to = endOfDigits(text, from);
      int next = text.startsWith(" ", to) ? to + 1 : to;
      boolean meridiem =
          next + 1 < text.length()
              && "apAP".indexOf(text.charAt(next)) >= 0
              && "mM.".indexOf(text.charAt(next + 1)) >= 0;
      if (to > from && to - from <= 2 && (meridiem || text.startsWith(":", to))) {
        return from;
      }
    }
    return -1;
  }

  private boolean readTime(Matcher parts) {
    int hour = number(parts.group(1));
    int minute = number(parts.group(2));
    int second = number(parts.group(3));
    String fraction = parts.group(4);
    int nano = fraction == null ? 0 : number((fraction + "00000000").substring(0, 9));
    String meridiem = parts.group(5);
    hasMeridiem = meridiem != null;
    if (hour > (hasMeridiem ? 12 : 24) || minute > 59 || second > 60) {
      return false;
    }
    if (meridiem != null) {
      hour = hour % 12 + (meridiem.equalsIgnoreCase("p") ? 12 : 0);
    }
    // The end of a day and a leap second are placed after all that precedes them.
    if (hour == 24) {
      time = LocalTime.MAX;
    } else {
      time = LocalTime.of(hour, minute, Math.min(second, 59), second < 60 ? nano : 999_999_999);
    }
    String zoneName = parts.group(6) != null ? parts.group(6) : parts.group(7);
    zone = zoneName == null ? null : DateWords.zone(zoneName);
    return (zoneName == null || zone != null) && (hour < 24 || minute + second + nano == 0);
  }

  private boolean readDate(String text) {
    String monthName = null;
    for (int from = 0, to; from < text.length(); from = to) {
      char first = text.charAt(from);
      to = endOfDigits(text, from);
      if (to > from) {
        int length = to - from;
        if (length == 3 || length > 4 || !add(length == 4 ? '4' : 'n', text, from, to)) {
          return false;
        }
      } else if (Character.isLetter(first)) {
        while (to < text.length() && Character.isLetter(text.charAt(to))) {
          to++;
        }
        String word = text.substring(from, to).toLowerCase(Locale.ROOT);
        if (word.equals("q") && endOfDigits(text, to) == to + 1) {
          word += text.charAt(to++);
        }
        if (!DateWords.isJoiner(word) && (DateWords.weekday(word) == 0 || word.equals("mar"))) {
          if (monthName != null || !add('M', text, from, from)) {
            return false;
          }
          monthName = word;
        } else if (word.equals("年")) {
          separator = '-';
        }
      } else if ("-/.,: '".indexOf(first) >= 0) {
        separator = shape.length() == 1 && separator == ' ' ? first : separator;
        to++;
      } else {
        return false;
      }
    }
    Meaning found = MEANINGS.get(shape.toString() + separator);
    if (found == null && (monthName != null || text.isBlank())) {
      found = MEANINGS.get(shape.toString());
    }
    if (found == null) {
      return false;
    }
    meaning = found;
    if (monthName != null) {
      values[shape.indexOf("M")] = month(monthName);
    }
    return true;
  }

  /** A quarter stands for its first month. Beside a year, any language is safe from mistakes. */
  private int month(String name) {
    boolean hasYear = shape.indexOf("4") >= 0;
    if (name.length() == 2 && name.charAt(0) == 'q') {
      return shape.length() == 2 && hasYear ? 3 * (name.charAt(1) - '0') - 2 : 0;
    }
    return DateWords.month(name, hasYear || shape.length() == MAX_FIELDS);
  }

  private boolean add(char kind, String text, int from, int to) {
    if (shape.length() == MAX_FIELDS) {
      return false;
    }
    values[shape.length()] = to > from ? Integer.parseInt(text, from, to, 10) : 0;
    digits[shape.length()] = to - from;
    shape.append(kind);
    return true;
  }

  private static int endOfDigits(String text, int from) {
    int to = from;
    while (to < text.length() && Texts.isDigit(text.charAt(to))) {
      to++;
    }
    return to;
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  /** Returns the moment that this means in a field order, or null if there is no such day. */
  @Nullable Moment resolve(FieldOrder order) {
    int index = isOpen() ? order.rank : 0;
    if (index == meaning.roles.size()) {
      return null;
    }
    String roles = meaning.roles.get(index);
    if (roles.isEmpty()) {
      return new Moment(Moment.NONE, false, Moment.NONE, 1, time, zone);
    }
    int yearAt = roles.indexOf('y');
    int year = yearAt < 0 ? Moment.NONE : values[yearAt];
    int month = values[roles.indexOf('m')];
    int day = roles.contains("d") ? values[roles.indexOf('d')] : 1;
    boolean lacksCentury = yearAt >= 0 && digits[yearAt] == 2;
    // Without a day, 01/0001 is more likely a serial number.
    boolean valid =
        (yearAt < 0 || lacksCentury || year >= 100 || (digits[yearAt] == 4 && roles.contains("d")))
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of(month).length(yearAt < 0 || Year.isLeap(year));
    return valid ? new Moment(year, lacksCentury, month, day, time, zone) : null;
  }

  private boolean isOpen() {
    return meaning.roles.size() > 1;
  }

  /**
   * Returns how many of the field orders are so usual that none can be preferred, or 0 if the field
   * order does not matter.
   */
  int usualOrders() {
    return isOpen() ? meaning.usual : 0;
  }

  /** Tells whether this is only a clock, such as 2:03, which may as well be a duration. */
  boolean isBareClock() {
    return shape.isEmpty() && !hasMeridiem && zone == null;
  }
}
