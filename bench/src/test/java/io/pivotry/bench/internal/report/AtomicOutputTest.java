package io.pivotry.bench.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.pivotry.bench.Main;
import io.pivotry.files.internal.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicOutputTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void failedWriteLeavesTheOldFileAndNothingElse(boolean linked, @TempDir Path elsewhere)
      throws IOException {
    Path file = Files.writeString(directory.resolve("out"), "old");
    if (linked) {
      Files.createLink(elsewhere.resolve("twin"), file);
    }
    AtomicOutput.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> AtomicOutput.write(file, failing))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("disk full");
    assertThat(file).hasContent("old");
    assertThat(directory.toFile().list()).containsExactly("out");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(directory.resolve("out"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(directory.resolve("link"), file);
    AtomicOutput.writeString(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void keepsHardLinks() throws IOException {
    Path file = Files.writeString(directory.resolve("out"), "old and longer");
    Path twin = Files.createLink(directory.resolve("twin"), file);
    AtomicOutput.writeString(file, "new");
    assertThat(twin).hasContent("new");
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("out", "twin");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsTheOwnerAndTheWholeMode() throws IOException {
    Path file = Files.writeString(directory.resolve("out"), "old");
    if (Files.getAttribute(file, "unix:uid").equals(0)) { // Only root can give a file away.
      Files.setAttribute(file, "unix:uid", 1234);
      Files.setAttribute(file, "unix:gid", 2345);
    }
    Files.setAttribute(file, "unix:mode", 04750);
    Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
    AtomicOutput.writeString(file, "new");
    assertThat(file).hasContent("new");
    assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesThroughDanglingLinksAndRefusesALoop() throws IOException {
    Files.createSymbolicLink(directory.resolve("second"), Path.of("absent"));
    Path link = Files.createSymbolicLink(directory.resolve("first"), Path.of("second"));
    AtomicOutput.writeString(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(directory.resolve("absent")).hasContent("new");
    Path loop = Files.createSymbolicLink(directory.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> AtomicOutput.checkWritable(loop)).hasMessageContaining("links");
  }

  @Test
  void keepsAndNamesTheResultIfTheCopyFails() throws IOException {
    Path file = Files.writeString(directory.resolve("out"), "old");
    Path twin = Files.createLink(directory.resolve("twin"), file);
    AtomicOutput.Content obstructed =
        out -> {
          out.write('x');
          Files.delete(file);
          Files.createDirectory(file);
        };
    String message = catchThrowable(() -> AtomicOutput.write(file, obstructed)).getMessage();
    assertThat(Path.of(message.replaceFirst(".*the complete result is in ", ""))).hasContent("x");
    assertThat(twin).hasContent("old");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesToStandardOutputBetweenItsOtherWriters() throws Exception {
    Path log = directory.resolve("log");
    String script =
        "echo before; printf '2\\n1\\n' | \"$0\" -cp \"$1\" $2 sort -o /dev/stdout; echo after";
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    new ProcessBuilder("sh", "-c", script, java, classes, Main.class.getName())
        .redirectOutput(log.toFile())
        .start()
        .waitFor();
    assertThat(log).hasContent("before\n1\n2\nafter\n");
  }

  @Test
  void refusesAMissingDirectory() {
    assertThatThrownBy(() -> AtomicOutput.checkWritable(directory.resolve("no/out")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("there is no directory");
  }
}
