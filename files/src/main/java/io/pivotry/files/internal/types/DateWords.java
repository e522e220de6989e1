package io.pivotry.files.internal.types;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The words that occur in dates, in small letters: months, weekdays, zones, and those that only
 * join the fields. Names are English, Dutch, French, German, Italian, Portuguese or Spanish.
 */
final class DateWords {
  private static final Map<String, Integer> ENGLISH_MONTHS =
      numbered(
          "january, february, march, april, may, june, july, august, september sept, october,"
              + " november, december");

  /** These lists are not taken from the JDK, whose locales take a tenth of a second to load. */
  private static final Map<String, Integer> FOREIGN_MONTHS =
      numbered(
          """
          januari janvier janv januar gennaio janeiro enero,
          februari février févr februar febbraio fevereiro febrero,
          maart mrt mars märz mrz marzo março, avril aprile abril, mei mai maggio maio mayo,
          juni juin giugno junho junio, juli juillet juil luglio julho julio, augustus août agosto,
          septembre settembre setembro septiembre, oktober octobre ottobre outubro octubre,
          novembre novembro noviembre, décembre dezember dicembre dezembro diciembre
          """);

  private static final Map<String, Integer> WEEKDAYS =
      numbered(
          """
          monday maandag ma lundi montag mo lunedì segunda lunes,
          tuesday tues tu dinsdag di mardi dienstag martedì terça martes,
          wednesday we woensdag wo mercredi mittwoch mi mercoledì quarta miércoles,
          thursday thur thurs th donderdag do jeudi donnerstag giovedì quinta jueves,
          friday vrijdag vr vendredi freitag fr venerdì sexta viernes,
          saturday zaterdag za samedi samstag sa sabato sábado,
          sunday su zondag zo dimanche sonntag so domenica domingo
          """);

  private static final Set<String> JOINERS =
      Set.of("t", "st", "nd", "rd", "th", "of", "at", "de", "feira", "年", "月", "日");

  /** Abbreviations with their hours from UTC. Those with several meanings, as IST, are left out. */
  private static final Map<String, ZoneId> ZONES = new HashMap<>();

  static {
    String zones =
        "Z+0 UTC+0 GMT+0 WET+0 BST+1 CET+1 CEST+2 EET+2 EEST+3 MSK+3 JST+9 AEST+10 AEDT+11"
            + " EDT-4 EST-5 CDT-5 CST-6 MDT-6 MST-7 PDT-7 PST-8";
    for (String zone : zones.split(" ", -1)) {
      String[] parts = zone.split("(?=[-+])", -1);
      ZONES.put(parts[0], ZoneOffset.ofHours(Integer.parseInt(parts[1])));
    }
  }

  private DateWords() {}

  /**
   * Numbers the groups of names between commas from 1. A name's first three letters stand for it
   * too. A word that is in two groups gets 0.
   */
  private static Map<String, Integer> numbered(String groups) {
    Map<String, Integer> numbers = new HashMap<>();
    int number = 0;
    for (String group : groups.split(",", -1)) {
      number++;
      for (String name : group.strip().split(" ", -1)) {
        numbers.put(name, number);
        String start = name.substring(0, Math.min(3, name.length()));
        numbers.merge(start, number, (one, other) -> one.equals(other) ? one : 0);
      }
    }
    return numbers;
  }

  static boolean isJoiner(String word) {
    return JOINERS.contains(word);
  }

  /** Returns the month from 1 that a word names, or 0. */
  static int month(String word, boolean inAnyLanguage) {
    int month = ENGLISH_MONTHS.getOrDefault(word, 0);
    return month == 0 && inAnyLanguage ? FOREIGN_MONTHS.getOrDefault(word, 0) : month;
  }

  /** Returns the day that a word names, from 1 for Monday, or 0. */
  static int weekday(String word) {
    return WEEKDAYS.getOrDefault(word, 0);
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
