package tlm.vm.jit;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.engine.MachineState;
import tlm.vm.jit.emit.Emitter;
import tlm.vm.trail.BacktrackState;

/**
 * Emits <em>shallow backtracking</em> for one clause. Most clauses that fail do so in their head or in the tests that follow
 * it. So while other clauses remain, that part runs under a guard, and a failure simply jumps to them. The choice point
 * is pushed only at the <em>neck</em>: the first instruction that does more than unify, compute and test.
 *
 * <p>One local holds the remaining {@link Alternatives} until then. It holds null when no guard is open, so the same code
 * serves a call that has no other clause.
 */
final class Neck {
    /** What a neck needs of the code that chose its clause. */
    interface Caller {
        /** The local that holds the alternatives. */
        int alternatives();

        /** Emits the choice point for the open guard. */
        void pushChoice();

        /** Emits the jump to the alternatives of a clause that has failed. */
        void retry(Code failed);
    }

    private final Emitter out;
    private final @Nullable Caller caller;
    private final Label failure;

    /** The addresses that may be reached while the guard is open. */
    private final BitSet tentative = new BitSet();

    /** The register that marks the call, so that a cut to it discards the alternatives; or {@link RegisterMap#NONE}. */
    private int callMark = RegisterMap.NONE;

    /** The caller is null for code that is never entered under a guard. */
    Neck(Emitter out, Code code, @Nullable Caller caller) {
        this.out = out;
        this.caller = caller;
        failure = out.defer(() -> fail(code));
        tentative.set(0, caller != null);
        for (Instruction each : caller == null ? List.<Instruction>of() : Instruction.of(code)) {
            if (tentative.get(each.address()) && each.opcode().isShallow) {
                each.successors().forEach(tentative::set);
                callMark = each.opcode() == Op.MARK_CALL ? each.word(0) : callMark;
            }
        }
    }

    /** The label at which the clause fails, before its neck or after. */
    Label failure() {
        return failure;
    }

    private void fail(Code code) {
        if (caller != null) {
            Label committed = new Label();
            out.load(caller.alternatives()).jump(IFNULL, committed);
            RegisterMap.pushBacktracking(out).call(BacktrackState.class, "undoGuard");
            caller.retry(code);
            out.place(committed);
        }
        out.number(MachineState.FAILED).op(IRETURN);
    }

    /** Emits the neck, if this instruction is one. */
    void before(Instruction instruction) {
        if (!instruction.opcode().isShallow) {
            close(instruction);
        }
    }

    /** Emits the neck ahead of any instruction that may be reached under the guard. */
    void close(Instruction instruction) {
        if (caller == null || !tentative.get(instruction.address())) {
            return;
        }
        Label done = new Label();
        out.load(caller.alternatives()).jump(IFNULL, done);
        if (instruction.opcode() == Op.CUT && instruction.word(0) == callMark) {
            commit();
        } else {
            if (instruction.opcode() == Op.PROCEED) {
                out.local(ILOAD, RegisterMap.DEPTH)
                        .number(MachineState.CUT_FOLLOWS)
                        .op(IAND);
                out.jump(
                        IFNE,
                        out.defer(() -> commit().number(MachineState.SUCCEEDED).op(IRETURN)));
            }
            caller.pushChoice();
        }
        out.op(ACONST_NULL).local(ASTORE, caller.alternatives()).place(done);
    }

    private Emitter commit() {
        return RegisterMap.pushBacktracking(out).call(BacktrackState.class, "commitGuard");
    }
}
