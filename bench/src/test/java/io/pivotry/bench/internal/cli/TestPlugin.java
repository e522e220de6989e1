package io.pivotry.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pivotry.api.PartsModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Compiles plug-ins during a test, because a class on the class path would not count as one. */
public final class TestPlugin {
  private TestPlugin() {}

  /** Makes a directory the plug-in of a module's source, and returns its path. */
  public static String compile(Path directory, String module, String source) throws IOException {
    Path file = Files.writeString(directory.resolve(module + ".java"), source);
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, file.toString()))
        .isZero();
    Path services = Files.createDirectories(directory.resolve("META-INF/services"));
    Files.writeString(services.resolve(PartsModule.class.getName()), module);
    return directory.toRealPath().toString();
  }
}
