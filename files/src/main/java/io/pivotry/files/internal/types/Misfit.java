package io.pivotry.files.internal.types;

/** Says that a cell cannot be read in the way that was tried. Another way may be tried next. */
final class Misfit extends RuntimeException {
  final int row;

  Misfit(int row) {
    super("row " + row, null, false, false);
    this.row = row;
  }
}
