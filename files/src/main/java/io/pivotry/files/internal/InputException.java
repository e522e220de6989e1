package io.pivotry.files.internal;

/** Bad usage or input. The message is all that the user sees; the exit status is 2. */
public final class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
