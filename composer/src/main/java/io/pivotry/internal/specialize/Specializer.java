package io.pivotry.internal.specialize;

import io.pivotry.api.CodeGenerator;
import io.pivotry.api.ComparisonTree;
import io.pivotry.api.GeneratedBy;
import io.pivotry.api.Settings;
import io.pivotry.api.VectorSupport;
import io.pivotry.api.spi.Classifier;
import io.pivotry.api.spi.Probe;
import io.pivotry.api.spi.Shortcut;
import io.pivotry.api.spi.SmallSorter;
import io.pivotry.internal.FirstUse;
import io.pivotry.internal.engine.PooledEngine;
import io.pivotry.internal.engine.Prober;
import io.pivotry.internal.engine.StageParts;
import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Condition;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.Inspector;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.Mode;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.When;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a recipe into an engine, as far specialized as its mode asks and this JVM allows. */
public final class Specializer {
  /**
   * An engine or an inspector.
   *
   * @param notes what was specialized and why, a sentence each
   */
  public record Result<T>(T made, List<String> notes) {}

  /** Makes an engine or an inspector from private copies. */
  private interface Copying<T> {
    T make(Specializer specializer) throws ReflectiveOperationException;
  }

  /**
   * The private copies for one key type, whose class files {@link #classFile} returns.
   *
   * @param engine the copy of {@link PooledEngine}
   * @param inspector the copy of {@link Prober}
   * @param plan has the copies of the parts
   */
  public record Copies(Class<?> engine, Class<?> inspector, PartSpec keys, Plan plan) {}

  /** What a generator is told. It notes whether the generated code depends on the vector size. */
  private final class Context implements CodeGenerator.Context {
    private final PartSpec part;
    private final int pivots;
    private boolean askedForBits;

    Context(PartSpec part, int pivots) {
      this.part = part;
      this.pivots = pivots;
    }

    @Override
    public Class<?> part() {
      return part.type();
    }

    @Override
    public Settings settings() {
      return part.settings(pivots);
    }

    @Override
    public @Nullable Class<?> arrayType() {
      return type.arrayType();
    }

    @Override
    public int compressBits() {
      askedForBits = true;
      return targetBits != null ? targetBits : VectorSupport.compressBits();
    }
  }

  /** An if-cascade of more pivots would pass the 8,000 bytes that the JIT compiles in a method. */
  private static final int MAX_CASCADE_PIVOTS = 63;

  private final KeyType type;
  private final boolean unroll;
  private final IsolatingLoader root;

  /** The loaders of the parts, by what they are for and where the parts come from. */
  private final Map<List<Object>, IsolatingLoader> loaders = new HashMap<>();

  private final Set<String> notes = new LinkedHashSet<>();

  /** The if-cascades so far. Each tree's class is numbered by its place here. */
  private final List<String> cascades = new ArrayList<>();

  /** The value of {@code compress-bits} to generate code for; null for that of this JVM. */
  private @Nullable Integer targetBits;

  private Specializer(List<PartSpec> parts, Mode mode, KeyType type, boolean keepsClassFiles) {
    this.type = type;
    unroll = mode == Mode.UNROLL;
    root = new IsolatingLoader(unroll, keepsClassFiles, new InjectedTypes(parts));
    notes.add("The driver and the parts are private copies, so each call site sees one receiver.");
    if (unroll) {
      notes.add(
          "Their final fields are constants, type checks stand before their loops, and methods that pass vectors are inlined.");
    }
  }

  /** Specializes a resolved stage or small sorter. */
  public static Result<Engine> engine(Plan plan, Mode mode, KeyType type) {
    return specialize(
        plan.parts(),
        mode,
        type,
        specializer ->
            (Engine) specializer.construct(PooledEngine.class, Plan.class, specializer.copy(plan)),
        keys -> new PooledEngine(plan, type, keys));
  }

  /** Specializes the probes of a choice. */
  public static Inspector inspector(List<PartSpec> probes, Mode mode, KeyType type) {
    return Specializer.<Inspector>specialize(
            probes,
            mode,
            type,
            specializer ->
                (Inspector)
                    specializer.construct(
                        Prober.class, List.class, specializer.copyEach(probes, Probe.class)),
            keys -> new Prober(probes, type, keys))
        .made();
  }

