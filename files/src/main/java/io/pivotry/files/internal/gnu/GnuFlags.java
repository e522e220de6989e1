package io.pivotry.files.internal.gnu;

import io.pivotry.files.internal.InputException;
import io.pivotry.files.internal.order.ByteOrdering;
import io.pivotry.files.internal.order.BytesKey;
import io.pivotry.files.internal.order.SortKey;
import io.pivotry.files.internal.types.Column;
import io.pivotry.files.internal.types.Texts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The GNU flags that were given, and the order that GNU sort gives to lines with them.
 *
 * @param letters those of the switches
 */
public record GnuFlags(String letters, @Nullable Character separator, List<FieldKey> fieldKeys) {
  public GnuFlags {
    for (FieldKey key : orWholeLine(fieldKeys)) {
      if (key.lettersOr(letters).contains("n") && key.lettersOr(letters).contains("g")) {
        throw new InputException("-n and -g exclude each other; -g also reads exponents");
      }
    }
  }

  /** Tells whether the switch with this letter was given. */
  public boolean has(char letter) {
    return letters.indexOf(letter) >= 0;
  }

  /** Tells whether {@code -k} was given. */
  public boolean hasFieldKeys() {
    return !fieldKeys.isEmpty();
  }

  /** Tells whether any flag was given but {@code -r}, which also reverses inferred types. */
  public boolean hasMoreThanReverse() {
    return !letters.replace("r", "").isEmpty() || separator != null || hasFieldKeys();
  }

  /** Returns what sorts lines, given without their line ends, as GNU sort does. */
  public List<SortKey> sortKeys(Column lines) {
    List<SortKey> sortKeys = new ArrayList<>();
    for (FieldKey key : orWholeLine(fieldKeys)) {
      Column column = new Column(key.cut(lines.cells(), separator), lines.origin());
      String own = key.lettersOr(letters);
      List<SortKey> ascending = byLeadingNumber(own, column);
      if (ascending.isEmpty()) {
        Texts.noteIfNumbered(column, "-n sorts by the leading number");
        ascending = List.of(BytesKey.of(column.cells(), folded(own, ByteOrdering.UNSIGNED)));
      }
      ascending.forEach(sortKey -> sortKeys.add(own.contains("r") ? sortKey.reversed() : sortKey));
    }
    // As a last resort, lines whose keys are equal are compared byte by byte.
    if (!has('s') && !has('u')) {
      SortKey lastResort = BytesKey.of(lines.cells(), ByteOrdering.UNSIGNED);
      sortKeys.add(has('r') ? lastResort.reversed() : lastResort);
    }
    return sortKeys;
  }

  /** Returns the ascending keys of {@code -n} or {@code -g}, or none if neither was given. */
  public List<SortKey> byLeadingNumber(Column column) {
    return byLeadingNumber(letters, column);
  }

  private static List<SortKey> byLeadingNumber(String letters, Column column) {
    if (letters.contains("n")) {
      return LeadingNumbers.plain(column);
    }
    return letters.contains("g") ? LeadingNumbers.general(column) : List.of();
  }

  /** Returns an ordering that ignores the letter case if {@code -f} was given. */
  public ByteOrdering folded(ByteOrdering ordering) {
    return folded(letters, ordering);
  }

  private static ByteOrdering folded(String letters, ByteOrdering ordering) {
    return letters.contains("f") ? ordering.foldingCase() : ordering;
  }

  private static List<FieldKey> orWholeLine(List<FieldKey> keys) {
    return keys.isEmpty() ? List.of(FieldKey.WHOLE_LINE) : keys;
  }
}
