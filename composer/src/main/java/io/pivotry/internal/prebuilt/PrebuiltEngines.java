package io.pivotry.internal.prebuilt;

import io.pivotry.api.DirectSorter;
import io.pivotry.api.VectorSupport;
import io.pivotry.internal.FirstUse;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.EngineSource;
import io.pivotry.internal.plan.Inspector;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The engines whose classes are in the jar already. Those of a key type are loaded on first use.
 */
@SuppressWarnings("EnumOrdinal") // The generated index goes by ordinals.
public final class PrebuiltEngines implements EngineSource {
  private record Loaded(PrebuiltParts parts, Plan plan) {}

  /** Threads that race for an entry make equal ones, whose fields are final. */
  private final @Nullable Object[] loaded = new Object[KeyType.values().length];

  @Override
  public Plan plan(KeyType type) {
    return load(type).plan();
  }

  @Override
  public Engine engine(Plan resolved, KeyType type) {
    return new FirstUse<Engine>(FirstUse.ENGINE_BYTES) {
      @Override
      protected Engine compute() {
        return load(type).parts().engine(resolved, type);
      }
    }.get();
  }

  /** Where a composition has no case for a key type, that of {@code auto} has been built. */
  @Override
  public boolean takes(KeyType type) {
    return true;
  }

  @Override
  public Inspector inspector(List<PartSpec> probes, KeyType type) {
    return new FirstUse<Inspector>(FirstUse.ENGINE_BYTES) {
      @Override
      protected Inspector compute() {
        return load(type).parts().inspector(probes, type);
      }
    }.get();
  }

  @Override
  public EngineSource forObjects() {
    return this;
  }

  @Override
  public DirectSorter lastResort() {
    return load(KeyType.OBJECT).parts().lastResort();
  }

  private Loaded load(KeyType type) {
    if (loaded[type.ordinal()] instanceof Loaded known) {
      return known;
    }
    Loaded fresh =
        new FirstUse<Loaded>(FirstUse.ENGINE_BYTES) {
          @Override
          protected Loaded compute() {
            Module own = PrebuiltEngines.class.getModule();
            Module vectors = own.isNamed() ? VectorSupport.module() : null;
            if (vectors != null) {
              own.addReads(vectors); // The prebuilt kernels are in this module.
            }
            PrebuiltParts parts = (PrebuiltParts) PrebuiltIndex.parts(type.ordinal());
            return new Loaded(parts, parts.decodePlan());
          }
        }.get();
    loaded[type.ordinal()] = fresh;
    return fresh;
  }
}
