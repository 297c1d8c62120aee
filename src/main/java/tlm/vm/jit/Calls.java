package tlm.vm.jit;

import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.engine.CompiledClauses;
import tlm.vm.engine.MachineState;
import tlm.vm.jit.emit.Emitter;
import tlm.vm.program.Procedure;
import tlm.vm.program.ResumePoint;

/**
 * Translates the {@code call} and {@code execute} instructions of one method.
 *
 * <p>The interpreter allocates a heap frame for every call. Translated code instead calls on the Java stack and
 * materializes frames lazily: when the callee must leave a choice point, or too many calls are open,
 * it returns an outcome that unwinds the stack, and each waiting caller adds its frame on the way out (see
 * {@link MachineState}). A call that has often left a choice point makes its frame first, to spare the unwinding.
 *
 * <p>A caller fetches the callee's translation at each call. So a change of clauses only has to drop the translation of
 * that one procedure.
 */
final class Calls {
    /** The start of a procedure's method, to which a last call to itself jumps. */
    record Loop(Procedure procedure, Label start, @Nullable Hole result) {}

    private final Emitter out;
    private final @Nullable Loop loop;

    Calls(Emitter out, @Nullable Loop loop) {
        this.out = out;
        this.loop = loop;
    }

    /**
     * Makes and settles all that the translation of some code will ask about its calls. It must run on the search's thread,
     * so that the translator's thread has only to read.
     */
    static void prepare(Code code) {
        for (Instruction each : Instruction.of(code)) {
            if (each.opcode() == Op.CALL || each.opcode() == Op.EXECUTE) {
                each.link(0, Procedure.class).resultPosition();
            }
            if (each.opcode() == Op.CALL || each.opcode() == Op.TRY) {
                code.entryOf(each.address()).needsFrame();
            }
        }
    }

    static int width(int arity) {
        return arity <= CompiledClauses.NARROW ? CompiledClauses.NARROW : CompiledClauses.WIDE;
    }

    /** Translates an {@code execute}: a jump if it calls this method's own procedure, otherwise a Java call. */
    void last(Instruction call, RegisterMap registerMap) {
        Arguments args = new Arguments(out, call, registerMap);
        if (loop != null && call.link(0, Procedure.class) == loop.procedure) {
            // Loop only if this method is still the procedure's translation; its clauses may have changed.
            Label stale = new Label();
            out.constant(loop.procedure, Procedure.class).call(Procedure.class, "translation");
            out.load(0).jump(IF_ACMPNE, stale);
            args.passTo(loop.result);
            repeat(loop, args.locals);
            out.place(stale);
        }
        args.around(() -> {
            pushTarget(call)
                    .local(ILOAD, RegisterMap.DEPTH)
                    .number(MachineState.ONE_CALL)
                    .op(IADD);
            invoke(args.locals);
        });
        out.op(IRETURN);
    }

    private void repeat(Loop again, int[] args) {
        for (int arg : args) {
            out.load(arg);
        }
        for (int i = args.length - 1; i >= 0; i--) {
            out.local(ASTORE, ProcedureTranslator.FIRST_ARGUMENT + i);
        }
        out.jump(GOTO, again.start);
    }

    /** False if the call is likely to leave a choice point that lasts, so that its frame is better made at once. */
    static boolean isOnStack(Instruction call) {
        return call.next().opcode() == Op.CUT
                || !call.code().entryOf(call.address()).needsFrame();
    }

    /** Translates a {@code call} that is not {@linkplain #isOnStack on the stack}. The rest of the clause runs from its frame. */
    void withFrame(Instruction call, RegisterMap registerMap) {
        int[] args = registerMap.terms(call.counted(1));
        pushTarget(call);
        pushFrame(call.code().entryOf(call.address()), registerMap);
        out.local(ILOAD, RegisterMap.DEPTH).call(MachineState.class, "pushFrame");
        invoke(args).op(IRETURN);
    }

    /** Translates a {@code call} that this method waits for. */
    void onStack(Instruction call, RegisterMap registerMap, @Nullable OpenCondition condition) {
        Arguments args = new Arguments(out, call, registerMap);
        int bits = MachineState.AWAITED | MachineState.CUT_FOLLOWS;
        int step = MachineState.ONE_CALL - (call.next().opcode() == Op.CUT ? 0 : MachineState.CUT_FOLLOWS);
        int outcome = out.newLocals(1);
        args.around(() -> {
            pushTarget(call)
                    .local(ILOAD, RegisterMap.DEPTH)
                    .number(bits)
                    .op(IOR)
                    .number(step)
                    .op(IADD);
            invoke(args.locals).local(ISTORE, outcome);
        });
        RegisterMap now = registerMap.copy();
        out.local(ILOAD, outcome).number(MachineState.SUCCEEDED);
        out.jump(IF_ICMPNE, out.defer(() -> propagate(outcome, call, now, condition)));
    }

    /** Returns the callee's outcome. Unless that is failure, the stack is unwinding, so it adds this clause's frame. */
    private void propagate(int outcome, Instruction call, RegisterMap registerMap, @Nullable OpenCondition condition) {
        Label done = new Label();
        out.local(ILOAD, outcome).number(MachineState.FAILED);
        out.jump(IF_ICMPEQ, condition == null ? done : condition.failure());
        unwind(call.code().entryOf(call.address()), registerMap, condition).op(POP);
        out.place(done).local(ILOAD, outcome).op(IRETURN);
    }

    /** Adds this clause's frame to an unwinding, and pushes the outcome. */
    Emitter unwind(ResumePoint resumePoint, RegisterMap registerMap, @Nullable OpenCondition condition) {
        pushFrame(resumePoint, registerMap).call(MachineState.class, "unwind");
        if (condition != null) {
            condition.unwind(out);
        }
        return out;
    }

    /** Pushes the machine state, the resume point and an array of the values of its live registers. */
    Emitter pushFrame(ResumePoint resumePoint, RegisterMap registerMap) {
        registerMap.closeHoles();
        int[] saved = registerMap.boxed(resumePoint.registers);
        return out.load(RegisterMap.STATE)
                .constant(resumePoint, ResumePoint.class)
                .array(saved);
    }

    /**
     * Pushes the callee's code and the machine state. Each call site gets its own virtual call, so the JVM profiles its
     * receiver separately and can inline it.
     */
    private Emitter pushTarget(Instruction call) {
        out.load(RegisterMap.STATE).constant(call.link(0, Procedure.class), Procedure.class);
        return out.constant(call.code(), Code.class)
                .call(MachineState.class, "target")
                .load(RegisterMap.STATE);
    }

    private Emitter invoke(int[] args) {
        if (args.length > CompiledClauses.WIDE) {
            return out.array(args).call(CompiledClauses.class, "run");
        }
        return out.padded(args, width(args.length)).call(CompiledClauses.class, "call" + width(args.length));
    }
}
