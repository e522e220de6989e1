package io.pivotry.api.internal.contract;

/** A breach of contract. An error, so that a part that catches exceptions cannot hide it. */
@SuppressWarnings("AnnotateFormatMethod") // The annotation is not a dependency of ours.
final class Violation extends AssertionError {
  private static final long serialVersionUID = 1;

  private Violation(String message) {
    super(message);
  }

  /** Throws unless a condition holds. */
  static void require(boolean holds, String format, Object... arguments) {
    if (!holds) {
      throw of(format, arguments);
    }
  }

  static Violation of(String format, Object... arguments) {
    return new Violation(String.format(format, arguments));
  }
}
