package io.pivotry.bench.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.WRITE;

import io.pivotry.files.internal.FileErrors;
import io.pivotry.files.internal.InputException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Writes a file so that it changes only when the new content is complete.
 *
 * <p>The content goes to a temporary file, which then takes the old file's place. If that would
 * lose the owner or a hard link, it is copied over the old file instead. Symbolic links are
 * followed. A device, a named pipe or an open descriptor is written directly.
 */
public final class AtomicOutput {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes to a buffered stream, and leaves it open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Where links such as {@code /dev/stdout} lead on Linux and on macOS. */
  private static final Pattern DESCRIPTOR = Pattern.compile("/(proc/.+|dev)/fd/\\d+");

  private static final int MAX_LINKS = 40;

  private AtomicOutput() {}

  /** Throws {@link InputException} if the file cannot be written. Call it before long work. */
  public static void checkWritable(Path file) {
    try {
      Path target = followLinks(file);
      if (Files.isDirectory(target)) {
        throw new InputException("cannot write " + file + ": it is a directory");
      }
      if (!isStandardOutput(target)
          && !Files.isWritable(Files.exists(target) ? target : target.resolveSibling("."))) {
        throw new InputException("cannot write " + file + ": permission denied");
      }
    } catch (IOException e) {
      throw new InputException("cannot write " + file + ": " + FileErrors.reason(e), e);
    }
  }

  /** Writes text in UTF-8. */
  public static void writeString(Path file, String text) {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /** Writes a file, or else throws and either leaves it as it was or names a complete copy. */
  public static void write(Path file, Content content) {
    checkWritable(file);
    try {
      Path target = followLinks(file);
      if (isStandardOutput(target)) {
        // Opening it again would lose the position that it shares with the shell.
        writeBuffered(new StandardOutput(new FileOutputStream(FileDescriptor.out)), content);
      } else if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
        try (OutputStream out = Files.newOutputStream(target, APPEND)) {
          writeBuffered(out, content);
        }
      } else {
        replace(target, content);
      }
    } catch (IOException e) {
      throw new RunFailedException("cannot write " + file + ": " + FileErrors.reason(e), e);
    }
  }

  /** Returns where the links lead, which need not exist. The link of a descriptor is the end. */
  private static Path followLinks(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; links < MAX_LINKS; links++) {
      Path directory = path.getParent();
      if (directory == null) {
        return path;
      }
      if (!Files.isDirectory(directory)) {
        throw new FileSystemException(file.toString(), null, "there is no directory " + directory);
      }
      path = directory.toRealPath().resolve(path.getFileName());
      if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
        return path;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new FileSystemException(file.toString(), null, "too many levels of symbolic links");
  }

  private static boolean isDescriptor(Path path) {
    return DESCRIPTOR.matcher(path.toString()).matches();
  }

  private static boolean isStandardOutput(Path path) {
    return isDescriptor(path)
        && (path.equals(Path.of("/dev/fd/1"))
            || path.equals(Path.of("/proc/" + ProcessHandle.current().pid() + "/fd/1")));
  }

  private static void writeBuffered(OutputStream out, Content content) throws IOException {
    OutputStream buffered = new BufferedOutputStream(out);
    content.writeTo(buffered);
    buffered.flush();
  }

  private static void replace(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    Path partial = createPartial(file, exists);
    partial.toFile().deleteOnExit(); // Ctrl-C skips finally blocks.
    try {
      try (OutputStream out = Files.newOutputStream(partial, WRITE)) {
        writeBuffered(out, content);
      }
      if (!exists) {
        Files.move(partial, file, ATOMIC_MOVE);
      } else if (!takePlace(partial, file)) {
        // Under another name, the result outlives a failed or interrupted copy.
        Path complete = partial.resolveSibling("pivotry-" + UUID.randomUUID() + ".complete");
        overwrite(file, Files.move(partial, complete));
      }
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** A new file gets the usual permissions. The successor of an old one is private at first. */
  private static Path createPartial(Path file, boolean exists) throws IOException {
    if (!exists) {
      return Files.createFile(file.resolveSibling(".pivotry-" + UUID.randomUUID() + ".partial"));
    }
    Path directory = file.resolveSibling(".").normalize();
    return Files.isWritable(directory)
        ? Files.createTempFile(directory, ".pivotry-", ".partial")
        : Files.createTempFile(".pivotry-", ".partial");
  }

  /** Renames a file to an old one, with its owner and mode. Returns false if that cannot be. */
  private static boolean takePlace(Path partial, Path file) {
    try {
      if (file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
        Map<String, Object> old = Files.readAttributes(file, "unix:nlink,uid,gid,mode");
        if (!Integer.valueOf(1).equals(old.get("nlink"))) {
          return false;
        }
        // The mode comes last, because a change of owner clears the set-user-ID bit.
        for (String name : new String[] {"uid", "gid", "mode"}) {
          Files.setAttribute(partial, "unix:" + name, old.get(name));
        }
      }
      Files.move(partial, file, ATOMIC_MOVE);
      return true;
    } catch (IOException e) {
      return false; // The file is another user's, or is a mount point, or its directory is locked.
    }
  }

  /** Copies over the old bytes and cuts off the rest last, so that the disk space stays ours. */
  private static void overwrite(Path file, Path complete) throws IOException {
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      channel.truncate(Files.copy(complete, Channels.newOutputStream(channel)));
    } catch (IOException e) {
      throw new IOException(FileErrors.reason(e) + "; the complete result is in " + complete, e);
    }
    Files.delete(complete);
  }
}
