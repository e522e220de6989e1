package io.pivotry.files.internal.types;

import java.util.List;
import java.util.function.Predicate;

/** A type other than text that a column can have. {@link Inference} holds the table of them. */
interface ColumnType {
  /** Returns the name for messages, as in "a date". */
  String name();

  /** Returns the test of whether a cell looks like this type, in a column with these cells. */
  Predicate<String> recognizer(List<String> sample);

  /**
   * Reads every cell that is not empty as a number that has the order of its value. If two readings
   * give different orders, it stops with an error that names the option that settles it.
   *
   * @throws Misfit if a cell is not of this type
   */
  Numbers read(Column column);
}
