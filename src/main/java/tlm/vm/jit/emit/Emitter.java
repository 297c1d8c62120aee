package tlm.vm.jit.emit;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LSTORE;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import tlm.term.Term;

/**
 * Writes one JVM method, as a fluent layer over ASM. Locals are reused only from one
 * {@linkplain #section section} to the next, so a block that is {@linkplain #defer deferred} still finds its values where
 * they were.
 */
public final class Emitter {
    /** The operands of an instruction that calls a method. They are kept, as making them is a good part of a first translation. */
    private record Invocation(int opcode, String holder, String descriptor) {}

    private static final Map<String, Invocation> INVOCATIONS = new ConcurrentHashMap<>();

    private final ClassBuilder owner;
    private final MethodVisitor method;
    private final int maxBytes;
    private final Deque<Runnable> postponed = new ArrayDeque<>();
    private int locals;

    Emitter(ClassBuilder owner, MethodVisitor method, int locals, int maxBytes) {
        this.owner = owner;
        this.method = method;
        this.locals = locals;
        this.maxBytes = maxBytes;
    }

    public Emitter op(int opcode) {
        method.visitInsn(opcode);
        return this;
    }

    public Emitter local(int opcode, int local) {
        method.visitVarInsn(opcode, local);
        return this;
    }

    public Emitter load(int local) {
        return local(ALOAD, local);
    }

    /** Reserves consecutive locals, and returns the first. */
    public int newLocals(int count) {
        locals += count;
        return locals - count;
    }

    /** Pops a reference into a new local. */
    public int store() {
        local(ASTORE, locals);
        return locals++;
    }

    public int storeLong() {
        local(LSTORE, locals);
        locals += 2;
        return locals - 2;
    }

    public Emitter number(int value) {
        if (value >= -1 && value <= 5) {
            return op(ICONST_0 + value);
        }
        method.visitLdcInsn(value);
        return this;
    }

    /** Pushes a long. */
    public Emitter wide(long value) {
        method.visitLdcInsn(value);
        return this;
    }

    public <T> Emitter constant(T value, Class<T> type) {
        method.visitFieldInsn(GETSTATIC, ClassBuilder.NAME, owner.constant(value, type), Type.getDescriptor(type));
        return this;
    }

    public Emitter field(int opcode, Class<?> holder, String name, Class<?> type) {
        method.visitFieldInsn(opcode, Type.getInternalName(holder), name, Type.getDescriptor(type));
        return this;
    }

    /**
     * Calls the public method of that name, which must not be overloaded. It is found by reflection, so a renamed
     * method fails only when code that calls it is translated.
     */
    public Emitter call(Class<?> holder, String name) {
        String key = holder.getName() + name;
        Invocation known = INVOCATIONS.get(key);
        if (known == null) {
            Method target = find(holder, name);
            known = new Invocation(
                    invokeOpcode(holder, target), Type.getInternalName(holder), Type.getMethodDescriptor(target));
            INVOCATIONS.put(key, known);
        }
        return call(known.opcode, known.holder, name, known.descriptor);
    }

    public Emitter call(int opcode, String holder, String name, String descriptor) {
        method.visitMethodInsn(opcode, holder, name, descriptor, opcode == INVOKEINTERFACE);
        return this;
    }

    private static int invokeOpcode(Class<?> holder, Method target) {
        if (Modifier.isStatic(target.getModifiers())) {
            return INVOKESTATIC;
        }
        return holder.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
    }

    private static Method find(Class<?> holder, String name) {
        for (Method candidate : holder.getMethods()) {
            if (candidate.getName().equals(name)) {
                return candidate;
            }
        }
        throw new NoSuchMethodError(holder.getName() + "." + name);
    }

    public Emitter type(int opcode, Class<?> type) {
        method.visitTypeInsn(opcode, Type.getInternalName(type));
        return this;
    }

    public Emitter cast(Class<?> type) {
        return type(CHECKCAST, type);
    }

    /** Jumps to the label unless the local holds an instance of the class. */
    public Emitter expect(int local, Class<?> type, Label otherwise) {
        return load(local).type(INSTANCEOF, type).jump(IFEQ, otherwise);
    }

    /** Pushes an array of the terms in these locals. */
    public Emitter array(int[] terms) {
        number(terms.length).type(ANEWARRAY, Term.class);
        for (int i = 0; i < terms.length; i++) {
            op(DUP).number(i).load(terms[i]).op(AASTORE);
        }
        return this;
    }

    /** Pushes the terms in these locals, and then nulls up to a count. */
    public Emitter padded(int[] terms, int count) {
        for (int i = 0; i < count; i++) {
            if (i < terms.length) {
                load(terms[i]);
            } else {
                op(ACONST_NULL);
            }
        }
        return this;
    }

    public Emitter jump(int opcode, Label label) {
        method.visitJumpInsn(opcode, label);
        return this;
    }

    /** Places a label, and throws {@link ClassBuilder.TooLarge} if the method has outgrown its limit. */
    public Emitter place(Label label) {
        method.visitLabel(label);
        if (label.getOffset() > maxBytes) {
            throw new ClassBuilder.TooLarge();
        }
        return this;
    }

    /** Sends the exceptions between two labels to a handler. The labels must be placed later, and an inner range must come first. */
    public void catching(Label start, Label end, Label handler, Class<? extends Throwable> type) {
        method.visitTryCatchBlock(start, end, handler, Type.getInternalName(type));
    }

    /** Defers a block to the end of the method, and returns its label. The block must end in a jump or a return. */
    public Label defer(Runnable block) {
        Label label = new Label();
        postponed.add(() -> {
            place(label);
            block.run();
        });
        return label;
    }

    /** Writes some code with all the blocks that it defers, and then frees the locals that it has taken. */
    public void section(Runnable code) {
        int before = locals;
        code.run();
        flush();
        locals = before;
    }

    private void flush() {
        while (!postponed.isEmpty()) {
            postponed.remove().run();
        }
    }

    /** Writes the deferred blocks, and ends the method. */
    public void finish() {
        flush();
        place(new Label());
        method.visitMaxs(0, 0);
    }
}
