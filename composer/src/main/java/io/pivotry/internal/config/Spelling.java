package io.pivotry.internal.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Finds the name that a user probably meant. */
public final class Spelling {
  private Spelling() {}

  /** Returns the end of a message that suggests the nearest name; empty if there is none. */
  public static String suggestion(String found, Collection<String> names) {
    String typed = found.toLowerCase(Locale.ROOT);
    return names.stream()
        .min(Comparator.comparingDouble(name -> unlikeness(typed, name.toLowerCase(Locale.ROOT))))
        .map(name -> "; did you mean '" + name + "'?")
        .orElse("");
  }

  /** Edits per letter, so that a short name does not win merely by being short. */
  private static double unlikeness(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
        } else {
          int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        }
      }
    }
    return edits[a.length()][b.length()] / (1.0 + Math.max(a.length(), b.length()));
  }
}
