package io.pivotry.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.Config;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The built-in sorters. Their file lies in this package, where no other jar has a namesake. */
final class Presets {
  private static final String FILE = "presets.conf";

  /** What messages call the file; a user's own may be named {@code presets.conf} too. */
  static final String SOURCE = "built-in " + FILE;

  /** The whole file, resolved. */
  static final Config CONFIG = read();

  private Presets() {}

  private static Config read() {
    try (InputStream in = Objects.requireNonNull(Presets.class.getResourceAsStream(FILE), FILE)) {
      return ConfigFiles.read(new String(in.readAllBytes(), UTF_8), SOURCE).resolve();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
