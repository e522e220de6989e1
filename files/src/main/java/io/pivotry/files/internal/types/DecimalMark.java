package io.pivotry.files.internal.types;

import java.util.Locale;

/** What stands before a number's fraction. The other mark may group thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  final char fraction;
  final char thousands;

  DecimalMark(char fraction, char thousands) {
    this.fraction = fraction;
    this.thousands = thousands;
  }

  DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
