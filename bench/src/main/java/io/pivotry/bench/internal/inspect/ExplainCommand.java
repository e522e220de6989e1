package io.pivotry.bench.internal.inspect;

import io.pivotry.bench.internal.cli.CatalogOptions;
import io.pivotry.bench.internal.cli.FormatOption;
import io.pivotry.internal.plan.KeyType;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command {@code explain}. */
@Command(
    name = "explain",
    description = "Shows a sorter's stages and trees, and what was specialized and why.")
public final class ExplainCommand implements Runnable {
  /** The values of {@code --type}. */
  enum Type {
    INT(KeyType.INT),
    LONG(KeyType.LONG),
    FLOAT(KeyType.FLOAT),
    DOUBLE(KeyType.DOUBLE),
    SHORT(KeyType.SHORT),
    CHAR(KeyType.CHAR),
    BYTE(KeyType.BYTE),
    /** Strings are sorted by long keys made of a few characters. */
    TEXT(KeyType.LONG),
    OBJECT(KeyType.OBJECT);

    private final KeyType keyType;

    Type(KeyType keyType) {
      this.keyType = keyType;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Spec private CommandSpec command;

  @Option(
      names = "--sorter",
      paramLabel = "SORTER",
      description = "A sorter's name, or the body of its block (default: auto).")
  private String sorter = "auto";

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      description = "The keys: ${COMPLETION-CANDIDATES} (default: int).")
  private Type type = Type.INT;

  @Mixin private CatalogOptions catalog;
  @Mixin private FormatOption format;

  @Override
  public void run() {
    Explanation explanation = new Explanation(catalog.catalog().recipe(sorter), type.keyType);
    if (format.format() == FormatOption.Format.TABLE) {
      PrintWriter out = command.commandLine().getOut();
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
}
