package io.pivotry.files.internal.types;

import io.pivotry.files.internal.order.ByteOrdering;
import io.pivotry.files.internal.order.Cells;
import io.pivotry.files.internal.order.RowSorter;
import io.pivotry.files.internal.order.SortKey;
import java.util.List;

/** The keys of a column, read as its type. */
public sealed interface Values permits Numbers, Texts {
  /** Returns the cells that were read. That of a missing value is empty. */
  Cells cells();

  /** Returns what sorts the rows in ascending order. Missing values tie, at no particular place. */
  List<SortKey> sortKeys(ByteOrdering textOrdering);

  /** Returns the values that are not missing, as a primitive array or a {@code String[]}. */
  Object toArray();

  /** Tells whether another reading of the same cells gives the same order. */
  default boolean isOrderedAs(Values other) {
    return RowSorter.agree(
        sortKeys(ByteOrdering.UTF_16), other.sortKeys(ByteOrdering.UTF_16), cells().size());
  }
}
