package io.pivotry.internal.export;

import io.pivotry.Pivotry;
import io.pivotry.api.DoubleComparator;
import io.pivotry.api.FloatComparator;
import io.pivotry.api.IntComparator;
import io.pivotry.api.LongComparator;
import io.pivotry.api.VectorSupport;
import io.pivotry.api.internal.NotExported;
import io.pivotry.api.vector.Lanes;
import io.pivotry.internal.auto.AutoRecipe;
import io.pivotry.internal.config.JdkShares;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.Recipe;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes a composition as a jar that needs only {@code java.base}.
 *
 * <p>The jar is the library with this composition in the place of {@code auto}, and a copy of
 * {@link Pivotry} as its one public class. All else lies in a package that is named after that
 * class, so that several exports can share a class path.
 */
public final class ExportedJar {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";

  /** These appear in the signatures of the public class, and become its nested types. */
  private static final List<Class<?>> COMPARATORS =
      List.of(
          IntComparator.class, LongComparator.class, FloatComparator.class, DoubleComparator.class);

  /**
   * Calls that find code or resources by name. They would fail on classes that are renamed and
   * trimmed.
   */
  private static final Pattern BY_NAME =
      Pattern.compile(
          "java/lang/Class\\.(forName|newInstance|getResource|get(Declared)?(Annotation|Constructor|Field|Method)).*"
              + "|java/lang/invoke/MethodHandles\\$Lookup\\.find(Static|Virtual|Special|Constructor)"
              + "|java/lang/ClassLoader\\..*|java/util/(ServiceLoader|ResourceBundle)\\..*");

  /** All entries have this time, so that the same composition gives the same bytes. */
  private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final String packageName;
  private final String facade;
  private final Relocator pool;
  private final ReachableCode code;

  private ExportedJar(PrebuiltClasses classes, String className, boolean vectors) {
    int dot = className.lastIndexOf('.');
    packageName = className.substring(0, dot);
    facade = className.replace('.', '/');
    pool =
        new Relocator(
            className + "_", true, type -> replaceBodies(KernelCalls.apply(type), vectors));
    pool.expose(Pivotry.class, facade);
    COMPARATORS.forEach(type -> pool.expose(type, facade + "$" + type.getSimpleName()));
    classes.addTo(pool);
    code = new ReachableCode(pool);
    code.enter(facade, method -> (method.access & Opcodes.ACC_PUBLIC) != 0);
    COMPARATORS.forEach(this::nest);
  }

