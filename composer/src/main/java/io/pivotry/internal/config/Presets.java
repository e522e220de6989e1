package io.pivotry.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.Config;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.SortedMap;

/** The built-in sorters. Their files lie in this package, where no other jar has a namesake. */
final class Presets {
  /** What messages call the files begins so; a user's own may have the same names. */
  static final String SOURCE = "built-in ";

  /** The {@code sorters} of both files, resolved. */
  static final Config CONFIG = read("presets.conf").withFallback(read("auto.conf"));

  /** The same by name. */
  static final SortedMap<String, Node> SORTERS = new Node(CONFIG.getValue("sorters"), "").entries();

  private Presets() {}

  private static Config read(String file) {
    try (InputStream in = Objects.requireNonNull(Presets.class.getResourceAsStream(file), file)) {
      return ConfigFiles.read(new String(in.readAllBytes(), UTF_8), SOURCE + file)
          .resolve()
          .withOnlyPath("sorters");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