  private static <T> Result<T> specialize(
      List<PartSpec> parts,
      Mode mode,
      KeyType type,
      Copying<T> copying,
      Function<PartSpec, T> sharing) {
    return new FirstUse<Result<T>>(FirstUse.ENGINE_BYTES) {
      @Override
      protected Result<T> compute() {
        String note =
            "Not specialized, as configured: the classes are shared with other compositions.";
        if (mode != Mode.OFF) {
          try {
            Specializer specializer = new Specializer(parts, mode, type, false);
            return new Result<>(copying.make(specializer), List.copyOf(specializer.notes));
          } catch (ReflectiveOperationException
              | LinkageError
              | SecurityException
              | UnsupportedOperationException e) {
            Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
            if (cause instanceof VirtualMachineError shortage) {
              throw shortage; // It may pass, and a slower engine would be kept for good.
            }
            note = "Not specialized, because the classes cannot be copied here: " + cause;
          }
        }
        PartSpec keys = new PartSpec(KeysClasses.of(type), Map.of());
        return new Result<>(sharing.apply(keys), List.of(note));
      }
    }.get();
  }

  /** Returns a specializer that keeps its class files, for parts into which nothing is injected. */
  public static Specializer forExport(Mode mode, KeyType type) {
    return new Specializer(List.of(), mode, type, true);
  }

  /**
   * Copies the classes of a plan, for whichever JVM may run it.
   *
   * @param keys this specializer's key type, or one with the same {@link KeyType#arrayType} that is
   *     to share its copies
   * @param direct copies the sorters of {@linkplain Case#isDirect direct} cases. They use no keys,
   *     so all key types can share them, and the call of a short sort then has one receiver.
   */
  public Copies copyAll(Plan plan, KeyType keys, Specializer direct)
      throws ReflectiveOperationException {
    Plan copied = copyAll(plan, List.of(Condition.COMPRESS_BITS.choices()), direct);
    return new Copies(
        root.loadClass(PooledEngine.class.getName()),
        root.loadClass(Prober.class.getName()),
        keysOf(keys),
        copied);
  }

  /** A plan whose generated code depends on the vector size becomes one case for each size. */
  private Plan copyAll(Plan plan, List<String> possibleBits, Specializer direct)
      throws ReflectiveOperationException {
    List<Case> cases = new ArrayList<>();
    if (plan instanceof Plan.Cases choice) {
      for (Case each : choice.cases()) {
        When when = each.when();
        List<String> bits = when.values().getOrDefault(Condition.COMPRESS_BITS, possibleBits);
        Plan copied =
            each.isDirect() ? direct.copy(each.plan()) : copyAll(each.plan(), bits, direct);
        cases.add(each.with(when.withData(copyEach(when.data(), Probe.class))).with(copied));
      }
      return new Plan.Cases(cases);
    }
    Map<Plan, List<String>> bitsByPlan = new LinkedHashMap<>();
    for (String bits : possibleBits) {
      targetBits = Integer.valueOf(bits);
      bitsByPlan.computeIfAbsent(copy(plan), copied -> new ArrayList<>()).add(bits);
    }
    bitsByPlan.forEach(
        (copied, bits) ->
            cases.add(new Case(When.ALWAYS.with(Condition.COMPRESS_BITS, bits), copied)));
    return cases.size() == 1 ? cases.get(0).plan() : new Plan.Cases(cases);
  }

  /**
   * Returns the class file of one of the {@link Copies} or of what they use; null for any other
   * class.
   */
  public static byte @Nullable [] classFile(Class<?> type) {
    return type.getClassLoader() instanceof IsolatingLoader loader
        ? loader.classFile(type.getName())
        : null;
  }

  private PartSpec keysOf(KeyType keyType) throws ClassNotFoundException {
    return new PartSpec(root.loadClass(KeysClasses.of(keyType).getName()), Map.of());
  }

  /** Calls the constructor of a class's copy with what it is to run, the key type and the keys. */
  private <A> Object construct(Class<?> original, Class<A> parameter, A argument)
      throws ReflectiveOperationException {
    return root.loadClass(original.getName())
        .getConstructor(parameter, KeyType.class, PartSpec.class)
        .newInstance(argument, type, keysOf(type));
  }

  private List<PartSpec> copyEach(List<PartSpec> parts, Class<?> spi)
      throws ReflectiveOperationException {
    List<PartSpec> copies = new ArrayList<>();
    for (PartSpec part : parts) {
      copies.add(copy(part, List.of(spi), 1));
    }
    return copies;
  }

