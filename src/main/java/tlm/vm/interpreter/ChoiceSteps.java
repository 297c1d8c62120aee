package tlm.vm.interpreter;

import tlm.term.Int;
import tlm.term.Term;
import tlm.vm.bytecode.Op;
import tlm.vm.engine.MachineState;
import tlm.vm.interpreter.InlineStep.Decoded;
import tlm.vm.program.ResumePoint;
import tlm.vm.trail.ChoicePoint;

/** The steps that open and close guards and choice points. {@link Op} says what each does. */
final class ChoiceSteps {
    private ChoiceSteps() {}

    static final class OpenGuard extends InlineStep {

        OpenGuard(Decoded from) {
            super(from);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            state.backtracking.openGuard();
            return next;
        }
    }

    static final class CommitGuard extends InlineStep {

        CommitGuard(Decoded from) {
            super(from);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            state.backtracking.commitGuard();
            return next;
        }
    }

    /** The failure of every step under a guard. */
    static final class UndoGuard extends InlineStep {

        UndoGuard(Decoded from) {
            super(from);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            state.backtracking.undoGuard();
            return next;
        }
    }

    static final class Mark extends InlineStep {
        private final int register;
        private final boolean isAtCall;

        Mark(Decoded from) {
            super(from);
            register = from.instruction().word(0);
            isAtCall = from.instruction().opcode() == Op.MARK_CALL;
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            registers[register] = Int.of(isAtCall ? state.depthAtCall : state.backtracking.depth());
            return next;
        }
    }

    static final class Cut extends InlineStep {
        private final int register;

        Cut(Decoded from) {
            super(from);
            register = from.instruction().word(0);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            state.backtracking.cutTo((int) ((Int) registers[register]).value);
            return next;
        }
    }

    /** While callers wait on the Java stack, the first branch runs in a nested loop, and its failure comes back here. */
    static final class Try extends InlineStep {
        private final ResumePoint other;

        Try(Decoded from) {
            super(from);
            other = from.instruction().code().entryOf(from.instruction().address());
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            int older = state.backtracking.depth();
            ChoicePoint choice = state.chooseBranch(other, Registers.save(other, registers));
            if (!MachineState.isAwaited(depth)) {
                return next;
            }
            int outcome = Interpreter.run(state, next, registers, depth + Interpreter.NESTING);
            if (outcome != MachineState.FAILED) {
                return Exit.of(state.settleChoice(choice, older, outcome, depth));
            }
            state.chargeRetry();
            return state.backtracking.retreatTo(choice) ? other.step() : Exit.FAILED;
        }
    }
}
