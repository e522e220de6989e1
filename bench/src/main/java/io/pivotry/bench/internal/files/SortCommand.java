package io.pivotry.bench.internal.files;

import io.pivotry.api.Sorter;
import io.pivotry.bench.internal.cli.AtomicOutput;
import io.pivotry.bench.internal.cli.CatalogOptions;
import io.pivotry.bench.internal.cli.Streams;
import io.pivotry.internal.ops.ComposedSorter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code sort}. */
@Command(name = "sort", description = "Sorts a file's lines or rows, in stable order.")
public final class SortCommand implements Callable<Integer> {
  private static final Path STANDARD = Path.of("-");

  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The file to sort (default: standard input).")
  private Path input = STANDARD;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write, which may be FILE (default: standard output).")
  private Path output = STANDARD;

  @Option(
      names = {"-r", "--reverse"},
      description = "Largest key first. Equal keys keep their order, and empty keys go last.")
  private boolean reverse;

  @Option(
      names = "--sorter",
      paramLabel = "SORTER",
      description = "A sorter's name, or the body of its block (default: auto).")
  private @Nullable String sorterName;

  @Mixin private FileOptions file;
  @Mixin private CatalogOptions catalog;

  @Override
  public Integer call() throws IOException {
    Sorter sorter = sorter();
    FileForm form = file.form();
    if (!output.equals(STANDARD)) {
      AtomicOutput.checkWritable(output);
    }
    Streams streams = Streams.of(command);
    DataFile data =
        input.equals(STANDARD) ? DataFile.read(streams.in(), form) : DataFile.read(input, form);
    data.notes().forEach(note -> command.commandLine().getErr().println("pivotry: " + note));
    AtomicOutput.Content sorted = data.sorted(sorter, reverse);
    if (output.equals(STANDARD)) {
      sorted.writeTo(streams.out());
    } else {
      AtomicOutput.write(output, sorted);
    }
    return ExitCode.OK;
  }

  private Sorter sorter() {
    if (sorterName == null && catalog.configs().isEmpty() && catalog.plugins().isEmpty()) {
      return ComposedSorter.AUTO; // It needs no catalog, which is slow to load.
    }
    return ComposedSorter.of(catalog.catalog().recipe(sorterName == null ? "auto" : sorterName));
  }
}
