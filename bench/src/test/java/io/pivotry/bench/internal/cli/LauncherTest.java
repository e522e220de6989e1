package io.pivotry.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a copy of the project's layout, with scripts for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path directory;
  private Path root;

  @BeforeEach
  void layOut() throws IOException {
    root = Files.createDirectories(directory.toRealPath().resolve("my project"));
    Files.createDirectories(root.resolve("bench/src/main"));
    Files.createFile(root.resolve("pom.xml"));
    Files.createFile(root.resolve("bench/pom.xml"));
    script(root.resolve("pivotry"), Files.readString(Path.of("../pivotry")));
    Files.createDirectories(directory.resolve("bin"));
    script(directory.resolve("bin/mvn"), "#!/bin/sh\necho noise; touch bench/target/pivotry.jar");
    script(directory.resolve("bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"; exit 3");
    Files.createSymbolicLink(directory.resolve("bin/link"), Path.of("../my project/pivotry"));
  }

  @Test
  void runsThroughALinkWithOnlyTheCommandsOutput() throws Exception {
    CliRun run = launch("list", "a b", "*");
    String jar = root.resolve("bench/target/pivotry.jar").toString();
    assertThat(run.out().lines())
        .containsExactly("--add-modules=jdk.incubator.vector", "-jar", jar, "list", "a b", "*");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void buildsOnlyWhatIsStale() throws Exception {
    assertThat(launch("list").err()).contains("building");
    assertThat(launch("list").err()).isEmpty();
    Files.setLastModifiedTime(
        root.resolve("bench/target/pivotry.jar"), FileTime.from(Instant.EPOCH));
    assertThat(launch("list").err()).contains("building");
  }

  @Test
  void showsWhyABuildFailed() throws Exception {
    script(directory.resolve("bin/mvn"), "#!/bin/sh\necho no such symbol; exit 1");
    CliRun run = launch("list");
    assertThat(run.err()).contains("no such symbol", "the build failed");
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void givesSortTheVectorModuleOnlyIfAPartMayNeedIt() throws Exception {
    assertThat(launch("sort").out()).startsWith("-jar");
    assertThat(launch("sort", "--sorter", "rearranger=SIMD").out()).startsWith("--add-modules");
    assertThat(launch("sort", "--config=a.conf").out()).startsWith("--add-modules");
  }

  private static void script(Path file, String text) throws IOException {
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private CliRun launch(String... args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(directory.resolve("bin/link").toString()));
    command.addAll(List.of(args));
    Path out = directory.resolve("out");
    Path err = directory.resolve("err");
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().put("JAVA_HOME", directory.toString());
    builder.environment().put("PATH", directory.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().remove("JAVA_OPTS");
    int status = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    return new CliRun(status, Files.readString(out), Files.readString(err));
  }
}
