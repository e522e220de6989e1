package io.pivotry.sorters.internal.generators;

import java.util.Comparator;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Writes the class file of a generated part: what all generators have in common. */
class PartWriter {

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final Type self;

  PartWriter(String name, Class<?> spi) {
    self = Type.getObjectType(name.replace('.', '/'));

    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL,
        self.getInternalName(),
        null,
        Type.getInternalName(Object.class),
        new String[] {Type.getInternalName(spi)});
  }

  /**
   * Returns the method of a class that has this name, and of several the one with the fewest
   * parameters. Reflection lists them in an order that differs between JVM starts.
   */
  static Method method(Class<?> owner, String name) {
    return Stream.of(owner.getMethods())
        .filter(method -> method.getName().equals(name))
        .min(Comparator.comparingInt(java.lang.reflect.Method::getParameterCount))
        .map(Method::getMethod)
        .orElseThrow(() -> new IllegalArgumentException(owner + " has no method " + name));
  }

  /** Emits a call of an interface's method. */
  static void call(GeneratorAdapter code, Class<?> owner, String name) {
    code.invokeInterface(Type.getType(owner), method(owner, name));
  }

  /** Emits a return and ends the method. */
  static void end(GeneratorAdapter code) {
    code.returnValue();
    code.endMethod();
  }

  Type self() {
    return self;
  }

  void field(String name, Type type) {
    writer.visitField(Opcodes.ACC_PRIVATE, name, type.getDescriptor(), null, null).visitEnd();
  }

  void constant(String name, Type type) {
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
    writer.visitField(access, name, type.getDescriptor(), null, null).visitEnd();
  }

  /** Starts the static initializer. */
  GeneratorAdapter initializer() {
    Method method = new Method("<clinit>", "()V");
    return new GeneratorAdapter(Opcodes.ACC_STATIC, method, null, null, writer);
  }

  /** Starts the constructor, which has one parameter. */
  GeneratorAdapter constructor(Class<?> parameter) {
    GeneratorAdapter code =
        start(new Method("<init>", Type.VOID_TYPE, new Type[] {Type.getType(parameter)}));
    code.loadThis();
    code.invokeConstructor(Type.getType(Object.class), new Method("<init>", "()V"));
    return code;
  }

  GeneratorAdapter start(Method method) {
    return new GeneratorAdapter(Opcodes.ACC_PUBLIC, method, null, null, writer);
  }

  byte[] finish() {
    writer.visitEnd();
    return writer.toByteArray();
  }
}
