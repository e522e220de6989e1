package io.pivotry.bench.internal.cli;

import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.report.AtomicOutput;
import io.pivotry.files.internal.InputException;
import io.pivotry.internal.workbench.SorterSpec;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code export}. */
@Command(
    name = "export",
    description = "Writes a sorter, specialized, as a jar that needs only java.base.")
public final class ExportCommand implements Runnable {
  @Spec private CommandSpec command;

  @Option(
      names = "--sorter",
      paramLabel = "SORTER",
      description = "A sorter's name, or the body of its block (default: auto).")
  private String sorter = "auto";

  @Option(
      names = "--class",
      paramLabel = "NAME",
      required = true,
      description = "The class that gets the static sorting methods, such as com.acme.Sort.")
  private String className;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The jar to write.")
  private Path output;

  @Option(
      names = "--jdk-first",
      paramLabel = "KEYS",
      description =
          "Leaves a program's first numbers of each type to the JDK, which starts faster (default: 0, but as in the library for auto).")
  private @Nullable Integer jdkKeys;

  @Mixin private CatalogOptions catalog;

  @Override
  public void run() {
    if (!SourceVersion.isName(className)
        || !className.contains(".")
        || className.startsWith("java.")) {
      throw new InputException(
          "--class: expected a class in a package of your own, such as com.acme.Sort, found '"
              + className
              + "'");
    } else if (jdkKeys != null && jdkKeys < 0) {
      throw new InputException("--jdk-first: expected 0 or more, found " + jdkKeys);
    }
    AtomicOutput.checkWritable(output);
    SorterSpec spec = catalog.catalog().sorter(sorter);
    byte[] jar;
    try {
      jar = spec.export(className, jdkKeys);
    } catch (IllegalArgumentException e) {
      throw new InputException("cannot export " + sorter + ": " + e.getMessage(), e);
    }
    AtomicOutput.write(output, out -> out.write(jar));
    PrintWriter err = command.commandLine().getErr();
    List<DataType> refused =
        DataType.TIMED.stream().filter(type -> !spec.takes(type.keyClass())).toList();
    if (!refused.isEmpty()) {
      err.println(
          "The jar has the parts of auto for "
              + refused
              + " keys, which this sorter does not take.");
    }
    err.println("Wrote " + className + " to " + output + " (" + jar.length / 1000 + " kB).");
  }
}
