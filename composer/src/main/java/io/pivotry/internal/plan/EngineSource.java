package io.pivotry.internal.plan;

import io.pivotry.api.DirectSorter;
import java.util.List;

/**
 * Where a sorter's engines come from: the specializer, or classes that were specialized beforehand.
 */
public interface EngineSource {
  /**
   * Returns the plan for a key type, with the {@code jdk-} options written out as cases.
   *
   * @throws UnsupportedOperationException if a part needs numeric keys and these are not
   */
  Plan plan(KeyType type);

  /** Returns the engine for a stage or small sorter of that plan, once it is resolved. */
  Engine engine(Plan resolved, KeyType type);

  /** Returns a new inspector for probes of that plan. */
  Inspector inspector(List<PartSpec> probes, KeyType type);

  /** Returns whether there is an engine for a key type in this JVM. */
  boolean takes(KeyType type);

  /** Returns this source if it takes objects, and else one that does. */
  EngineSource forObjects();

  /** Returns what sorts objects when the heap has no room for their indexes and keys. */
  DirectSorter lastResort();
}
