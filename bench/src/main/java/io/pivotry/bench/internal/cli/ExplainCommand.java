package io.pivotry.bench.internal.cli;

import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.data.Distribution;
import io.pivotry.bench.internal.data.Input;
import io.pivotry.bench.internal.data.Item;
import io.pivotry.files.internal.FileOptions;
import io.pivotry.files.internal.InputException;
import io.pivotry.internal.workbench.ConfigNode;
import io.pivotry.internal.workbench.Explanation;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code explain}. */
@Command(
    name = "explain",
    description = "Shows a sorter's stages and trees, its cases, and what was specialized and why.")
public final class ExplainCommand implements Runnable {
  @Option(
      names = "--sorter",
      paramLabel = "SORTER",
      description = "A sorter's name, or the body of its block (default: auto).")
  private String sorter = "auto";

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      description =
          "The keys: int, long, float, double, short, char, byte, text or object (default: int). For a file, the type of its column (default: inferred).")
  private @Nullable String typeName;

  @Option(
      names = "--input",
      paramLabel = "D|FILE",
      description = "A distribution or a data file, of which to say which case takes it and why.")
  private @Nullable String source;

  @Option(
      names = "--n",
      paramLabel = "N",
      description = "The size of that input (default: 100000, or the whole file).")
  private @Nullable Integer size;

  @Spec private CommandSpec command;
  @Mixin private FileOptions file;

  @Mixin private CatalogOptions catalog;
  @Mixin private FormatOption format;

  @Override
  public void run() {
    Input input = input();
    DataType type = input != null ? input.type() : namedType();
    Object keys = input != null ? input.array(0) : null;
    Explanation explanation =
        new Explanation(
            catalog.catalog().sorter(sorter),
            type.keyClass(),
            keys,
            keys instanceof Item[] ? Item.BY_KEY : null);
    if (format.isTable()) {
      PrintWriter out = format.out();
      out.println(sorter + ", for " + type + " keys");
      String description = catalog.catalog().description(sorter);
      out.println(description.isEmpty() ? "" : description + "\n");
      out.print(explanation.text());
    } else {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("sorter", sorter);
      fields.put("type", type.toString());
      fields.putAll(explanation.fields());
      format.print(fields, explanation.rows());
    }
  }

  private DataType namedType() {
    return DataType.of(
        ConfigNode.of(Objects.requireNonNullElse(typeName, "int"), "--type"), DataType.TIMED);
  }

  private @Nullable Input input() {
    if (source == null) {
      if (size != null) {
        throw new InputException("--n: is the size of an --input, and there is none");
      }
      return null;
    }
    Converters.requireWithin("--n", size, 0, Input.MAX_SIZE);
    Distribution distribution = KeysFile.distribution(source);
    return distribution == null
        ? KeysFile.read(source, file.form(typeName), command).input(size)
        : new Input.Generated(
            distribution, namedType(), Objects.requireNonNullElse(size, 100_000), 1);
  }
}
