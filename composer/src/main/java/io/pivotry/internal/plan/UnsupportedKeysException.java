package io.pivotry.internal.plan;

/** Says that a composition cannot sort a key type. The mistake is the user's choice of sorter. */
public final class UnsupportedKeysException extends UnsupportedOperationException {
  private static final long serialVersionUID = 1;

  public UnsupportedKeysException(String message) {
    super(message);
  }
}
