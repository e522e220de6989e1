package io.pivotry.files.internal.types;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words that occur in dates: months, zones, and those that say nothing about the order. */
final class DateWords {
  private static final Map<String, Integer> ENGLISH_MONTHS = new HashMap<>(Map.of("sept", 9));

  private static final Set<String> FILLERS =
      new HashSet<>(List.of("t", "st", "nd", "rd", "th", "of", "at", "de", "年", "月", "日"));

  /** Abbreviations with their hours from UTC. Those with several meanings, as IST, are left out. */
  private static final Map<String, ZoneId> ZONES = new HashMap<>();

  static {
    for (Month month : Month.values()) {
      String name = month.name().toLowerCase(Locale.ROOT);
      ENGLISH_MONTHS.put(name, month.getValue());
      ENGLISH_MONTHS.put(name.substring(0, 3), month.getValue());
    }
    for (DayOfWeek day : DayOfWeek.values()) {
      String name = day.name().toLowerCase(Locale.ROOT);
      for (int length = 3; length <= name.length(); length++) {
        FILLERS.add(name.substring(0, length));
      }
    }
    String zones =
        "Z+0 UTC+0 GMT+0 WET+0 BST+1 CET+1 CEST+2 EET+2 EEST+3 MSK+3 JST+9 AEST+10 AEDT+11"
            + " EDT-4 EST-5 CDT-5 CST-6 MDT-6 MST-7 PDT-7 PST-8";
    for (String zone : zones.split(" ", -1)) {
      String[] parts = zone.split("(?=[-+])", -1);
      ZONES.put(parts[0], ZoneOffset.of(parts[1].length() > 2 ? parts[1] + ":00" : parts[1]));
    }
  }

  /** Holds the months of other languages, which are slow to load and seldom needed. */
  private static final class Foreign {
    static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("mär", 3, "mrz", 3));

    static {
      for (String language : List.of("de", "es", "fr", "it", "nl", "pt")) {
        for (Month month : Month.values()) {
          for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
            String name = month.getDisplayName(style, Locale.forLanguageTag(language));
            MONTHS.put(name.toLowerCase(Locale.ROOT).replace(".", ""), month.getValue());
          }
        }
      }
    }
  }

  private DateWords() {}

  /** Tells whether a word in small letters is a weekday, or only joins the fields. */
  static boolean isFiller(String word) {
    return FILLERS.contains(word);
  }

  /** Returns the month from 1 that a word in small letters names, or 0. */
  static int month(String word, boolean inAnyLanguage) {
    int month = ENGLISH_MONTHS.getOrDefault(word, 0);
    return month == 0 && inAnyLanguage ? Foreign.MONTHS.getOrDefault(word, 0) : month;
  }

  /** Returns the zone of an abbreviation or an offset such as +01:00, or null. */
  static @Nullable ZoneId zone(String name) {
    try {
      return Character.isLetter(name.charAt(0)) ? ZONES.get(name) : ZoneOffset.of(name);
    } catch (DateTimeException e) {
      return null;
    }
  }
}
