package io.pivotry.files.internal;

import io.pivotry.files.internal.types.Hints;
import io.pivotry.files.internal.types.KeyType;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Whatever is null is found out from the file.
 *
 * @param columns the values of {@code --column}, each of which is a {@link ColumnChoice}
 * @param binary whether the file holds raw little-endian keys
 * @param skip the number of title lines, which are neither header nor keys
 * @param quotes whether double quotes enclose fields, rather than being ordinary characters
 */
public record FileForm(
    @Nullable KeyType type,
    List<String> columns,
    boolean binary,
    @Nullable Character delimiter,
    @Nullable Boolean header,
    int skip,
    boolean quotes,
    Hints hints,
    @Nullable Charset encoding) {

  /**
   * Returns a file's keys in its order, without the empty ones, in a new primitive array or {@code
   * String[]}. Amounts are their numbers, and dates and durations are nanoseconds. An inferred type
   * is the smallest that keeps the keys apart.
   *
   * @param notes is told what had to be assumed
   */
  public Object keys(Source source, Consumer<String> notes) {
    List<Source> sources = List.of(source);
    return binary
        ? new BinaryFile(sources, this).keys()
        : new TextFile(sources, this, notes).keys();
  }

  /** Tells whether anything is set that only a text file can have. */
  boolean describesText() {
    return !equals(new FileForm(type, List.of(), binary, null, null, 0, true, Hints.NONE, null));
  }

  /** Tells whether anything is said about where the keys are, or what they are. */
  boolean describesKeys() {
    return type != null
        || !columns.isEmpty()
        || binary
        || delimiter != null
        || !hints.equals(Hints.NONE);
  }

  /** Returns the names that the header may have for the columns that are not chosen by number. */
  List<String> columnNames() {
    return columns.stream()
        .filter(given -> ColumnChoice.parse(given).number() < 0)
        .flatMap(given -> Stream.of(given, ColumnChoice.parse(given).name()))
        .toList();
  }

  FileForm withDelimiter(char given) {
    return new FileForm(type, columns, binary, given, header, skip, quotes, hints, encoding);
  }
}
