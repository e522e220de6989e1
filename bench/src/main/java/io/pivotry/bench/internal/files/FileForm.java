package io.pivotry.bench.internal.files;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Whatever is null is found out from the file.
 *
 * @param column a name from the header, or a number from 1
 * @param binary whether the file holds raw little-endian keys
 * @param skip the number of title lines, which are neither header nor keys
 * @param quotes whether double quotes enclose fields, rather than being ordinary characters
 */
public record FileForm(
    @Nullable ValueType type,
    @Nullable String column,
    boolean binary,
    @Nullable Character delimiter,
    @Nullable Boolean header,
    int skip,
    boolean quotes,
    @Nullable DecimalMark decimal,
    @Nullable Charset encoding) {

  /** Returns the form that leaves all else to be found out. */
  public static FileForm of(@Nullable ValueType type, @Nullable String column, boolean binary) {
    return new FileForm(type, column, binary, null, null, 0, true, null, null);
  }

  /** Tells whether anything is set that only a text file can have. */
  boolean describesText() {
    return !equals(of(type, null, binary));
  }
}
