package io.pivotry.api.internal.contract;

import io.pivotry.api.Part;
import io.pivotry.api.SettingException;
import io.pivotry.api.Settings;
import io.pivotry.api.internal.PartFactory;
import io.pivotry.api.internal.Parts;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Rearranger;
import io.pivotry.api.spi.Sampler;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A part to check: its class, and how to construct it. */
public record Subject(Class<?> type, PartFactory factory) {
  /** Returns the settings for k pivots with the default options. */
  public Settings defaults(int pivots) {
    return Settings.of(pivots, Parts.withDefaults(type, Map.of()));
  }

  /** Returns a new instance for k pivots with the default options. */
  public Object create(int pivots) {
    return factory.create(type, defaults(pivots));
  }

  /** Returns whether the part refuses settings in the proper way, which is no fault. */
  public boolean refuses(Settings settings) {
    try {
      factory.create(type, settings);
      return false;
    } catch (RuntimeException | Error e) {
      return e instanceof SettingException; // The check will report anything else.
    }
  }

  /** Returns whether parts of a kind belong to a stage, and so depend on its k. */
  public static boolean hasPivots(Class<?> spi) {
    return spi == Sampler.class || spi == Classifier.class || spi == Rearranger.class;
  }

  /** Returns the default options with some small values of k that the declaration allows. */
  public List<Settings> usualSettings(Class<?> spi) {
    Part part = Parts.declaration(type);
    return IntStream.of(part.minPivots(), 2, 3, 4, 5, 7, 15)
        .filter(k -> k >= part.minPivots() && k <= part.maxPivots())
        .distinct()
        .limit(hasPivots(spi) ? Integer.MAX_VALUE : 1)
        .mapToObj(this::defaults)
        .toList();
  }

  /** Returns the default options with the largest k that the part accepts, if any is found. */
  public Optional<Settings> largestSettings() {
    Part part = Parts.declaration(type);
    // A part may refuse a k that it declares, most likely as it needs a power of two near k.
    IntStream powers = IntStream.iterate(1 << 16, power -> power > 1, power -> power / 2);
    return IntStream.concat(
            IntStream.of(part.maxPivots()), powers.flatMap(power -> IntStream.of(power, power - 1)))
        .filter(k -> k >= part.minPivots() && k <= Math.min(part.maxPivots(), Part.MAX_PIVOTS))
        .mapToObj(this::defaults)
        .filter(settings -> !refuses(settings))
        .findFirst();
  }
}
