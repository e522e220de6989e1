package io.pivotry.internal.specialize;

import io.pivotry.api.vector.Lanes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Copies the methods that take or return vectors into their callers: a class's own private and
 * static ones, and those of {@code Lanes}.
 *
 * <p>The JIT stops inlining ordinary methods after a dozen vector operations, and a vector that
 * crosses a real call is allocated on the heap. Afterwards a kernel calls only the Vector API.
 */
final class VectorInliner {
  static final String LANES = Type.getInternalName(Lanes.class);
  private static final String VECTOR_TYPE = "Ljdk/incubator/vector/";

  /** Keeps a method below the 8,000 bytes that the JIT compiles, and ends recursive inlining. */
  private static final int MAX_INSTRUCTIONS = 3000;

  private VectorInliner() {}

  /** Opens the members of {@code Lanes} to the classes that its code is copied into. */
  static void open(ClassNode lanes) {
    for (FieldNode field : lanes.fields) {
      field.access = (field.access & ~Opcodes.ACC_PRIVATE) | Opcodes.ACC_PUBLIC;
    }
    for (MethodNode method : lanes.methods) {
      method.access = (method.access & ~Opcodes.ACC_PRIVATE) | Opcodes.ACC_PUBLIC;
    }
  }

  /**
   * Rewrites a class, whose stack map frames must then be computed anew.
   *
   * @param sources the class as it was read, and {@code Lanes}
   */
  static void apply(ClassNode type, List<ClassNode> sources) {
    for (MethodNode caller : type.methods) {
      AbstractInsnNode at = caller.instructions.getFirst();
      for (; at != null && caller.instructions.size() < MAX_INSTRUCTIONS; at = at.getNext()) {
        MethodNode callee = at instanceof MethodInsnNode call ? callee(call, sources) : null;
        if (callee != null) {
          at = inline(caller, at, callee);
        }
      }
    }
  }

  private static @Nullable MethodNode callee(MethodInsnNode call, List<ClassNode> sources) {
    for (ClassNode source : sources) {
      for (MethodNode method : source.methods) {
        if (source.name.equals(call.owner)
            && method.name.equals(call.name)
            && method.desc.equals(call.desc)) {
          return method.desc.contains(VECTOR_TYPE) && canInline(method) ? method : null;
        }
      }
    }
    return null;
  }

  private static boolean canInline(MethodNode method) {
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      // An exception clears the caller's operands, so a handler must never go back to the caller.
      AbstractInsnNode at = block.handler;
      while (at.getOpcode() != Opcodes.ATHROW) {
        if (isReturn(at)
            || at instanceof JumpInsnNode
            || at instanceof TableSwitchInsnNode
            || at instanceof LookupSwitchInsnNode) {
          return false;
        }
        at = at.getNext();
      }
    }
    return (method.access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC)) != 0
        && (method.access & (Opcodes.ACC_SYNCHRONIZED | Opcodes.ACC_NATIVE)) == 0
        && !method.name.equals("<init>")
        && !NoInlinePadding.isMarked(method);
  }

  /** Replaces a call with the callee's code, and returns the start of that code. */
  private static AbstractInsnNode inline(
      MethodNode caller, AbstractInsnNode call, MethodNode callee) {
    int base = caller.maxLocals;
    caller.maxLocals += callee.maxLocals;
    LabelNode start = new LabelNode();
    LabelNode end = new LabelNode();
    InsnList code = new InsnList();
    code.add(start);
    storeArguments(callee, base, code);

    Map<LabelNode, LabelNode> labels = new HashMap<>();
    for (AbstractInsnNode instruction : callee.instructions) {
      if (instruction instanceof LabelNode label) {
        labels.put(label, new LabelNode());
      }
    }
    for (AbstractInsnNode instruction : callee.instructions) {
      AbstractInsnNode copy = instruction.clone(labels);
      if (copy instanceof VarInsnNode local) {
        local.var += base;
      } else if (copy instanceof IincInsnNode increment) {
        increment.var += base;
      }
      code.add(isReturn(copy) ? new JumpInsnNode(Opcodes.GOTO, end) : copy);
    }
    code.add(end);

    // The callee's handlers come first, as they are the innermost.
    int index = 0;
    for (TryCatchBlockNode block : callee.tryCatchBlocks) {
      caller.tryCatchBlocks.add(
          index++,
          new TryCatchBlockNode(
              labels.get(block.start),
              labels.get(block.end),
              labels.get(block.handler),
              block.type));
    }
    caller.instructions.insert(call, code);
    caller.instructions.remove(call);
    return start;
  }

  /** Moves the receiver and the arguments from the stack to the locals from {@code base} on. */
  private static void storeArguments(MethodNode callee, int base, InsnList code) {
    List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(callee.desc)));
    if ((callee.access & Opcodes.ACC_STATIC) == 0) {
      types.add(0, Type.getType(Object.class));
    }
    int slot = base;
    for (Type type : types) {
      slot += type.getSize();
    }
    for (int i = types.size() - 1; i >= 0; i--) {
      slot -= types.get(i).getSize();
      code.add(new VarInsnNode(types.get(i).getOpcode(Opcodes.ISTORE), slot));
    }
  }

  private static boolean isReturn(AbstractInsnNode instruction) {
    return instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN;
  }
}
