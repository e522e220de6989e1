package io.pivotry.api.spi;

/**
 * What a {@link Probe} is asked about. The sample and the first run are found when they are first
 * asked for, and all probes of one choice share them. It is valid only during the call that it is
 * passed to.
 */
public interface ProbedRange {

  /** Returns the keys, which are only to be read. Use {@link Keys#compare} to find ties. */
  Keys keys();

  /** Returns the first index of the range. */
  int from();

  /** Returns the index after the range, which has at least two keys. */
  int to();

  /** Returns the size of the sample: half the root of n, but 16 to 64, and at most n. */
  int sampleSize();

  /** Returns a key of the sample, which is spread over the range and then sorted. */
  long sample(int index);

  /**
   * Returns the length of the run that starts the range, negated if it descends. A descending run
   * holds no ties. This reads the whole run; in a sort of objects, the driver does not read it
   * again.
   */
  int firstRun();
}
