package io.pivotry.files.internal.types;

import io.pivotry.files.internal.order.Cells;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * {@linkplain Amount Amounts} with one unit. A zero needs no unit, and money needs no sign on every
 * row. Units are not converted.
 *
 * @param mark the decimal mark, or null to detect it
 */
record AmountType(@Nullable DecimalMark mark) implements ColumnType {
  @Override
  public String name() {
    return "an amount";
  }

  @Override
  public Predicate<String> recognizer(List<String> sample) {
    // Any word is a unit if most cells have it and none has another. "12 Oak", "7 Elm" are text.
    List<String> units =
        sample.stream()
            .map(Amount::parse)
            .filter(Objects::nonNull)
            .map(Amount::unit)
            .filter(unit -> !unit.isEmpty())
            .toList();
    boolean shared = 2 * units.size() > sample.size() && units.stream().distinct().count() == 1;
    Predicate<String> number = new PlainNumberType(null, mark).recognizer(sample);
    return cell -> {
      Amount amount = Amount.parse(cell);
      return amount != null
          && number.test(amount.numeral())
          && (amount.isMeasured() || (shared && amount.unit().equals(units.get(0))));
    };
  }

  @Override
  public Numbers read(Column column) {
    int first = column.firstRow(cell -> test(cell, amount -> !amount.unit().isEmpty()));
    Amount model = first < 0 ? null : Amount.parse(column.cells().text(first));
    Cells numerals;
    try {
      numerals =
          column.rewrite(
              cell -> {
                Amount amount = Amount.parse(cell);
                return amount != null && (model == null || amount.isComparableTo(model))
                    ? amount.numeral()
                    : null;
              });
    } catch (Misfit misfit) {
      if (test(column.cells().text(misfit.row), Amount::isMeasured)) {
        throw column.mistake(
            misfit.row,
            "has another unit than "
                + column.quoted(first)
                + "; convert them to one unit, or pass --type natural to sort by the digits alone");
      }
      throw misfit;
    }
    return new PlainNumberType(null, mark).read(column, numerals);
  }

  private static boolean test(String cell, Predicate<Amount> test) {
    Amount amount = Amount.parse(cell);
    return amount != null && test.test(amount);
  }
}
