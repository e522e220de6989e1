package io.pivotry.files.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.Pivotry;
import io.pivotry.api.Sorter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import picocli.CommandLine;

/** The outcome of a sort as the command line would show it: status 2 for bad input, or else 0. */
public record SortRun(int status, String out, String err) {
  private static final Sorter AUTO = Pivotry.sorter("auto");

  /** Asserts the output, and that there is this note alone, or none if it is null. */
  public void assertSorted(String sorted, String note) {
    assertThat(out).as(err).isEqualTo(sorted);
    assertThat(err).contains(note == null ? "" : note).hasLineCount(note == null ? 0 : 1);
    assertThat(status).isZero();
  }

  /** Asserts that nothing was written but one line with this message. */
  public void assertRefused(String message) {
    assertThat(err).contains(message).hasLineCount(1);
    assertThat(status).isEqualTo(2);
    assertThat(out).isEmpty();
  }

  /** Splits options at their spaces. */
  public static String[] words(String options) {
    return options.isBlank() ? new String[0] : options.strip().split(" +", -1);
  }

  /** Sorts the files among the arguments. */
  public static SortRun of(String... args) {
    return withInput("", args);
  }

  /** Sorts with the given standard input. */
  public static SortRun withInput(String input, String... args) {
    return in(UTF_8, input, args);
  }

  /** Encodes the input and decodes the output. ISO-8859-1 gives one character for each byte. */
  public static SortRun in(Charset charset, String input, String... args) {
    var in = new ByteArrayInputStream(input.getBytes(charset));
    var out = new ByteArrayOutputStream();
    StringBuilder err = new StringBuilder();
    FileSorter files = new FileSorter();
    try {
      CommandLine line = new CommandLine(files).setCaseInsensitiveEnumValuesAllowed(true);
      FileSorter.checkFlags(line.parseArgs(args), in);
      files.sort(AUTO, in, note -> err.append(note).append('\n')).writeTo(out);
      return new SortRun(0, out.toString(charset), err.toString());
    } catch (InputException e) {
      return new SortRun(2, out.toString(charset), err + e.getMessage() + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
