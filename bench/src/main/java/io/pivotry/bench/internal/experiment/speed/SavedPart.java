package io.pivotry.bench.internal.experiment.speed;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pivotry.bench.internal.report.AtomicOutput;
import io.pivotry.files.internal.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The file of a finished part. */
record SavedPart(int format, List<Cell> outcomes) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int FORMAT = 1;

  SavedPart(List<Cell> outcomes) {
    this(FORMAT, outcomes);
  }

  static SavedPart read(Path file) throws IOException {
    String complaint = file + ": not a result of speed in format 1; delete it to measure again";
    try {
      JsonNode tree = JSON.readTree(file.toFile());
      if (tree.path("format").asInt() != FORMAT || !tree.path("outcomes").isArray()) {
        throw new InputException(complaint);
      }
      return JSON.treeToValue(tree, SavedPart.class);
    } catch (JacksonException e) {
      throw new InputException(complaint, e);
    }
  }

  void write(Path file) throws IOException {
    AtomicOutput.writeString(file, JSON.writeValueAsString(this));
  }
}
