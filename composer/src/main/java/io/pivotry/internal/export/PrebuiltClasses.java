package io.pivotry.internal.export;

import io.pivotry.api.Settings;
import io.pivotry.api.internal.InjectingFactory;
import io.pivotry.internal.config.JdkShares;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Condition;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import io.pivotry.internal.prebuilt.PrebuiltIndex;
import io.pivotry.internal.specialize.Specializer;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Specializes a composition for all key types and all JVMs at once, so that its classes can be
 * stored.
 */
public final class PrebuiltClasses {
  /** The package of {@code auto}'s classes in the library. */
  public static final String PACKAGE = PrebuiltIndex.class.getPackageName() + ".copies";

  /**
   * Rare key types share their copies in pairs, which makes a jar a quarter smaller. It costs
   * little speed even if a program uses both, as the JIT inlines a call that has two receivers.
   */
  private static final Map<KeyType, KeyType> SHARES_WITH =
      Map.of(
          KeyType.CHAR,
          KeyType.SHORT,
          KeyType.COMPARED,
          KeyType.BYTE,
          KeyType.FLOAT_BUFFER,
          KeyType.INT_BUFFER,
          KeyType.DOUBLE_BUFFER,
          KeyType.LONG_BUFFER);

  private final Map<KeyType, Specializer.Copies> copies = new EnumMap<>(KeyType.class);

  /** The copy of the last resort, whose loader also has those of the direct cases. */
  private final Specializer.Copies shared;

  /**
   * Copies the classes of a recipe that takes every key type, and has no short forms left.
   *
   * @throws IllegalArgumentException if something is injected into a part, or its class cannot be
   *     copied
   */
  PrebuiltClasses(Recipe recipe) {
    Map<KeyType, Specializer> specializers = new EnumMap<>(KeyType.class);
    Specializer direct = Specializer.forExport(recipe.mode(), KeyType.LONG);
    try {
      shared = direct.copyAll(JdkShares.jdk(), KeyType.LONG, direct);
      for (KeyType type : EnumSet.complementOf(EnumSet.of(KeyType.COUNTED))) {
        Plan possible = possible(recipe.plan(), type);
        possible.parts().forEach(PrebuiltClasses::requireNothingInjected);
        Specializer specializer =
            specializers.computeIfAbsent(
                SHARES_WITH.getOrDefault(type, type),
                first -> Specializer.forExport(recipe.mode(), first));
        copies.put(type, specializer.copyAll(possible, type, direct));
      }
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new IllegalArgumentException("a part's classes cannot be copied: " + e, e);
    }
  }

  /**
   * Writes the classes of {@code auto} into the library's directory of classes, in place of any
   * earlier ones.
   */
  public static void writeIntoLibrary(Recipe auto, Path directory) throws IOException {
    Relocator pool = new Relocator(PACKAGE, false, KernelCalls::apply);
    String index = new PrebuiltClasses(auto).addTo(pool);
    ReachableCode code = new ReachableCode(pool);
    code.enter(index, method -> true);
    try (Stream<Path> earlier =
        Files.list(Files.createDirectories(directory.resolve(pool.inPackage(""))))) {
      for (Path file : earlier.toList()) {
        Files.delete(file);
      }
    }
    for (var file : code.classFiles().entrySet()) {
      Files.write(directory.resolve(file.getKey() + ".class"), file.getValue());
    }
  }

  /** Adds the copies and their index to a pool, and returns the name of the index there. */
  String addTo(Relocator pool) {
    pool.prefix(shared.engine().getClassLoader(), "Any");

    List<String> parts = new ArrayList<>();
    copies.forEach(
        (type, copied) -> {
          String prefix =
              Stream.of(type.name().split("_"))
                  .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                  .collect(Collectors.joining());
          pool.prefix(copied.engine().getClassLoader(), prefix);
          parts.add(
              pool.add(
                  IndexGenerator.parts(
                      pool.inPackage(prefix + "_Parts"), copied, shared.plan(), pool)));
        });
    return pool.add(IndexGenerator.index(parts));
  }

  /** Returns whether the choice of a case depends on the Vector API. */
  boolean asksForVectors() {
    return copies.values().stream()
        .flatMap(copied -> copied.plan().allCases().stream())
        .anyMatch(each -> each.when().asksJvm());
  }

  /** Returns the cases that some JVM may take for a key type. */
  private static Plan possible(Plan whole, KeyType type) {
    Plan plan =
        whole.assuming(Condition.KEYS, type.conditionValue()).assuming(Condition.PREBUILT, "true");
    if (type.arrayType() == null) {
      // Where no vector reaches the keys, every JVM gives the same answers.
      plan = plan.assuming(Condition.SIMD, "none").assuming(Condition.COMPRESS_BITS, "0");
    }
    return withoutUnreached(type.isDropIn() ? plan : plan.assuming(Condition.DROP_IN, "false"));
  }

  /** Ends each list of cases with the first that is always taken. */
  private static Plan withoutUnreached(Plan plan) {
    if (plan instanceof Plan.Cases choice) {
      List<Case> cases = new ArrayList<>();
      for (Case each : choice.cases()) {
        cases.add(each.with(withoutUnreached(each.plan())));
        if (each.when().isAlways() && !each.warmUp()) {
          break;
        }
      }
      // A choice of one is dropped, so that the cases within it can lead the plan.
      Case only = cases.size() == 1 ? cases.get(0) : null;
      return only != null && only.when().isAlways() && !only.warmUp() && only.byKeys()
          ? only.plan()
          : new Plan.Cases(cases);
    }
    return plan.mapInner(PrebuiltClasses::withoutUnreached);
  }

  /** A constructor that is marked for injection will do, if it takes nothing but settings. */
  private static void requireNothingInjected(PartSpec part) {
    Set<String> injected = new TreeSet<>();
    part.factory().injectedTypes().forEach(type -> injected.add(type.getName()));
    if (injected.isEmpty() && part.factory() instanceof InjectingFactory) {
      for (var constructor : part.type().getDeclaredConstructors()) {
        boolean callable =
            !Modifier.isPrivate(constructor.getModifiers())
                && constructor.getParameterCount() <= 1
                && Stream.of(constructor.getParameterTypes()).allMatch(Settings.class::equals);
        if (InjectingFactory.isInjected(constructor) && !callable) {
          injected.add("a constructor that only Guice can call");
        }
      }
      for (Class<?> type = part.type(); type != null; type = type.getSuperclass()) {
        Stream.of(type.getDeclaredFields(), type.getDeclaredMethods())
            .flatMap(Stream::of)
            .filter(InjectingFactory::isInjected)
            .forEach(member -> injected.add("its member " + member.getName()));
      }
    }
    if (!injected.isEmpty()) {
      throw new IllegalArgumentException(
          "'%s' has %s injected, and an export has no injector"
              .formatted(part.name(), String.join(" and ", injected)));
    }
  }
}
