package io.pivotry.files.internal;

import io.pivotry.files.internal.types.DecimalMark;
import io.pivotry.files.internal.types.Hints;
import io.pivotry.files.internal.types.KeyType;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a data file. */
public class FileOptions {
  /** With {@code --type} as well, for the commands to which that means nothing else. */
  public static final class Typed extends FileOptions {
    @Option(
        names = "--type",
        paramLabel = "TYPE",
        description = "int, long, float, double, text or natural (default: inferred).")
    private @Nullable String type;

    /** Returns what the options say. */
    public FileForm form() {
      return form(type);
    }
  }

  @Option(
      names = "--column",
      paramLabel = "NAME|N",
      description =
          "The column of a CSV or TSV file that holds the keys; the first is 1. It may end in"
              + " :asc, :desc or a :TYPE, and sort takes several.")
  private List<String> columns = new ArrayList<>();

  @Option(names = "--binary", description = "The file holds raw little-endian keys of --type.")
  private boolean binary;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "What separates columns: a character, or 'tab' (default: detected).")
  private @Nullable String delimiter;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether there is a header (default: detected in tables).")
  private @Nullable Boolean header;

  @Option(names = "--skip", paramLabel = "N", description = "The first N lines are a title.")
  private int skip;

  @Option(names = "--no-quotes", description = "Double quotes are ordinary characters.")
  private boolean noQuotes;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark (default: detected).")
  private @Nullable DecimalMark decimal;

  @Option(
      names = "--date-format",
      paramLabel = "FORMAT",
      description =
          "dmy, mdy or ymd; hm or ms for a clock such as 2:03; or a pattern such as dd/MM/yyyy."
              + " May be repeated (default: detected).")
  private List<String> dateFormats = new ArrayList<>();

  @Option(
      names = "--na",
      paramLabel = "MARK",
      description = "A key that counts as empty, beside NA, null and the like; may be repeated.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding (default: UTF-8, UTF-16, UTF-32 or Windows-1252, detected).")
  private @Nullable String encoding;

  /** Returns what the options say of keys of a type, or of any if that is null. */
  public FileForm form(@Nullable String type) {
    if (skip < 0) {
      throw new InputException("--skip: expected a number of lines, found " + skip);
    }
    return new FileForm(
        type == null ? null : type(type),
        List.copyOf(columns),
        binary,
        delimiter == null ? null : delimiter(delimiter),
        header,
        skip,
        !noQuotes,
        new Hints(decimal, List.copyOf(missing), List.copyOf(dateFormats)),
        encoding == null ? null : charset(encoding));
  }

  private static KeyType type(String name) {
    KeyType type = KeyType.named(name.equalsIgnoreCase("string") ? "text" : name);
    if (type == null) {
      throw new InputException(
          "--type: expected int, long, float, double, text or natural, found '" + name + "'");
    }
    return type;
  }

  static char delimiter(String text) {
    if (text.equalsIgnoreCase("tab") || text.equals("\\t")) {
      return '\t';
    }
    if (!text.matches("[\\p{ASCII}&&[^\"\\r\\n]]")) {
      throw new InputException(
          "--delimiter: expected 'tab' or one ASCII character but a quote, found '" + text + "'");
    }
    return text.charAt(0);
  }

  private static Charset charset(String name) {
    try {
      Charset charset = Charset.forName(name);
      if (!charset.canEncode()) {
        throw new InputException("--encoding: Java cannot write " + name);
      }
      return charset;
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding: expected a name such as UTF-8 or ISO-8859-2, found '" + name + "'", e);
    }
  }
}
