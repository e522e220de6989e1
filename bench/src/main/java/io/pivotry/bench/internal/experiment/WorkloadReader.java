package io.pivotry.bench.internal.experiment;

import io.pivotry.bench.internal.data.DataType;
import io.pivotry.bench.internal.data.Distribution;
import io.pivotry.bench.internal.data.Input;
import io.pivotry.bench.internal.data.ListKind;
import io.pivotry.bench.internal.data.PluginInput;
import io.pivotry.bench.internal.measure.Operation;
import io.pivotry.bench.internal.measure.Workload;
import io.pivotry.files.internal.FileForm;
import io.pivotry.files.internal.FileOptions;
import io.pivotry.files.internal.InputException;
import io.pivotry.files.internal.Source;
import io.pivotry.internal.workbench.ConfigNode;
import io.pivotry.internal.workbench.SorterCatalog;
import java.lang.reflect.Array;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/**
 * Reads the keys {@code inputs}, {@code types}, {@code sizes} and {@code operations}, and the files
 * that they name.
 */
final class WorkloadReader {
  /** The options of {@code sort} that say how to read a file. */
  private static final List<String> FORM_KEYS =
      List.of(
          "type",
          "column",
          "binary",
          "delimiter",
          "header",
          "skip",
          "no-quotes",
          "decimal",
          "date-format",
          "na",
          "encoding");

  private final Path experiment;
  private final long seed;
  private final SorterCatalog catalog;
  private final Map<List<Object>, Input> inputs = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** Prepares to read inputs whose paths are relative to the file {@code experiment}. */
  WorkloadReader(Path experiment, long seed, SorterCatalog catalog) {
    this.catalog = catalog;
    this.experiment = experiment;
    this.seed = seed;
  }

  List<Workload> read(ConfigNode root) {
    List<DataType> types =
        root.getOrDefault("types", "int").items().stream()
            .map(type -> DataType.of(type, DataType.TIMED))
            .toList();
    List<Integer> sizes = sizes(root.getOrDefault("sizes", 1_000_000), Input.MAX_SIZE);
    for (ConfigNode input : root.getOrDefault("inputs", "uniform").items()) {
      if (input.isBlock() && input.get("lists") != null) {
        addLists(input, sizes);
      } else if (input.isBlock()) {
        addFile(input);
      } else if (catalog.inputs().containsKey(input.text())) {
        sizes.forEach(size -> add(PluginInput.of(catalog, input.text(), size, seed)));
      } else if (input.text().matches(".*[./\\\\].*")) {
        throw input.mistake(
            "expected a distribution; a file is written { file = \"" + input.text() + "\" }");
      } else {
        Distribution shape = Distribution.of(input, catalog.inputs().keySet());
        types.forEach(
            type -> sizes.forEach(size -> add(new Input.Generated(shape, type, size, seed))));
      }
    }
    ConfigNode operations = root.getOrDefault("operations", "sort");
    List<Workload> workloads = new ArrayList<>();
    for (Operation operation :
        operations.items().stream()
            .map(name -> name.oneOf("operation", List.of(Operation.values())))
            .distinct()
            .toList()) {
      for (Input input : inputs.values()) {
        boolean bytes = input instanceof Input.Lists lists && lists.kind() == ListKind.BYTES;
        if (operation.takes(input.type()) && (bytes || operation != Operation.SORT_UNSIGNED)) {
          workloads.add(new Workload(input, operation));
        } else {
          notes.add(
              "There is no " + operation + " for " + input.type() + " keys, so that is left out.");
        }
      }
    }
    if (workloads.isEmpty()) {
      throw operations.mistake("none of these takes any of the types");
    }
    return workloads;
  }

  /** Returns what the user should know about the files that were read, and what is left out. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns false if there was an input of that name, type and size. */
  private boolean add(Input input) {
    return inputs.put(List.of(input.name(), input.type(), input.size()), input) == null;
  }

  private static List<Integer> sizes(ConfigNode list, int max) {
    return list.items().stream().map(n -> n.integer(1, max)).distinct().sorted().toList();
  }

  private void addLists(ConfigNode input, List<Integer> usualSizes) {
    input.allowOnly(List.of("lists", "distributions", "scattered", "sizes"));
    boolean scattered = input.getOrDefault("scattered", false).flag();
    for (ConfigNode name : input.items("lists")) {
      ListKind kind = name.oneOf("kind of list", List.of(ListKind.values()));
      for (ConfigNode shape : input.getOrDefault("distributions", "uniform").items()) {
        for (int size : sizes(input.getOrDefault("sizes", usualSizes), Input.MAX_SIZE)) {
          add(new Input.Lists(kind, Distribution.of(shape), scattered, size, seed));
        }
      }
    }
  }

  private void addFile(ConfigNode input) {
    input.allowOnly(
        Stream.concat(Stream.of("file", "name", "sizes", "shuffle"), FORM_KEYS.stream()).toList());
    ConfigNode file = input.get("file");
    if (file == null) {
      throw input.mistake("expected the key 'file'");
    }
    ConfigNode column = input.get("column");
    String name =
        input
            .getOrDefault("name", file.text() + (column == null ? "" : ": " + column.text()))
            .text();
    Object keys = keys(input, file, name);
    int length = Array.getLength(keys);
    if (length == 0) {
      throw file.mistake(file.text() + " has no keys");
    }
    for (int size : sizes(input.getOrDefault("sizes", length), length)) {
      Input.Given given =
          new Input.Given(name, keys, size, input.getOrDefault("shuffle", false).flag());
      if (!add(given)) {
        throw input.mistake("two inputs are called '" + name + "'; give one another 'name'");
      }
      given.caveat().ifPresent(notes::add);
    }
  }

  private Object keys(ConfigNode input, ConfigNode file, String name) {
    try {
      Source source = Source.read(experiment.resolveSibling(file.text()));
      return form(input).keys(source, note -> notes.add(name + ": " + note));
    } catch (InputException | ParameterException | InvalidPathException e) {
      throw file.mistake(String.valueOf(e.getMessage()));
    }
  }

  private static FileForm form(ConfigNode input) {
    List<String> args = new ArrayList<>();
    for (String key : FORM_KEYS) {
      ConfigNode value = input.get(key);
      if (value != null && value.value() instanceof List<?> items) {
        items.forEach(item -> args.add("--" + key + "=" + item));
      } else if (value != null) {
        Object text =
            switch (key) {
              case "binary", "header", "no-quotes" -> value.flag();
              case "delimiter" -> value.value(); // It may be white space.
              default -> value.text();
            };
        args.add("--" + key + "=" + text);
      }
    }
    FileOptions.Typed options = new FileOptions.Typed();
    new CommandLine(options)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(args.toArray(String[]::new));
    return options.form();
  }
}
