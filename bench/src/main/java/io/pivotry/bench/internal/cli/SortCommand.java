package io.pivotry.bench.internal.cli;

import io.pivotry.api.Sorter;
import io.pivotry.bench.internal.report.AtomicOutput;
import io.pivotry.files.internal.FileSorter;
import io.pivotry.files.internal.Sorted;
import io.pivotry.internal.workbench.SorterCatalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code sort}. */
@Command(name = "sort", description = "Sorts the lines or rows of files.")
public final class SortCommand implements Callable<Integer> {
  private static final Path STANDARD = Path.of("-");

  @Spec private CommandSpec command;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write, which may be a FILE (default: standard output).")
  private Path output = STANDARD;

  @Option(
      names = "--sorter",
      paramLabel = "SORTER",
      description = "A sorter's name, or the body of its block (default: auto).")
  private @Nullable String sorterName;

  @Mixin private FileSorter files;
  @Mixin private CatalogOptions catalog;

  @Override
  public Integer call() throws IOException {
    Sorter sorter = sorter();
    if (!output.equals(STANDARD)) {
      AtomicOutput.checkWritable(output);
    }
    Streams streams = Streams.of(command);
    Sorted sorted = files.sort(sorter, streams.in(), this::note);
    if (output.equals(STANDARD)) {
      sorted.writeTo(streams.out());
    } else {
      AtomicOutput.write(output, sorted::writeTo);
    }
    return ExitCode.OK;
  }

  private void note(String note) {
    command.commandLine().getErr().println("pivotry: " + note);
  }

  private Sorter sorter() {
    if (sorterName == null && catalog.configs().isEmpty() && catalog.plugins().isEmpty()) {
      return SorterCatalog.auto();
    }
    return catalog.catalog().sorter(sorterName == null ? "auto" : sorterName).sorter();
  }
}
