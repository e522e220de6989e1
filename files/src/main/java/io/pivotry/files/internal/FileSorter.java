package io.pivotry.files.internal;

import io.pivotry.api.Sorter;
import io.pivotry.files.internal.gnu.GnuFlags;
import io.pivotry.files.internal.gnu.GnuOptions;
import io.pivotry.files.internal.gnu.RefusedFlags;
import io.pivotry.files.internal.order.RowSorter;
import io.pivotry.files.internal.order.SortKey;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

/** The files and the options of {@code sort}, and the sort that they ask for. */
public final class FileSorter {
  @Parameters(paramLabel = "FILE", description = "The files to sort (default: standard input).")
  private List<Path> inputs = new ArrayList<>();

  @Mixin private GnuOptions gnu;
  @Mixin private FileOptions.Typed options;

  /** Throws if a flag was meant as in GNU sort, but is not supported. */
  public static void checkFlags(ParseResult parsed, InputStream standardInput) {
    RefusedFlags.check(parsed, standardInput);
  }

  /**
   * Reads and sorts the lines, rows or binary keys.
   *
   * @param notes is told what had to be assumed
   */
  public Sorted sort(Sorter sorter, InputStream standardInput, Consumer<String> notes) {
    GnuFlags flags = gnu.flags();
    FileForm form = form(options.form(), flags);
    List<Path> files = inputs.isEmpty() ? List.of(Path.of("-")) : inputs;
    List<Source> sources = files.stream().map(file -> Source.read(file, standardInput)).toList();
    if (form.binary()) {
      return new BinaryFile(sources, form).sorted(sorter, flags);
    } else if (flags.hasMoreThanReverse() && !form.describesKeys()) {
      return sortLines(sources, form, sorter, flags, notes);
    }
    List<String> assumed = new ArrayList<>(); // An error is to stand alone, so these wait.
    Sorted sorted = new TextFile(sources, form, assumed::add).sorted(sorter, flags);
    assumed.forEach(notes);
    return sorted;
  }

  /** Where the keys are columns, {@code -t} is their delimiter and {@code -k} has no place. */
  private static FileForm form(FileForm form, GnuFlags flags) {
    if (flags.hasFieldKeys() && form.describesKeys()) {
      throw new InputException(
          "-k sorts as GNU sort does, with -t and its own letters; to use --column, --delimiter,"
              + " --type, --decimal, --date-format or --na, choose the keys with --column alone");
    }
    Character separator = flags.separator();
    return separator != null && form.describesKeys() && form.delimiter() == null
        ? form.withDelimiter(FileOptions.delimiter(separator.toString()))
        : form;
  }

  /** Sorts as GNU sort does: lines are bytes, and nothing is inferred. */
  private static Sorted sortLines(
      List<Source> sources, FileForm form, Sorter sorter, GnuFlags flags, Consumer<String> notes) {
    List<Layout> layouts = new ArrayList<>();
    for (Source source : sources) {
      Text text = Decoder.asBytes(source, form.encoding());
      layouts.add(
          Layout.ofLines(text, text.afterLines(form.skip()), Boolean.TRUE.equals(form.header())));
    }
    Table table = new Table(FileJoiner.join(layouts, notes), false, notes);
    List<SortKey> keys = flags.sortKeys(table.lines());
    return new RowWriter(table, RowSorter.sort(sorter, keys, table.size()).rows(flags.has('u')));
  }
}
