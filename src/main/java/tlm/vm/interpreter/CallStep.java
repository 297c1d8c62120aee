package tlm.vm.interpreter;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import tlm.term.Term;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.engine.MachineState;
import tlm.vm.program.Procedure;
import tlm.vm.program.ResumePoint;
import tlm.vm.trail.Frame;

/** A {@code call} or an {@code execute}. */
final class CallStep extends InlineStep {
    final Procedure procedure;
    final Code code;
    private final int[] operands;

    /** Where the call returns to; null for a last call. */
    private final @Nullable ResumePoint back;

    private final boolean isCutNext;

    CallStep(Decoded from) {
        super(from);
        Instruction call = from.instruction();
        procedure = call.link(0, Procedure.class);
        code = call.code();
        operands = call.counted(1);
        back = call.opcode() == Op.CALL ? code.entryOf(call.address()) : null;
        isCutNext = back != null && call.next().opcode() == Op.CUT;
    }

    /**
     * False if the callee is to take this clause's place in the interpreter's loop. That is so for a last call, and for a
     * call that is likely to leave a choice point, whose frame is better made at once.
     */
    boolean waits(MachineState state, int depth) {
        return back != null
                && (MachineState.isAwaited(depth)
                        || (!state.backtracking.isSupervised() && (isCutNext || !back.oftenFollowsChoice())));
    }

    /** Makes the frame, unless this is a last call, and returns the callee's registers. */
    Term[] leave(MachineState state, Term[] registers) {
        Term[] args = arguments(state, registers);
        if (back != null) {
            back.calls++;
            state.continuation = new Frame(state.continuation, back, Registers.save(back, registers));
        }
        return args;
    }

    private Term[] arguments(MachineState state, Term[] registers) {
        return getAll(state, registers, operands, Registers.make(procedure.registers));
    }

    /** Makes the call on the Java stack. */
    @Override
    Step run(MachineState state, Term[] registers, int depth) {
        ResumePoint after = requireNonNull(back);
        after.calls++;
        Term[] args = arguments(state, registers);
        int deeper = MachineState.awaiting(depth, isCutNext) + Interpreter.NESTING;
        int outcome = Interpreter.run(state, Interpreter.enter(state, procedure, args, deeper, code), args, deeper);
        if (outcome == MachineState.SUCCEEDED) {
            return next;
        } else if (outcome != MachineState.FAILED) {
            state.unwind(after, Registers.save(after, registers));
        }
        return Exit.of(outcome);
    }
}
