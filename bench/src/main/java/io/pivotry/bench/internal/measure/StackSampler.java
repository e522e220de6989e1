package io.pivotry.bench.internal.measure;

import io.pivotry.internal.workbench.StackAttribution;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds out where each row spends its time, with the JDK's Flight Recorder. Unlike {@code
 * Thread.getStackTrace}, that also sees code between safepoints, such as the loops of a small
 * sorter.
 */
final class StackSampler {
  /** These make the JIT keep, for every instruction, which inlined method it came from. */
  static final List<String> JVM_FLAGS =
      List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:+DebugNonSafepoints");

  private static final String EVENT = "jdk.ExecutionSample";

  /** The row whose timed call runs from each instant on, or null between calls. */
  private final NavigableMap<Instant, @Nullable Integer> rowAt = new TreeMap<>();

  private final Recording recording = new Recording();

  StackSampler() {
    recording.enable(EVENT).withPeriod(Duration.ofMillis(1));
    recording.start();
  }

  /** Notes that a row's call begins, or with null, that it has ended. */
  void mark(@Nullable Integer row) {
    rowAt.put(Instant.now(), row);
  }

  /**
   * Returns a line for each sample: the index of its row, and its {@linkplain StackAttribution
   * slot}. The recording overwrites the file.
   */
  List<String> finish(Path file) throws IOException {
    recording.stop();
    recording.dump(file);
    recording.close();
    List<String> lines = new ArrayList<>();
    for (RecordedEvent event : RecordingFile.readAllEvents(file)) {
      var call = rowAt.floorEntry(event.getStartTime());
      if (call != null
          && call.getValue() != null
          && event.getEventType().getName().equals(EVENT)
          && event.getStackTrace() != null) {
        List<String> frames = new ArrayList<>();
        for (RecordedFrame frame : event.getStackTrace().getFrames()) {
          frames.add(0, frame.getMethod().getType().getName() + "." + frame.getMethod().getName());
        }
        lines.add(call.getValue() + " " + StackAttribution.slot(frames));
      }
    }
    return lines;
  }

  /** Returns, for a row of such lines, the number of samples in each slot. */
  static List<Double> counts(List<String> lines, int row) {
    List<Double> counts = new ArrayList<>();
    for (String line : lines) {
      if (line.startsWith(row + " ")) {
        int slot = Integer.parseInt(line.substring(line.indexOf(' ') + 1));
        counts.addAll(Collections.nCopies(Math.max(0, slot + 1 - counts.size()), 0.0));
        counts.set(slot, counts.get(slot) + 1);
      }
    }
    return counts;
  }
}