  /**
   * Returns the bytes of the jar. For keys that the composition cannot sort, it has {@code auto}.
   *
   * @param config the text of the composition, which the jar keeps for its readers
   * @param className the name of the public class, with a package
   * @param jdkKeys how many numbers of each type the JDK sorts first; null to leave that to the
   *     cases
   * @throws IllegalArgumentException with the reason, if a part cannot be exported
   */
  public static byte[] of(
      Recipe recipe, String config, String className, @Nullable Integer jdkKeys) {
    Plan plan = JdkShares.asCases(AutoRecipe.asFallbackFor(recipe).plan());
    PrebuiltClasses classes =
        new PrebuiltClasses(
            new Recipe(jdkKeys == null ? plan : JdkShares.withFirst(plan, jdkKeys), recipe.mode()));
    ExportedJar jar = new ExportedJar(classes, className, classes.asksForVectors());
    if (jar.usesVectors() && !classes.asksForVectors()) {
      jar = new ExportedJar(classes, className, true);
    }
    jar.requireAllAvailable();
    try {
      return jar.write(config);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Removes or empties the methods that are {@link NotExported}. If the jar uses vectors, that of
   * {@link VectorSupport} asks for their size without reflection.
   */
  private static ClassNode replaceBodies(ClassNode type, boolean vectors) {
    type.methods.removeIf(method -> isMarked(method) && (method.access & Opcodes.ACC_PUBLIC) != 0);
    for (MethodNode method : type.methods.stream().filter(ExportedJar::isMarked).toList()) {
      method.instructions.clear();
      method.tryCatchBlocks.clear();
      Type result = Type.getReturnType(method.desc);
      if (vectors && type.name.equals(Type.getInternalName(VectorSupport.class))) {
        String shape = "jdk/incubator/vector/VectorShape";
        method.visitMethodInsn(
            Opcodes.INVOKESTATIC, shape, "preferredShape", "()L" + shape + ";", false);
        method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, shape, "vectorBitSize", "()I", false);
      } else {
        method.visitInsn(result.getSort() == Type.OBJECT ? Opcodes.ACONST_NULL : Opcodes.ICONST_0);
      }
      method.visitInsn(result.getOpcode(Opcodes.IRETURN));
    }
    return type;
  }

  private static boolean isMarked(MethodNode method) {
    return method.invisibleAnnotations != null
        && method.invisibleAnnotations.stream()
            .anyMatch(mark -> mark.desc.equals(Type.getDescriptor(NotExported.class)));
  }

  private void nest(Class<?> comparator) {
    String name = pool.nameOf(comparator);
    code.enter(name, method -> true);
    int access =
        Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT;
    for (String each : List.of(facade, name)) {
      Objects.requireNonNull(pool.node(each))
          .visitInnerClass(name, facade, comparator.getSimpleName(), access);
    }
  }

  private boolean usesVectors() {
    return code.needs().keySet().stream().anyMatch(ExportedJar::isVectorApi);
  }

  private static boolean isVectorApi(String name) {
    return name.startsWith(VECTOR_MODULE.replace('.', '/') + "/");
  }

  private void requireAllAvailable() {
    code.needs().forEach((need, users) -> users.forEach(user -> requireAvailable(need, user)));
  }

  /** Throws unless a class or a call, which {@code user} needs, will work in the jar. */
  private void requireAvailable(String need, String user) {
    String shown = need.replace('/', '.');
    // Lanes looks only for a method of the JDK.
    if (BY_NAME.matcher(need).matches() && !pool.originalName(user).equals(Lanes.class.getName())) {
      throw new IllegalArgumentException(
          "%s calls %s, but an export has no resources and renames its classes"
              .formatted(pool.originalName(user), shown));
    }
    String itsPackage = need.substring(0, Math.max(0, need.lastIndexOf('/'))).replace('/', '.');
    if (!isVectorApi(need) && !Object.class.getModule().isExported(itsPackage)) {
      throw new IllegalArgumentException(
          "%s needs %s, which is neither in java.base nor in the part's jar"
              .formatted(pool.originalName(user), shown));
    }
  }

  private byte[] write(String config) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put(
        JarFile.MANIFEST_NAME,
        "Manifest-Version: 1.0\r\nCreated-By: Pivotry\r\n\r\n".getBytes(StandardCharsets.UTF_8));
    try (InputStream licence = ExportedJar.class.getResourceAsStream("LICENSE")) {
      entries.put(
          "META-INF/LICENSE-Pivotry", Objects.requireNonNull(licence, "LICENSE").readAllBytes());
    }
    entries.put(facade + ".conf", config.getBytes(StandardCharsets.UTF_8));
    entries.put("module-info.class", moduleDescriptor());
    code.classFiles().forEach((name, classFile) -> entries.put(name + ".class", classFile));

    var bytes = new ByteArrayOutputStream();
    try (var jar = new JarOutputStream(bytes)) {
      jar.setLevel(Deflater.BEST_COMPRESSION);
      for (var entry : entries.entrySet()) {
        ZipEntry header = new ZipEntry(entry.getKey());
        header.setTimeLocal(TIME);

        jar.putNextEntry(header);
        jar.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** The module is named after the public class's package. */
  private byte[] moduleDescriptor() {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V17, Opcodes.ACC_MODULE, "module-info", null, null, null);
    ModuleVisitor module = writer.visitModule(packageName, 0, null);
    module.visitRequire("java.base", Opcodes.ACC_MANDATED, null);
    if (usesVectors()) {
      module.visitRequire(VECTOR_MODULE, Opcodes.ACC_STATIC_PHASE, null);
    }
    module.visitExport(packageName.replace('.', '/'), 0);
    module.visitEnd();
    return writer.toByteArray();
  }
}
