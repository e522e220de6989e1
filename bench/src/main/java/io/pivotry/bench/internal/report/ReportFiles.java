package io.pivotry.bench.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pivotry.files.internal.FileErrors;
import io.pivotry.files.internal.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a report as {@code results.csv}, {@code results.json} and {@code report.html}. */
public final class ReportFiles {
  /** The version of {@code results.json}. It rises when a field is removed or changes meaning. */
  private static final int FORMAT = 1;

  private static final String CSV = "results.csv";
  private static final String JSON = "results.json";
  private static final String PAGE = "report.html";
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
          .addModule(
              new SimpleModule()
                  .addSerializer(Double.class, new FiniteOrNull())
                  .addSerializer(double.class, new FiniteOrNull()))
          .build();

  private ReportFiles() {}

  /** Creates the directory and checks that the files can be written. Call it before long work. */
  public static void prepare(Path directory) {
    try {
      Files.createDirectories(directory);
    } catch (IOException e) {
      throw new InputException("cannot create " + directory + ": " + FileErrors.reason(e), e);
    }
    List.of(CSV, JSON, PAGE).forEach(name -> AtomicOutput.checkWritable(directory.resolve(name)));
  }

  /** Writes the three files, and returns the path of the page. */
  public static Path write(Report report, Path directory) {
    prepare(directory);
    ObjectNode json = MAPPER.createObjectNode().put("format", FORMAT);
    json.setAll(MAPPER.<ObjectNode>valueToTree(report));
    AtomicOutput.writeString(directory.resolve(CSV), csv(report));
    AtomicOutput.writeString(directory.resolve(JSON), json.toPrettyString() + "\n");
    AtomicOutput.writeString(directory.resolve(PAGE), page(json.toString()));
    return directory.resolve(PAGE);
  }

  private static String csv(Report report) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Report.Section section : report.sections()) {
      for (Report.Table table : section.tables()) {
        for (Map<String, ?> cells : table.rows()) {
          Map<String, Object> row = new LinkedHashMap<>(Map.of("table", table.name()));
          cells.forEach(
              (column, cell) ->
                  row.put(column, cell instanceof Double x && !Double.isFinite(x) ? "" : cell));
          rows.add(row);
        }
      }
    }
    return Rows.csv(rows);
  }

  /** The data goes in last and without any '<', so no name can act as markup or a placeholder. */
  private static String page(String json) {
    return resource("report.html")
        .replace("/*style*/", resource("report.css"))
        .replace("/*script*/", resource("charts.js") + resource("report.js"))
        .replace("/*echarts*/", resource(ECHARTS))
        .replace("/*data*/", json.replace("<", "\\u003c"));
  }

  private static String resource(String name) {
    return Resources.text(ReportFiles.class, name);
  }

  /** JSON has no NaN. */
  private static final class FiniteOrNull extends JsonSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      if (Double.isFinite(value)) {
        out.writeNumber(value);
      } else {
        out.writeNull();
      }
    }
  }
}
