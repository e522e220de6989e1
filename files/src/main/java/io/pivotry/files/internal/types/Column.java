package io.pivotry.files.internal.types;

import io.pivotry.files.internal.InputException;
import io.pivotry.files.internal.order.Blocks;
import io.pivotry.files.internal.order.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The cells that are to be read as keys, and the file that they come from. */
public record Column(Cells cells, Origin origin) {
  /** What the types need to know of the file, and how they speak about it. */
  public interface Origin {
    /** Returns a message that begins with the file and the line of a row. */
    String at(int row, String message);

    /** Tells the user what was assumed. */
    void note(String message);

    /** Tells whether a row is the first line of the file, where a header would be. */
    boolean isFirstLine(int row);

    /** Returns the decimal mark that such a file usually has. */
    DecimalMark usualMark();
  }

  /** No amount, date or duration is longer, so longer cells are not even matched. */
  static final int MAX_SPELLING = 100;

  private static final int SAMPLE_SIZE = 256;

  /** Returns a piece of the file as a message shows it: short, and without control characters. */
  public static String quote(String value) {
    String shown = value.length() > 40 ? value.substring(0, 37) + "..." : value;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "'";
  }

  /** Tells whether more than half of some cells pass a test. */
  static boolean most(List<String> sample, Predicate<String> test) {
    return 2 * sample.stream().filter(test).count() > sample.size();
  }

  /** Returns an error about a row's cell, which the message follows. */
  InputException mistake(int row, String message) {
    return new InputException(origin.at(row, quoted(row) + " " + message));
  }

  /** Notes something about a row's cell, which the message follows. */
  void note(int row, String message) {
    origin.note(origin.at(row, quoted(row) + " " + message));
  }

  String quoted(int row) {
    return quote(cells.text(row));
  }

  /** Returns the first row whose cell is not empty and passes a test, or -1. */
  int firstRow(Predicate<String> test) {
    return Blocks.findFirst(cells.size(), row -> !cells.isEmpty(row) && test.test(cells.text(row)));
  }

  /**
   * Returns a new list with a cell from each stretch of the column that has one which passes a
   * test.
   */
  List<String> sample(IntPredicate test) {
    List<String> sample = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(1); // A fixed stride could follow a period.
    int stretch = cells.size() / SAMPLE_SIZE + 1;
    for (int from = 0; from < cells.size(); from += stretch) {
      int size = Math.min(stretch, cells.size() - from);
      int start = random.nextInt(size);
      for (int i = 0; i < size; i++) {
        int row = from + (start + i) % size;
        if (!cells.isEmpty(row) && test.test(row)) {
          sample.add(cells.text(row));
          break;
        }
      }
    }
    return sample;
  }

  Column without(IntPredicate rows) {
    return new Column(cells.without(rows), origin);
  }

  /**
   * Rewrites each cell that is not empty. The function is called by many threads.
   *
   * @throws Misfit at the first cell for which the function returns null
   */
  Cells rewrite(Function<String, @Nullable String> rewriting) {
    AtomicInteger misfit = new AtomicInteger(cells.size());
    Cells rewritten =
        Cells.ofTexts(
            cells.size(),
            row -> {
              String text =
                  cells.isEmpty(row) || row > misfit.get() ? "" : rewriting.apply(cells.text(row));
              if (text == null) {
                misfit.accumulateAndGet(row, Math::min);
                return "";
              }
              return text;
            });
    if (misfit.get() < cells.size()) {
      throw new Misfit(misfit.get());
    }
    return rewritten;
  }
}
