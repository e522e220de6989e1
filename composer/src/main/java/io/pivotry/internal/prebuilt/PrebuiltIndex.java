package io.pivotry.internal.prebuilt;

/**
 * Names the generated classes. This source is only a placeholder to compile against: the build, or
 * an export, replaces its class file.
 */
@SuppressWarnings("DoNotCallSuggester") // The class that replaces this one does not throw.
public final class PrebuiltIndex {
  private PrebuiltIndex() {}

  /** Returns a new {@link PrebuiltParts} for the key type with this ordinal. */
  static Object parts(int keyType) {
    throw new IllegalStateException("the classes of auto are missing; build Pivotry with Maven");
  }
}
