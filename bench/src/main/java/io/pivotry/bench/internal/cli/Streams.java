package io.pivotry.bench.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import picocli.CommandLine.Model.CommandSpec;

/** The standard streams of one run, for commands that read or write bytes rather than text. */
public record Streams(InputStream in, OutputStream out, OutputStream err) {
  /** Returns those of this process. {@code System.out} will not do: it hides write errors. */
  public static Streams standard() {
    return new Streams(System.in, new FileOutputStream(FileDescriptor.out), System.err);
  }

  /** Returns those of the run that a command belongs to. */
  public static Streams of(CommandSpec command) {
    return ((Cli) command.root().userObject()).streams();
  }
}
