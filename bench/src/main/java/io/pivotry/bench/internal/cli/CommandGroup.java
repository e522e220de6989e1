package io.pivotry.bench.internal.cli;

import java.util.List;

/** The commands of one area of the workbench. Implementations are found by ServiceLoader. */
public interface CommandGroup {
  /** Returns picocli command classes. Each inherits {@code --help} and {@code --version}. */
  List<Class<?>> commands();
}
