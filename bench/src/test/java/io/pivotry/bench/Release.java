package io.pivotry.bench;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that a release wrote, and the lists of the names that it added. */
public enum Release {
  V1_0("release-1.0.0"),
  V1_1("release-1.1.0");

  private final String directory;

  Release(String directory) {
    this.directory = directory;
  }

  /** Returns the file of this name in the release's directory. */
  public Path file(String name) {
    try {
      return Path.of(Release.class.getResource(directory).toURI()).resolve(name).normalize();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the lines of a list in all releases, without its comments. */
  static List<String> lines(String name) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Release release : values()) {
      lines.addAll(Files.readAllLines(release.file(name)));
    }
    lines.removeIf(line -> line.startsWith("#"));
    return lines;
  }
}
