package io.pivotry.bench.internal.files;

import io.pivotry.api.Sorter;
import io.pivotry.bench.internal.cli.AtomicOutput.Content;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file of lines, or of rows with one key column. */
final class TextFile implements DataFile {
  private final Table table;

  /** The rows that have a key. */
  private final int[] rows;

  /** Their keys, unless they are text. */
  private final @Nullable Numbers numbers;

  private final List<String> notes;

  TextFile(Source source, FileForm form) {
    Text text = Text.of(source, form.encoding());
    int from = text.start;
    for (int line = 0; line < form.skip() && from < text.bytes.length; line++) {
      from = text.nextLine(from);
    }
    boolean columns = form.column() != null || form.delimiter() != null || source.isNamedAsTable();
    table = columns ? CsvReader.read(text, from, form) : Table.ofLines(text, from, form);
    rows = rowsWithKeys(table.keys);
    numbers = Inference.numbers(table, rows, form);
    notes = new ArrayList<>(table.notes);
    if (numbers == null && form.encoding() == null && text.charset.equals(Text.WINDOWS_1252)) {
      int first = text.start;
      while (text.bytes[first] >= 0) {
        first++;
      }
      notes.add(text.at(first, "not UTF-8, so read as Windows-1252; --encoding names another"));
    }
  }

  private static int[] rowsWithKeys(Cells keys) {
    int[] rows = new int[keys.size()];
    int count = 0;
    Cells.Cursor cell = keys.new Cursor();
    for (int row = 0; row < rows.length; row++) {
      if (!cell.moveTo(row).isEmpty()) {
        rows[count++] = row;
      }
    }
    return count == rows.length ? rows : Arrays.copyOf(rows, count);
  }

  @Override
  public FileKeys keys() {
    return numbers == null ? new FileKeys(null, texts()) : numbers.keys();
  }

  private String[] texts() {
    return Arrays.stream(rows).mapToObj(table.keys::text).toArray(String[]::new);
  }

  @Override
  public Content sorted(Sorter sorter, boolean reverse) {
    Orders orders = new Orders(sorter, reverse);
    int[] order = numbers == null ? orders.of(texts()) : orders.of(numbers);
    if (rows.length < table.keys.size()) {
      Arrays.setAll(order, i -> rows[order[i]]);
    }
    return out -> {
      RowWriter writer = new RowWriter(table, out);
      writer.write(order);
      writer.write(rowsWithoutKeys());
      writer.flush();
    };
  }

  private int[] rowsWithoutKeys() {
    int[] without = new int[table.keys.size() - rows.length];
    for (int row = 0, found = 0; found < without.length; row++) {
      if (row - found == rows.length || rows[row - found] != row) {
        without[found++] = row;
      }
    }
    return without;
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }
}
