package io.pivotry.files.internal.types;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.pivotry.Pivotry;
import io.pivotry.files.internal.order.Blocks;
import io.pivotry.files.internal.order.ByteOrdering;
import io.pivotry.files.internal.order.BytesKey;
import io.pivotry.files.internal.order.Cells;
import io.pivotry.files.internal.order.LongKey;
import io.pivotry.files.internal.order.SortKey;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keys that are numbers. Each has a <em>code</em>, a {@code long} in the order of the values. A
 * missing value has the code of zero.
 */
public final class Numbers implements Values {
  /** What a code is. */
  private enum Coding {
    /** The value itself. */
    WHOLE,
    /** The bits of the nearest {@code float} or {@code double}. */
    ROUNDED,
    /** {@link Numeral#code}, which numbers with many digits may share. */
    DECIMAL
  }

  private static final byte[] NO_DIGITS = {};

  private final Column column;
  private final Cells numerals;
  private final @Nullable KeyType type;
  private final DecimalMark mark;
  private final long[] codes;
  private final Coding coding;

  /**
   * Reads numerals as a type, or exactly if there is none.
   *
   * @param column what the numerals were made from, for messages
   * @throws Misfit at the first that is no number of the type
   */
  Numbers(Column column, Cells numerals, @Nullable KeyType type, DecimalMark mark) {
    this.column = column;
    this.numerals = numerals;
    this.type = type;
    this.mark = mark;
    codes = new long[numerals.size()];
    boolean rounded = type == KeyType.FLOAT || type == KeyType.DOUBLE;
    Coding tried = rounded ? Coding.ROUNDED : Coding.WHOLE;
    int misfit = encodeAll(tried);
    if (misfit >= 0 && type == null) {
      tried = Coding.DECIMAL;
      misfit = encodeAll(tried);
    }
    if (misfit >= 0) {
      throw new Misfit(misfit);
    }
    coding = tried;
  }

  /** Wraps whole numbers that were read from a column's cells. */
  Numbers(Column column, long[] values) {
    this.column = column;
    numerals = column.cells();
    type = null;
    mark = DecimalMark.POINT;
    codes = values;
    coding = Coding.WHOLE;
  }

  /** Reads numerals with a decimal point that were made from a column's cells. */
  public static Numbers exact(Column column, Cells numerals) {
    return new Numbers(column, numerals, null, DecimalMark.POINT);
  }

  /** Fills in the codes, and returns the first row that has none, or -1. */
  private int encodeAll(Coding tried) {
    return Blocks.search(
        codes.length,
        (from, to) -> {
          Numeral numeral = new Numeral(mark);
          for (int row = from; row < to; row++) {
            if (numerals.isEmpty(row)) {
              continue;
            }
            if (!read(row, numeral) || !fits(numeral, tried)) {
              return row;
            }
            codes[row] =
                switch (tried) {
                  case WHOLE -> numeral.toLong();
                  case ROUNDED -> orderedBits(round(numeral));
                  case DECIMAL -> numeral.code();
                };
          }
          return -1;
        });
  }

  private boolean read(int row, Numeral numeral) {
    return numeral.read(numerals.bytes(), numerals.from(row), numerals.to(row));
  }

  private boolean fits(Numeral numeral, Coding tried) {
    if (type == null) {
      return tried == Coding.DECIMAL || (numeral.isPlain() && numeral.isLong());
    }
    return switch (type) {
      case INT -> numeral.isLong() && (int) numeral.toLong() == numeral.toLong();
      case LONG -> numeral.isLong();
      default -> !numeral.isFinite() || numeral.isSmall() || Double.isFinite(round(numeral));
    };
  }

  private double round(Numeral numeral) {
    return numeral.round(type == KeyType.FLOAT);
  }

  /** Returns a number's bits, mirrored if it is negative, so that they have the numbers' order. */
  private static long orderedBits(double value) {
    long bits = Double.doubleToLongBits(value);
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  @Override
  public Cells cells() {
    return numerals;
  }

  @Override
  public List<SortKey> sortKeys(ByteOrdering textOrdering) {
    SortKey byCode = new LongKey(codes);
    return Blocks.findFirst(codes.length, row -> !isExact(row)) < 0
        ? List.of(byCode)
        : List.of(byCode, new AllDigits());
  }

  private boolean isExact(int row) {
    return coding != Coding.DECIMAL || Numeral.isExact(codes[row]);
  }

  private Numeral numeral(int row) {
    Numeral numeral = new Numeral(mark);
    read(row, numeral);
    return numeral;
  }

  /** Orders the numbers that share a code. Few do, so their digits are read only on demand. */
  private final class AllDigits extends BytesKey {
    private final byte[][] digits = new byte[codes.length][];

    AllDigits() {
      super(ByteOrdering.UNSIGNED);
    }

    @Override
    protected byte[] bytes(int row) {
      if (digits[row] == null) {
        digits[row] = isExact(row) ? NO_DIGITS : numeral(row).fineKey().getBytes(US_ASCII);
      }
      return digits[row];
    }

    @Override
    protected long span(int row) {
      return Cells.span(0, bytes(row).length);
    }
  }

  /** Without a given type, returns the first of int, long and double that keeps the keys apart. */
  @Override
  public Object toArray() {
    int[] rows = IntStream.range(0, codes.length).filter(row -> !numerals.isEmpty(row)).toArray();
    if (coding == Coding.WHOLE) {
      long[] keys = Arrays.stream(rows).mapToLong(row -> codes[row]).toArray();
      boolean small = type != KeyType.LONG && Arrays.stream(keys).allMatch(k -> k == (int) k);
      return small ? Arrays.stream(keys).mapToInt(key -> (int) key).toArray() : keys;
    }
    double[] keys = Arrays.stream(rows).mapToDouble(row -> round(numeral(row))).toArray();
    if (type == KeyType.FLOAT) {
      float[] floats = new float[keys.length];
      for (int i = 0; i < keys.length; i++) {
        floats[i] = (float) keys[i];
      }
      return floats;
    }
    if (type == null) {
      requireApart(rows, keys);
    }
    return keys;
  }

  private void requireApart(int[] rows, double[] keys) {
    int[] order = Pivotry.argsort(keys);
    for (int i = 1; i < order.length; i++) {
      int a = rows[order[i - 1]];
      int b = rows[order[i]];
      if (Double.compare(keys[order[i - 1]], keys[order[i]]) == 0
          && (codes[a] != codes[b]
              || (!isExact(a) && !numeral(a).fineKey().equals(numeral(b).fineKey())))) {
        throw column.mistake(
            b,
            "differs from "
                + column.quoted(a)
                + " by less than a double can hold; pass --type double to round both");
      }
    }
  }
}
