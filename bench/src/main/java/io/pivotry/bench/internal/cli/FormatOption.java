package io.pivotry.bench.internal.cli;

import io.pivotry.bench.internal.report.Rows;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The option {@code --format}, which prints a command's figures. A row maps column names, in the
 * map's order, to text, numbers, booleans, lists or null.
 */
public final class FormatOption {
  /** The ways to print figures. */
  public enum Format {
    TABLE,
    CSV,
    JSON
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      defaultValue = "table",
      description = "How to print the result (default: table).")
  private Format format;

  /** Returns the chosen format. */
  public Format format() {
    return format;
  }

  /** Returns whether the result is for people to read. */
  public boolean isTable() {
    return format == Format.TABLE;
  }

  /** Returns the command's standard output. */
  public PrintWriter out() {
    return command.commandLine().getOut();
  }

  /** Returns the command's standard error. */
  public PrintWriter err() {
    return command.commandLine().getErr();
  }

  /** Prints rows under one header; in JSON, an array of objects. */
  public void printRows(List<? extends Map<String, ?>> rows) {
    print(
        switch (format) {
          case TABLE -> Rows.table(rows);
          case CSV -> Rows.csv(rows);
          case JSON -> Rows.json(rows);
        });
  }

  /** Prints one result: an object in JSON, and else one row. */
  public void printObject(Map<String, ?> fields) {
    print(fields, List.of(fields));
  }

  /** Prints a result that is one object in JSON and reads better as rows in the other formats. */
  public void print(Map<String, ?> object, List<? extends Map<String, ?>> rows) {
    if (format == Format.JSON) {
      print(Rows.json(object));
    } else {
      printRows(rows);
    }
  }

  /** Like the other form, with notes: a field in JSON, and else lines on standard error. */
  public void print(
      Map<String, @Nullable Object> object,
      List<? extends Map<String, ?>> rows,
      List<String> notes) {
    object.put("notes", notes);
    print(object, rows);
    if (format != Format.JSON) {
      notes.forEach(err()::println);
    }
  }

  private void print(String text) {
    out().print(text);
    out().flush();
  }
}
