package io.pivotry.internal.specialize;

import io.pivotry.internal.engine.Outlined;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Makes methods too long to be inlined, as only the JDK's own code can say so by annotation. */
final class Outliner extends ClassVisitor {
  /** HotSpot inlines no method with more bytes of code. */
  static final int INLINING_LIMIT = 325;

  private static final String MARK = Type.getDescriptor(Outlined.class);

  private Outliner(ClassWriter writer) {
    super(Opcodes.ASM9, writer);
  }

  /** Returns a class file in which the {@link Outlined} methods are padded. */
  static byte[] rewrite(byte[] classFile) {
    // Parsing every class would slow a program's first sort down.
    if (!new String(classFile, StandardCharsets.ISO_8859_1).contains(MARK)) {
      return classFile;
    }
    ClassReader reader = new ClassReader(classFile);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(new Outliner(writer), 0);
    return writer.toByteArray();
  }

  /** Starts a method's code with instructions that cost nothing once it is compiled. */
  static void pad(MethodVisitor code) {
    for (int i = 0; i < INLINING_LIMIT; i++) {
      code.visitInsn(Opcodes.NOP);
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    return new MethodVisitor(
        api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
      private boolean marked;

      @Override
      public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
        marked |= annotation.equals(MARK);
        return super.visitAnnotation(annotation, visible);
      }

      @Override
      public void visitCode() {
        super.visitCode();
        if (marked) {
          pad(this);
        }
      }
    };
  }
}
