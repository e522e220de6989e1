package io.pivotry.api.internal.contract;

/**
 * What a check found.
 *
 * @param fault what went wrong
 * @param input a small input on which it does
 * @param seed repeats the check
 * @param hung whether the code is still running, on a daemon thread
 */
public record Failure(String fault, String input, long seed, boolean hung) {
  @Override
  public String toString() {
    return fault + "\n  input: " + input + "\n  seed:  " + seed;
  }
}
