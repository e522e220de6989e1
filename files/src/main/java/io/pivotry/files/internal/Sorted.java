package io.pivotry.files.internal;

import java.io.IOException;
import java.io.OutputStream;

/** The result of a sort, which is still to be written. */
public interface Sorted {
  void writeTo(OutputStream out) throws IOException;
}
