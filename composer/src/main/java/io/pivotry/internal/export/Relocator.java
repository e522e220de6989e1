package io.pivotry.internal.export;

import io.pivotry.Pivotry;
import io.pivotry.internal.specialize.Specializer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Moves classes from many class loaders into one package, where each copy gets a name of its own:
 * {@code Int_StageDriver} is the driver for ints, and {@code Int2_LsdSorter} one of its parts. A
 * class is read and renamed when it is first asked for.
 *
 * <p>Annotations, generic signatures and debug tables are dropped, as no code that runs needs them.
 */
final class Relocator {
  private final String directory;
  private final boolean movesLibrary;
  private final UnaryOperator<ClassNode> edit;

  private final Map<ClassLoader, String> prefixes = new HashMap<>();
  private final Map<Class<?>, String> names = new HashMap<>();
  private final Map<String, Class<?>> originals = new HashMap<>();
  private final Map<String, ClassNode> nodes = new HashMap<>();

  /** The classes that users compile against, which keep their generic signatures. */
  private final Set<Class<?>> exposed = new HashSet<>();

  /**
   * Starts with no classes.
   *
   * @param movesLibrary whether the classes that all copies share move too, and not only the copies
   * @param edit changes each class in place, before it is stripped and renamed
   */
  Relocator(String packageName, boolean movesLibrary, UnaryOperator<ClassNode> edit) {
    directory = packageName.replace('.', '/') + "/";
    this.movesLibrary = movesLibrary;
    this.edit = edit;
  }

  /**
   * Starts the names of a loader's classes with a prefix, and those of its children with that and a
   * number, unless it has one.
   */
  void prefix(ClassLoader root, String prefix) {
    prefixes.putIfAbsent(root, prefix);
  }

  /** Gives a class a name outside the package. */
  void expose(Class<?> type, String internalName) {
    names.put(type, internalName);
    originals.put(internalName, type);
    exposed.add(type);
  }

  /** Returns the internal name that a class with this simple name has in the package. */
  String inPackage(String simpleName) {
    return directory + simpleName;
  }

  /** Adds a generated class, in place of any that has its name, and returns its new name. */
  String add(byte[] classFile) {
    ClassNode node = relocate(classFile, Relocator.class.getClassLoader(), false);
    nodes.put(node.name, node);
    return node.name;
  }

  /** Returns the new internal name of a class, which is the old one if it does not move. */
  String nameOf(Class<?> type) {
    String name = names.get(type);
    if (name != null) {
      return name;
    }
    boolean copy = Specializer.classFile(type) != null;
    if (!copy && !(movesLibrary && isOurs(type))) {
      return Type.getInternalName(type);
    }
    String simple = type.getName().substring(type.getName().lastIndexOf('.') + 1);
    name = inPackage(copy ? prefixOf(type.getClassLoader()) + "_" + simple : simple);
    while (originals.containsKey(name)) {
      name += "_"; // A class of another package has this simple name.
    }
    names.put(type, name);
    originals.put(name, type);
    return name;
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith(Pivotry.class.getPackageName() + ".");
  }

  private String prefixOf(ClassLoader loader) {
    String prefix = prefixes.get(loader);
    if (prefix == null) {
      ClassLoader root = loader.getParent();
      prefix =
          prefixes.get(root)
              + (1
                  + prefixes.keySet().stream()
                      .filter(each -> root.equals(each.getParent()))
                      .count());
      prefixes.put(loader, prefix);
    }
    return prefix;
  }

  /** Returns the name that a moved class had, for messages. */
  String originalName(String name) {
    Class<?> type = originals.get(name);
    return type != null ? type.getName() : name.replace('/', '.');
  }

  /** Returns the class that has a new name, or null if no class has moved there. */
  @Nullable ClassNode node(String name) {
    Class<?> type = originals.get(name);
    if (type != null && !nodes.containsKey(name)) {
      nodes.put(name, relocate(classFile(type), type.getClassLoader(), exposed.contains(type)));
    }
    return nodes.get(name);
  }

  private static byte[] classFile(Class<?> type) {
    byte[] copy = Specializer.classFile(type);
    if (copy != null) {
      return copy;
    }
    try (InputStream in = type.getResourceAsStream("/" + Type.getInternalName(type) + ".class")) {
      return Objects.requireNonNull(in, type.getName()).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ClassNode relocate(byte[] classFile, ClassLoader loader, boolean keepsSignatures) {
    ClassNode original = new ClassNode();
    new ClassReader(classFile).accept(original, ClassReader.SKIP_DEBUG);
    strip(edit.apply(original), keepsSignatures);
    Remapper remapper =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            try {
              return name.startsWith(directory)
                  ? name
                  : nameOf(Class.forName(name.replace('/', '.'), false, loader));
            } catch (ClassNotFoundException | LinkageError e) {
              return name; // That is no fault, unless code that can run needs the class.
            }
          }
        };
    ClassNode moved = new ClassNode();
    original.accept(new ClassRemapper(moved, remapper));
    return moved;
  }

  private static void strip(ClassNode type, boolean keepsSignatures) {
    type.signature = null;
    type.outerClass = null;
    type.innerClasses.clear();
    type.recordComponents = null;
    type.permittedSubclasses = null;
    type.visibleAnnotations = null;
    type.invisibleAnnotations = null;
    type.visibleTypeAnnotations = null;
    type.invisibleTypeAnnotations = null;
    type.fields.replaceAll(
        field -> new FieldNode(field.access, field.name, field.desc, null, field.value));
    type.methods.replaceAll(
        method -> {
          MethodNode bare =
              new MethodNode(
                  method.access,
                  method.name,
                  method.desc,
                  keepsSignatures ? method.signature : null,
                  null);
          method.instructions.forEach(instruction -> instruction.visibleTypeAnnotations = null);
          bare.instructions = method.instructions;
          bare.tryCatchBlocks = method.tryCatchBlocks;
          bare.maxStack = method.maxStack;
          bare.maxLocals = method.maxLocals;
          return bare;
        });
  }
}
