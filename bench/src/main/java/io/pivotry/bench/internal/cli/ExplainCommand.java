package io.pivotry.bench.internal.cli;

import io.pivotry.bench.internal.data.DataType;
import io.pivotry.internal.workbench.ConfigNode;
import io.pivotry.internal.workbench.Explanation;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code explain}. */
@Command(
    name = "explain",
    description = "Shows a sorter's stages and trees, and what was specialized and why.")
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
          "The keys: int, long, float, double, short, char, byte, text or object (default: int).")
  private String typeName = "int";

  @Mixin private CatalogOptions catalog;
  @Mixin private FormatOption format;

  @Override
  public void run() {
    DataType type = DataType.of(ConfigNode.of(typeName, "--type"), DataType.TIMED);
    Explanation explanation = new Explanation(catalog.catalog().sorter(sorter), type.keyClass());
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
}
