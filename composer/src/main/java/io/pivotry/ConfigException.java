package io.pivotry;

import org.jspecify.annotations.Nullable;

/**
 * A mistake in a configuration or a plug-in. The message is one line for the user: the file and
 * line if there is one, what was expected, and the nearest valid name.
 */
public final class ConfigException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Reports a mistake. */
  public ConfigException(String message) {
    super(message);
  }

  /** Reports a mistake that showed as another exception. */
  public ConfigException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
