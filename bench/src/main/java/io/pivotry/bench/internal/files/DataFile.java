package io.pivotry.bench.internal.files;

import io.pivotry.api.Sorter;
import io.pivotry.bench.internal.cli.AtomicOutput.Content;
import io.pivotry.bench.internal.cli.InputException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * A user's file, read whole into memory. Whatever is wrong or ambiguous in it is an {@link
 * InputException} that names the line and the cause.
 */
public sealed interface DataFile permits BinaryFile, TextFile {
  /** Reads a file. */
  static DataFile read(Path file, FileForm form) {
    return of(Source.read(file), form);
  }

  /** Reads standard input to its end. */
  static DataFile read(InputStream in, FileForm form) {
    return of(Source.read(in), form);
  }

  private static DataFile of(Source source, FileForm form) {
    return form.binary() ? new BinaryFile(source, form) : new TextFile(source, form);
  }

  /** Returns the keys in a new array. An inferred type is the smallest that keeps them apart. */
  FileKeys keys();

  /** Sorts now, and returns what writes the sorted file. */
  Content sorted(Sorter sorter, boolean reverse);

  /** Returns what had to be assumed about the file, for the user to see. */
  List<String> notes();
}
