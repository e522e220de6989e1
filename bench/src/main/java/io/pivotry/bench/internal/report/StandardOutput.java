package io.pivotry.bench.internal.report;

import io.pivotry.files.internal.FileErrors;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/**
 * Standard output that ends the command when it cannot be written. It throws unchecked exceptions,
 * because a {@code PrintWriter} swallows the checked ones.
 */
public final class StandardOutput extends OutputStream {
  /** The reader has seen enough, as {@code head} does. That is no failure, and is thrown once. */
  public static final class ClosedException extends RuntimeException {
    ClosedException(IOException cause) {
      super(cause);
    }
  }

  private OutputStream out;

  /** Wraps a stream that needs no flushing. */
  public StandardOutput(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      if (isBrokenPipe(e)) {
        out = OutputStream.nullOutputStream();
        throw new ClosedException(e);
      }
      throw new RunFailedException("cannot write to standard output: " + FileErrors.reason(e), e);
    }
  }

  /** Java gives no error number, only a translated message, so break a pipe and compare. */
  private static boolean isBrokenPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return Objects.equals(broken.getMessage(), failure.getMessage());
    }
  }
}
