package tlm.vm.jit.region;

import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import tlm.term.Atom;
import tlm.term.Term;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Operand;
import tlm.vm.functional.Callable;
import tlm.vm.functional.FunctionRuntime;
import tlm.vm.functional.Region;
import tlm.vm.jit.emit.Emitter;

/**
 * What every translation of stack code shares. The height of the value stack is known at each instruction, so each slot
 * becomes a JVM local, and the jumps become the JVM's own.
 */
abstract class StackTranslator {
    /** The local that holds the {@link FunctionRuntime}. */
    static final int RUNTIME = 1;

    final Emitter out;
    final Code code;

    /** The next free slot. */
    int top;

    private final Region region;
    private final Map<Integer, Label> labels = new HashMap<>();

    /** The next free slot at the target of each jump, by address. */
    private final Map<Integer, Integer> tops = new HashMap<>();

    StackTranslator(Emitter out, Region region, int firstSlot) {
        this.out = out;
        this.region = region;
        code = region.code;
        top = firstSlot;
    }

    /** Translates an instruction that concerns variables, calls or catchers. */
    abstract void translateOther(Instruction instruction);

    /** Writes the rest of the method. */
    final void follow() {
        int result = top;
        for (Instruction each : region.instructions()) {
            arrive(each.address());
            translate(each);
        }
        arrive(region.end);
        out.load(result).op(ARETURN).finish();
    }

    private void translate(Instruction instruction) {
        switch (instruction.opcode()) {
            case PUSH -> push(out.constant(code.constants[Operand.index(instruction.word(0))], Term.class));
            case DROP -> top--;
            case JUMP -> jump(GOTO, instruction.word(0));
            case JUMP_IF_NIL -> compareWithNil(--top, IF_ACMPEQ, instruction.word(0));
            case JUMP_OR_DROP -> {
                compareWithNil(top - 1, IF_ACMPNE, instruction.word(0));
                top--;
            }
            case LOOP -> tick().jump(GOTO, label(instruction.word(0)));
            default -> translateOther(instruction);
        }
    }

    final Emitter tick() {
        return out.load(RUNTIME).constant(code, Code.class).call(FunctionRuntime.class, "tick");
    }

    private void arrive(int address) {
        top = tops.getOrDefault(address, top);
        out.place(label(address));
    }

    final Label label(int address) {
        return labels.computeIfAbsent(address, unused -> new Label());
    }

    private void jump(int opcode, int address) {
        tops.put(address, top);
        out.jump(opcode, label(address));
    }

    private void compareWithNil(int slot, int opcode, int address) {
        out.load(slot).constant(Atom.NIL, Term.class);
        jump(opcode, address);
    }

    final void push(Emitter value) {
        value.local(ASTORE, top++);
    }

    final int[] pop(int count) {
        top -= count;
        return IntStream.range(top, top + count).toArray();
    }

    /** Calls a built-in. The callee is a constant, so the JVM can inline it. */
    final Emitter callJava(Callable function, int[] args) {
        if (args.length == 1) {
            out.constant(function.unary(), Callable.Unary.class).load(args[0]);
            return out.call(Callable.Unary.class, "apply");
        } else if (args.length == 2) {
            out.constant(function.binary(), Callable.Binary.class).load(args[0]).load(args[1]);
            return out.call(Callable.Binary.class, "apply");
        }
        return out.constant(function, Callable.class).array(args).call(Callable.class, "apply");
    }
}
