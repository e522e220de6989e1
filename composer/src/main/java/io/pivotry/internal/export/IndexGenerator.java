package io.pivotry.internal.export;

import io.pivotry.api.Settings;
import io.pivotry.api.internal.InjectingFactory;
import io.pivotry.internal.auto.PlanCodec;
import io.pivotry.internal.plan.Engine;
import io.pivotry.internal.plan.Inspector;
import io.pivotry.internal.plan.KeyType;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.prebuilt.PrebuiltIndex;
import io.pivotry.internal.prebuilt.PrebuiltParts;
import io.pivotry.internal.specialize.Specializer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Writes the classes through which the library reaches prebuilt copies: a {@link PrebuiltParts} for
 * each key type, and the {@link PrebuiltIndex}.
 */
final class IndexGenerator {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Type SETTINGS = Type.getType(Settings.class);
  private static final Method PLAIN_CONSTRUCTOR = new Method("<init>", "()V");

  /** A constant holds 65,535 bytes, and one of these characters takes up to two. */
  private static final int MAX_CONSTANT_LENGTH = 32_000;

  private IndexGenerator() {}

  /** Returns the class file of the subclass of {@link PrebuiltParts} for one key type's copies. */
  static byte[] parts(String name, Specializer.Copies copies, Plan lastResort, Relocator names) {
    ClassWriter writer = start(name, Type.getType(PrebuiltParts.class));
    GeneratorAdapter code = method(writer, Opcodes.ACC_PUBLIC, PLAIN_CONSTRUCTOR);
    code.loadThis();
    code.invokeConstructor(Type.getType(PrebuiltParts.class), PLAIN_CONSTRUCTOR);
    end(code);

    List<Class<?>> numbered =
        Stream.of(List.of(copies.keys()), lastResort.parts(), copies.plan().parts())
            .flatMap(List::stream)
            .<Class<?>>map(PartSpec::type)
            .distinct()
            .toList();
    returnText(writer, "encodedPlan", encode(copies.plan(), numbered));
    returnText(writer, "encodedLastResort", encode(lastResort, numbered));

    code =
        method(
            writer,
            Opcodes.ACC_PROTECTED,
            new Method("create", OBJECT, new Type[] {Type.INT_TYPE, SETTINGS}));
    returnNew(
        code,
        numbered.stream().map(names::nameOf).toList(),
        number -> takesSettings(numbered.get(number)));

    factory(writer, "newEngine", Engine.class, Plan.class, names.nameOf(copies.engine()));
    factory(writer, "newInspector", Inspector.class, List.class, names.nameOf(copies.inspector()));
    return writer.toByteArray();
  }

  /** Writes a method that passes what is to be run, the key type and the keys to a constructor. */
  private static void factory(
      ClassWriter writer, String name, Class<?> result, Class<?> first, String copy) {
    Type[] parameters = {
      Type.getType(first), Type.getType(KeyType.class), Type.getType(PartSpec.class)
    };
    GeneratorAdapter code =
        method(writer, Opcodes.ACC_PROTECTED, new Method(name, Type.getType(result), parameters));
    code.newInstance(Type.getObjectType(copy));
    code.dup();
    code.loadArgs();
    code.invokeConstructor(
        Type.getObjectType(copy), new Method("<init>", Type.VOID_TYPE, parameters));
    end(code);
  }

  /**
   * Returns the class file of the index, given the names of those subclasses in the order of their
   * key types.
   */
  static byte[] index(List<String> parts) {
    ClassWriter writer = start(Type.getInternalName(PrebuiltIndex.class), OBJECT);
    returnNew(
        method(writer, Opcodes.ACC_STATIC, new Method("parts", OBJECT, new Type[] {Type.INT_TYPE})),
        parts,
        number -> false);
    return writer.toByteArray();
  }

  /**
   * Chooses the constructor as the library does: the one marked for injection, or else the public
   * one that takes settings.
   */
  private static boolean takesSettings(Class<?> part) {
    for (var constructor : part.getDeclaredConstructors()) {
      if (InjectingFactory.isInjected(constructor)) {
        return constructor.getParameterCount() > 0;
      }
    }
    return Stream.of(part.getConstructors())
        .anyMatch(
            constructor ->
                List.of(constructor.getParameterTypes()).equals(List.of(Settings.class)));
  }

  private static String encode(Plan plan, List<Class<?>> numbered) {
    try {
      return new String(
          PlanCodec.encode(plan, part -> Integer.toString(numbered.indexOf(part.type()))),
          StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new IllegalArgumentException("the value of an option is longer than 65,535 bytes", e);
    }
  }

  private static void returnText(ClassWriter writer, String name, String text) {
    GeneratorAdapter code =
        method(writer, Opcodes.ACC_PROTECTED, new Method(name, "()Ljava/lang/String;"));
    for (int from = 0; from < text.length(); from += MAX_CONSTANT_LENGTH) {
      code.push(text.substring(from, Math.min(text.length(), from + MAX_CONSTANT_LENGTH)));
      if (from > 0) {
        code.invokeVirtual(Type.getType(String.class), Method.getMethod("String concat(String)"));
      }
    }
    end(code);
  }

  /**
   * Ends a method with a switch on its first argument, which returns a new instance of the class
   * with that number.
   */
  private static void returnNew(
      GeneratorAdapter code, List<String> classes, IntPredicate takesSettings) {
    Label[] cases = Stream.generate(Label::new).limit(classes.size()).toArray(Label[]::new);
    Label other = new Label();
    code.loadArg(0);
    code.visitTableSwitchInsn(0, cases.length - 1, other, cases);
    for (int number = 0; number < cases.length; number++) {
      Type type = Type.getObjectType(classes.get(number));
      code.mark(cases[number]);
      code.newInstance(type);
      code.dup();
      if (takesSettings.test(number)) {
        code.loadArg(1);
        code.invokeConstructor(type, new Method("<init>", Type.VOID_TYPE, new Type[] {SETTINGS}));
      } else {
        code.invokeConstructor(type, PLAIN_CONSTRUCTOR);
      }
      code.returnValue();
    }
    code.mark(other);
    code.throwException(Type.getType(IllegalArgumentException.class), "no class has this number");
    code.endMethod();
  }

  private static ClassWriter start(String name, Type superclass) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL,
        name,
        null,
        superclass.getInternalName(),
        null);
    return writer;
  }

  private static GeneratorAdapter method(ClassWriter writer, int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, writer);
  }

  private static void end(GeneratorAdapter code) {
    code.returnValue();
    code.endMethod();
  }
}
