package io.pivotry.bench.internal.timing;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** What one fork is to do. It travels in a private temporary file, as it may hold many keys. */
record Job(Contestant contestant, Workload workload, int fork, Duration timeout)
    implements Serializable {

  void write(Path file) throws IOException {
    try (var out = new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeObject(this);
    }
  }

  static Job read(Path file) throws IOException, ClassNotFoundException {
    try (var in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return (Job) in.readObject();
    }
  }
}
