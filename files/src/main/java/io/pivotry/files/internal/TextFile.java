package io.pivotry.files.internal;

import io.pivotry.api.Sorter;
import io.pivotry.files.internal.gnu.GnuFlags;
import io.pivotry.files.internal.order.Blocks;
import io.pivotry.files.internal.order.ByteOrdering;
import io.pivotry.files.internal.order.Cells;
import io.pivotry.files.internal.order.LongKey;
import io.pivotry.files.internal.order.Order;
import io.pivotry.files.internal.order.RowSorter;
import io.pivotry.files.internal.order.SortKey;
import io.pivotry.files.internal.types.Column;
import io.pivotry.files.internal.types.Inference;
import io.pivotry.files.internal.types.KeyType;
import io.pivotry.files.internal.types.Padding;
import io.pivotry.files.internal.types.Texts;
import io.pivotry.files.internal.types.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Files of lines, or of rows with key columns, whose keys are read as their types. */
final class TextFile {
  /** The number of lines below comments that show whether the file is one of text. */
  private static final int PEEKED_LINES = 40;

  private final FileForm form;
  private final Inference inference;
  private final Consumer<String> notes;
  private final Table table;

  /** The values of each of the layout's keys. */
  private final List<Values> columns = new ArrayList<>();

  TextFile(List<Source> sources, FileForm form, Consumer<String> notes) {
    this.form = form;
    this.notes = notes;
    inference = new Inference(form.hints());
    boolean split =
        !form.columns().isEmpty()
            || form.delimiter() != null
            || sources.stream().anyMatch(Source::isNamedAsTable);
    List<Layout> layouts = new ArrayList<>();
    for (Source source : sources) {
      Text text = Decoder.decode(source, form.encoding(), split && form.quotes());
      int from = text.afterLines(form.skip());
      layouts.add(
          split ? HeaderFinder.find(text, from, form, inference, notes) : lines(text, from));
    }
    table = new Table(FileJoiner.join(layouts, notes), form.quotes(), notes);
    int count = table.layout.keys().size();
    for (int key = 0; key < count; key++) {
      columns.add(inference.read(table.column(key), givenType(key), count == 1));
    }
    if (form.encoding() == null && columns.stream().anyMatch(Texts.class::isInstance)) {
      layouts.forEach(layout -> noteGuessedEncoding(layout.text()));
    }
  }

  /** Comments stay in front of lines that are values. Among lines of text they are text too. */
  private Layout lines(Text text, int from) {
    text.noteOtherLineEnd(notes);
    boolean header = Boolean.TRUE.equals(form.header());
    int below = Comments.endOfProse(text, from);
    if (below == from || (form.type() != null && !form.type().isNumber())) {
      return Layout.ofLines(text, from, header);
    }
    List<String> lines = new ArrayList<>();
    for (int at = below; at < text.bytes.length && lines.size() < PEEKED_LINES; ) {
      int end = text.nextLine(at);
      lines.add(Padding.strip(text.bytes, at, end, form.quotes()));
      at = end;
    }
    if (inference.fitting(lines).isEmpty()) {
      return Layout.ofLines(text, from, header);
    }
    // If a value follows the comments, then the header that the user means is among them.
    boolean named = !inference.isValue(lines.get(0));
    return Layout.ofLines(text, below, header && named);
  }

  private @Nullable KeyType givenType(int key) {
    KeyType own = table.layout.keys().get(key).type();
    return own != null ? own : form.type();
  }

  private void noteGuessedEncoding(Text text) {
    if (text.encoding.charset().equals(Decoder.WINDOWS_1252)) {
      int first = Blocks.findFirst(text.bytes.length, at -> text.bytes[at] < 0);
      notes.accept(text.at(first, "not UTF-8, so read as Windows-1252; --encoding names another"));
    }
  }

  Object keys() {
    if (columns.size() > 1) {
      throw new InputException("--column: expected one column of keys, found " + columns.size());
    }
    return columns.get(0).toArray();
  }

  /** Sorts now, and returns what writes the sorted rows. */
  Sorted sorted(Sorter sorter, GnuFlags flags) {
    List<SortKey> sortKeys = new ArrayList<>();
    for (int key = 0; key < columns.size(); key++) {
      Cells cells = columns.get(key).cells();
      if (cells.hasEmpty()) {
        long[] missing = new long[cells.size()]; // These go last in either direction.
        Arrays.setAll(missing, row -> cells.isEmpty(row) ? 1 : 0);
        sortKeys.add(new LongKey(missing));
      }
      Boolean own = table.layout.keys().get(key).descending();
      boolean descending = Objects.requireNonNullElse(own, flags.has('r'));
      for (SortKey sortKey : ascendingKeys(key, flags)) {
        sortKeys.add(descending ? sortKey.reversed() : sortKey);
      }
    }
    Order order = RowSorter.sort(sorter, sortKeys, table.size());
    if (table.layout.isOneColumn() && !flags.has('u') && !flags.has('s')) {
      // Otherwise "a", "a " and "a" would stay so, and uniq would miscount them.
      order.gather(table.text.bytes, table.starts, table::line);
    }
    return new RowWriter(table, order.rows(flags.has('u')));
  }

  /** The flags -n and -g apply only to a column that was inferred to be text. */
  private List<SortKey> ascendingKeys(int key, GnuFlags flags) {
    Values values = columns.get(key);
    if (values instanceof Texts && givenType(key) == null) {
      Column column = new Column(values.cells(), table);
      List<SortKey> byNumber = flags.byLeadingNumber(column);
      if (!byNumber.isEmpty()) {
        return byNumber;
      }
      inference.noteDoubtsAboutText(column);
    }
    return values.sortKeys(flags.folded(ByteOrdering.UTF_16));
  }
}
