package io.pivotry.internal.prebuilt;

import io.pivotry.api.DirectSorter;
import io.pivotry.api.Settings;
import io.pivotry.api.internal.PartFactory;
import io.pivotry.internal.auto.PlanCodec;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.EngineSource;
import io.pivotry.internal.plan.Inspector;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * The specialized classes for one key type. A generated subclass calls their constructors by
 * number, so that running them takes neither reflection nor a class loader.
 */
public abstract class PrebuiltParts implements PlanCodec.PartReader {
  /** The number of the class of the keys. The parts follow it. */
  private static final int KEYS = 0;

  /**
   * Returns the plan, as the Latin-1 text of its {@link PlanCodec} bytes. Its parts are named by
   * their numbers.
   */
  protected abstract String encodedPlan();

  /** Returns the same for the plan that is only the {@link EngineSource#lastResort}. */
  protected abstract String encodedLastResort();

  /** Returns a new instance of the class with this number. */
  protected abstract Object create(int number, Settings settings);

  /** Calls the constructor of this key type's copy of the engine. */
  protected abstract Engine newEngine(Plan plan, KeyType type, PartSpec keys);

  /** Calls the constructor of this key type's copy of the inspector. */
  protected abstract Inspector newInspector(List<PartSpec> probes, KeyType type, PartSpec keys);

  final Inspector inspector(List<PartSpec> probes, KeyType type) {
    return newInspector(probes, type, part(KEYS, Map.of()));
  }

  final DirectSorter lastResort() {
    PartSpec sorter = ((Plan.Small) decode(encodedLastResort())).sorter();
    return (DirectSorter) sorter.create();
  }

  final Plan decodePlan() {
    return decode(encodedPlan());
  }

  private Plan decode(String text) {
    return PlanCodec.decode(text.getBytes(StandardCharsets.ISO_8859_1), this);
  }

  final Engine engine(Plan resolved, KeyType type) {
    return newEngine(resolved, type, part(KEYS, Map.of()));
  }

  @Override
  public final PartSpec part(String name, Map<String, String> options) {
    return part(Integer.parseInt(name), options);
  }

  /**
   * The spec does not name the part's class, so that a case which is never taken is never loaded.
   */
  private PartSpec part(int number, Map<String, String> options) {
    return new PartSpec(
        Object.class,
        options,
        new PartFactory() {
          @Override
          public <T> T create(Class<T> type, Settings settings) {
            return type.cast(PrebuiltParts.this.create(number, settings));
          }
        });
  }
}