  /** Returns a plan with private copies of all its parts. */
  public Plan copy(Plan plan) throws ReflectiveOperationException {
    if (plan instanceof Plan.Cases choice) {
      List<Case> cases = new ArrayList<>();
      for (Case each : choice.cases()) {
        When when = each.when().withData(copyEach(each.when().data(), Probe.class));
        cases.add(each.with(when).with(copy(each.plan())));
      }
      return new Plan.Cases(cases);
    }
    List<PartSpec> before = copyEach(plan.before(), Shortcut.class);
    if (plan instanceof Plan.Small small) {
      PartSpec sorter = small.sorter();
      return new Plan.Small(before, copy(sorter, List.of(SmallSorter.class), 1));
    }
    Plan.Stage stage = (Plan.Stage) plan;
    int k = stage.pivots();
    PartSpec sampler = stage.sampler();
    PartSpec classifier = stage.classifier();
    PartSpec rearranger = stage.rearranger();
    Classifier original = StageParts.of(stage).classifier();
    int groups = original.maxGroups();
    ComparisonTree tree = original.branchFree() || groups > 0 ? null : original.fixedTree();
    // Each stage gets copies of its own, unless another has the same inner loop. Sharing those
    // spares the JIT, and a warm-up, from compiling that loop twice.
    List<Object> innerLoop =
        List.of(
            k, classifier.type(), classifier.options(), rearranger.type(), rearranger.options());
    PartSpec cascade = unroll && tree != null ? cascade(tree, innerLoop) : null;
    return new Plan.Stage(
        before,
        k,
        sampler == null ? null : copy(sampler, innerLoop, k),
        cascade != null ? cascade : copy(classifier, innerLoop, k),
        copy(rearranger, innerLoop, groups > 0 ? groups - 1 : k),
        stage.belowSize(),
        copy(stage.below()));
  }

  /** Copies a part. Parts with an equal {@code use} share their classes. */
  private PartSpec copy(PartSpec part, List<Object> use, int pivots)
      throws ReflectiveOperationException {
    Context context = new Context(part, pivots);
    Map<String, byte[]> generated = unroll ? generate(part, context) : Map.of();
    // Code that is generated for other options or vectors has the same class names, so it needs its
    // own loader.
    int bits = context.askedForBits ? context.compressBits() : 0;
    IsolatingLoader loader =
        loaderFor(part.type(), generated.isEmpty() ? use : List.of(use, part.options(), bits));
    loader.addGenerated(generated);
    return new PartSpec(loader.loadClass(part.type().getName()), part.options(), part.factory());
  }

  private IsolatingLoader loaderFor(Class<?> part, List<Object> use) {
    List<Object> key = List.of(use, part.getClassLoader());
    IsolatingLoader loader = loaders.get(key);
    if (loader == null) {
      loader = root.newChild(part.getClassLoader());
      loaders.put(key, loader);
    }
    return loader;
  }

  /** Returns the class files of the generator that a part declares, if any. */
  private Map<String, byte[]> generate(PartSpec part, Context context)
      throws ReflectiveOperationException {
    GeneratedBy declared = part.type().getAnnotation(GeneratedBy.class);
    if (declared == null) {
      return Map.of();
    }
    CodeGenerator generator = declared.value().getConstructor().newInstance();
    Map<String, byte[]> classFiles = generator.generate(context);
    if (!classFiles.isEmpty()) {
      notes.add(
          "'%s' is generated by %s. %s"
              .formatted(part.name(), declared.value().getSimpleName(), generator.description()));
    }
    return classFiles;
  }

  /** Returns an if-cascade to stand in for a classifier, or null if its tree is too large. */
  private @Nullable PartSpec cascade(ComparisonTree tree, List<Object> use)
      throws ClassNotFoundException {
    if (tree.pivots() > MAX_CASCADE_PIVOTS) {
      notes.add(
          "The tree of " + tree.pivots() + " pivots stays a loop: unrolled, it is too large.");
      return null;
    }
    notes.add("The tree " + tree + " is an if-cascade, generated by TreeGenerator.");

    // Two stages may share a loader and differ in their trees, which can depend on the sampler.
    if (!cascades.contains(tree.toString())) {
      cascades.add(tree.toString());
    }
    String name = "io.pivotry.generated.Tree" + (1 + cascades.indexOf(tree.toString()));
    IsolatingLoader loader = loaderFor(Specializer.class, use);
    loader.addGenerated(Map.of(name, TreeGenerator.generate(name, tree)));
    return new PartSpec(loader.loadClass(name), Map.of(TreeGenerator.OPTION, tree.toString()));
  }
}
