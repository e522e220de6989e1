package io.pivotry.bench.internal.cli;

import static java.util.stream.Collectors.joining;

import io.pivotry.api.Option;
import io.pivotry.api.Part;
import io.pivotry.api.Trait;
import io.pivotry.internal.workbench.KnownPart;
import io.pivotry.internal.workbench.Outline;
import io.pivotry.internal.workbench.SorterCatalog;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command {@code list}. */
@Command(name = "list", description = "Lists the parts with their options, and the sorters.")
public final class ListCommand implements Runnable {
  @Mixin private CatalogOptions catalog;
  @Mixin private FormatOption format;

  @Override
  public void run() {
    SorterCatalog known = catalog.catalog();
    if (format.isTable()) {
      print(known, format.out());
      return;
    }
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    known.parts().forEach(part -> rows.add(row(part)));
    known.sorterNames().forEach(name -> rows.add(row("sorter", name, known.description(name))));
    format.printRows(rows);
  }

  private static void print(SorterCatalog catalog, PrintWriter out) {
    Map<String, Outline> kinds = new LinkedHashMap<>();
    for (KnownPart part : catalog.parts()) {
      kinds
          .computeIfAbsent(part.kindName() + "s", Outline::new)
          .add(part.declaration().name(), details(part));
    }
    kinds.values().forEach(out::println);
    Outline sorters = new Outline("sorters");
    catalog.sorterNames().forEach(name -> sorters.add(name, List.of(catalog.description(name))));
    out.print(sorters);
  }

  private static List<String> details(KnownPart known) {
    Part part = known.declaration();
    List<String> lines = new ArrayList<>(List.of(part.description()));
    for (Option option : part.options()) {
      String fallback = option.defaultValue().isEmpty() ? "" : " = " + option.defaultValue();
      lines.add("option " + option.name() + fallback + ": " + option.description());
    }
    if (part.minPivots() == part.maxPivots()) {
      lines.add("needs k = " + part.minPivots());
    } else if (part.minPivots() > 1 || part.maxPivots() < Part.MAX_PIVOTS) {
      lines.add("needs k from " + part.minPivots() + " to " + part.maxPivots());
    }
    Stream.of(part.traits()).map(ListCommand::meaning).forEach(lines::add);
    if (known.jar() != null) {
      lines.add("from " + known.jar());
    }
    return lines;
  }

  private static String meaning(Trait trait) {
    return switch (trait) {
      case NUMERIC_KEYS -> "needs numeric keys";
      case FIXED_TREE -> "needs a classifier with a fixed comparison tree";
      case RANGE_BASED -> "takes no pivots, so its stage has no sampler";
      case UNCOUNTED_WORK -> "does work that is not counted";
    };
  }

  private Map<String, @Nullable Object> row(KnownPart known) {
    Part part = known.declaration();
    Map<String, @Nullable Object> row = row(known.kindName(), part.name(), part.description());
    List<String> traits =
        Stream.of(part.traits())
            .map(trait -> trait.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    if (format.format() == FormatOption.Format.JSON) {
      row.put("options", Stream.of(part.options()).map(ListCommand::fields).toList());
      row.put("traits", traits);
    } else {
      row.put(
          "options",
          Stream.of(part.options())
              .map(o -> o.name() + "=" + o.defaultValue())
              .collect(joining("; ")));
      row.put("traits", String.join("; ", traits));
    }
    row.put("minPivots", part.minPivots());
    row.put("maxPivots", part.maxPivots());
    row.put("jar", known.jar());
    return row;
  }

  private static Map<String, @Nullable Object> row(String kind, String name, String description) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    row.put("kind", kind);
    row.put("name", name);
    row.put("description", description);
    return row;
  }

  private static Map<String, String> fields(Option option) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("name", option.name());
    fields.put("default", option.defaultValue());
    fields.put("description", option.description());
    return fields;
  }
}
