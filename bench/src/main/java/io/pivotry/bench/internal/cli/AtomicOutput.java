package io.pivotry.bench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/**
 * Writes a file so that it is replaced only when complete. Links are followed and permissions kept.
 * A device or named pipe cannot be replaced, so it is written directly.
 */
public final class AtomicOutput {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes to a buffered stream, and leaves it open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicOutput() {}

  /** Throws {@link InputException} if the file cannot be written. Call it before long work. */
  public static void checkWritable(Path file) {
    Path directory = file.toAbsolutePath().getParent();
    if (directory == null || Files.isDirectory(file)) {
      throw new InputException("cannot write " + file + ": it is a directory");
    }
    if (!Files.isDirectory(directory)) {
      throw new InputException("cannot write " + file + ": there is no directory " + directory);
    }
    if (!Files.isWritable(Files.exists(file) ? file : directory) || !hasRoomBeside(file)) {
      throw new InputException("cannot write " + file + ": permission denied");
    }
  }

  /** A regular file is replaced by one made beside it. */
  private static boolean hasRoomBeside(Path file) {
    try {
      return !Files.isRegularFile(file) || Files.isWritable(file.toRealPath().resolveSibling("."));
    } catch (IOException e) {
      return false;
    }
  }

  /** Writes text in UTF-8. */
  public static void writeString(Path file, String text) {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /** Writes a file, or else throws and leaves it as it was. */
  public static void write(Path file, Content content) {
    checkWritable(file);
    try {
      if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else if (Files.exists(file)) {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
          content.writeTo(out);
        }
      } else {
        replace(file, content);
      }
    } catch (IOException e) {
      throw new RunFailedException("cannot write " + file + ": " + Failures.reason(e), e);
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path partial = file.resolveSibling(".pivotry-" + UUID.randomUUID() + ".partial");
    partial.toFile().deleteOnExit(); // Ctrl-C skips finally blocks.
    try {
      try (FileChannel channel = FileChannel.open(partial, CREATE_NEW, WRITE)) {
        var view = Files.getFileAttributeView(partial, PosixFileAttributeView.class);
        if (view != null && Files.exists(file)) {
          view.setPermissions(Files.getPosixFilePermissions(file));
        }
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
        content.writeTo(out);
        out.flush();
      }
      Files.move(partial, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
