package io.pivotry.files.internal.types;

import io.pivotry.files.internal.order.Blocks;
import io.pivotry.files.internal.order.Cells;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Numbers with no unit, such as {@code -1.5e3} or {@code 1.234,5}. The whole column has one decimal
 * mark.
 *
 * @param type what the numbers must fit and are rounded to, or null to read them exactly
 * @param given the decimal mark, or null to detect it
 */
record PlainNumberType(@Nullable KeyType type, @Nullable DecimalMark given) implements ColumnType {
  private static final Predicate<String> ADDRESS =
      Pattern.compile("(\\d{1,3}\\.){3}\\d{1,3}").asMatchPredicate();

  private static final Predicate<String> VERSION =
      Pattern.compile("\\d{1,4}(\\.[1-9]?\\d)?").asMatchPredicate();

  @Override
  public String name() {
    return "a number";
  }

  @Override
  public Predicate<String> recognizer(List<String> sample) {
    // Beside 10.0.0.1, the address 192.168.100.200 is no number with groups of thousands.
    boolean addresses = sample.stream().anyMatch(ADDRESS.and(cell -> !Numeral.isNumber(cell)));
    return cell -> Numeral.isNumber(cell) && !(addresses && ADDRESS.test(cell));
  }

  @Override
  public Numbers read(Column column) {
    return read(column, column.cells());
  }

  /** Reads numerals that are the column's cells, or were made from them. */
  Numbers read(Column column, Cells numerals) {
    if (given != null) {
      return new Numbers(column, numerals, type, given);
    }
    DecimalMark usual = column.origin().usualMark();
    Numbers numbers;
    try {
      numbers = new Numbers(column, numerals, type, usual);
    } catch (Misfit first) {
      try {
        return new Numbers(column, numerals, type, usual.other());
      } catch (Misfit second) {
        throw first.row > second.row ? first : second;
      }
    }
    if (!mayDiffer(numerals, usual.other())) {
      return numbers;
    }
    try {
      if (numbers.isOrderedAs(new Numbers(column, numerals, type, usual.other()))) {
        return numbers;
      }
    } catch (Misfit e) {
      return numbers;
    }
    // Programs write bare numbers such as 1.234 all the time, so those only get a note.
    int grouped = column.firstRow(cell -> cell.indexOf(usual.thousands) >= 0);
    int row = grouped >= 0 ? grouped : column.firstRow(cell -> cell.indexOf(usual.fraction) >= 0);
    if (grouped >= 0 || !numerals.equals(column.cells())) {
      throw column.mistake(
          row, "may have a fraction or thousands; pass --decimal point or --decimal comma");
    }
    column.note(row, "is read with a fraction; for thousands pass --decimal " + usual.other());
    return numbers;
  }

  /** Notes 3.10 beside 3.9: a program that writes decimals pads either all with zeros, or none. */
  void noteIfVersions(Column column, List<String> sample, Numbers numbers) {
    if (given != null
        || !sample.stream().allMatch(VERSION)
        || sample.stream()
            .noneMatch(cell -> cell.length() > 2 && cell.charAt(cell.length() - 2) == '.')) {
      return;
    }
    Cells cells = column.cells();
    byte[] bytes = cells.bytes();
    int padded =
        Blocks.findFirst(
            cells.size(),
            row ->
                cells.to(row) - cells.from(row) > 3
                    && bytes[cells.to(row) - 3] == '.'
                    && bytes[cells.to(row) - 1] == '0');
    if (padded >= 0 && !numbers.isOrderedAs(new Texts(cells, true))) {
      column.note(
          padded, "may be a version; --type natural sorts those, --decimal point keeps this order");
    }
  }

  /** Tells whether the first numeral with a point or comma is also a number with the other mark. */
  private static boolean mayDiffer(Cells numerals, DecimalMark other) {
    byte[] bytes = numerals.bytes();
    int marked =
        Blocks.findFirst(
            numerals.size(),
            row -> {
              for (int i = numerals.from(row), to = numerals.to(row); i < to; i++) {
                if (bytes[i] == '.' || bytes[i] == ',') {
                  return true;
                }
              }
              return false;
            });
    return marked >= 0
        && new Numeral(other).read(bytes, numerals.from(marked), numerals.to(marked));
  }
}
