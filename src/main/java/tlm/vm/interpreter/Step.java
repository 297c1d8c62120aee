package tlm.vm.interpreter;

import tlm.term.Term;
import tlm.vm.engine.MachineState;

/**
 * An instruction that has been decoded for the interpreter: its operands are fields, and it points to the steps that may
 * follow it. The technique is known as <em>threaded code</em>. Each kind of step is a small method of its own, so the JVM
 * optimises the interpreter in a few quick pieces.
 */
public abstract class Step {
    /**
     * Runs the instruction, and returns the step that follows it.
     *
     * @param depth describes the Java stack, as {@link MachineState#isAwaited} explains
     */
    abstract Step run(MachineState state, Term[] registers, int depth);

    /** The step at which the interpreter stops, with one of the outcomes of {@link MachineState}. */
    static final class Exit extends Step {
        static final Exit FAILED = new Exit(MachineState.FAILED);
        static final Exit SUCCEEDED = new Exit(MachineState.SUCCEEDED);

        private static final Exit[] ALL = {
            FAILED,
            SUCCEEDED,
            new Exit(MachineState.CALLING),
            new Exit(MachineState.UNWOUND),
            new Exit(MachineState.ANSWERED)
        };

        final int outcome;

        private Exit(int outcome) {
            this.outcome = outcome;
        }

        static Exit of(int outcome) {
            return ALL[MachineState.FAILED - outcome];
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            return this;
        }
    }
}
