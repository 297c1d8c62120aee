package tlm.vm.engine;

import static java.util.Objects.requireNonNull;

import tlm.term.Term;
import tlm.vm.Cancellation;
import tlm.vm.JitCompiler;
import tlm.vm.interpreter.Interpreter;
import tlm.vm.program.Clause;
import tlm.vm.program.Procedure;
import tlm.vm.program.ResumePoint;
import tlm.vm.trail.BacktrackState;
import tlm.vm.trail.ChoicePoint;
import tlm.vm.trail.Frame;

/**
 * The main loop of a search: it calls, returns and backtracks.
 *
 * <p>A logic program recurses deeper than the Java stack allows, and backtracks into calls that have returned. So code
 * runs only as far as its next <em>outcome</em> (a call, its end or a failure) and returns that to this loop, which is
 * the technique known as a trampoline. Each piece of code runs compiled if it is hot and interpreted otherwise, so the
 * tiers mix freely. Most calls never come here, since both
 * tiers make them on the Java stack. For {@code p :- q, r} where q leaves a choice point, p adds its frame and returns
 * {@code UNWOUND}; the loop pops that frame and resumes p. After a failure it retries q, and resumes p again.
 *
 * <p>Whenever the loop acts on an outcome, the whole search is on the heap, in the continuation and the choice points.
 * Every call and every retry costs one unit of fuel, so that any endless search reaches the {@link Safepoint}.
 */
final class Trampoline {
    /** The outcome when no choice point is left. It must be lower than all those of {@link MachineState}. */
    private static final int EXHAUSTED = -6;

    private static final int PROFILED_FRAMES = 8;

    private final Machine machine;
    private final Cancellation cancellation;
    private final MachineState state;
    private final BacktrackState backtracking;
    private final JitCompiler jit;
    private final Interpreter interpreter = new Interpreter();
    private final Safepoint safepoint;

    /**
     * The outcome that the next run begins with: success to enter the question, and afterwards failure to backtrack.
     */
    private int start = MachineState.SUCCEEDED;

    Trampoline(MachineState state, Cancellation cancellation, Safepoint safepoint) {
        this.state = state;
        this.cancellation = cancellation;

        this.safepoint = safepoint;
        machine = state.machine;
        backtracking = state.backtracking;
        jit = state.jit;
    }

    /** Runs to the next answer. Returns false if there is none. */
    boolean run() {
        int outcome = start;
        start = MachineState.FAILED;
        while (outcome > MachineState.ANSWERED) {
            outcome = after(outcome);
        }
        return outcome == MachineState.ANSWERED;
    }

    private int after(int outcome) {
        if (outcome == MachineState.FAILED) {
            return backtrack();
        } else if (outcome != MachineState.SUCCEEDED) {
            state.finishUnwinding();
        }
        return outcome == MachineState.CALLING ? call() : proceed();
    }

    private int call() {
        Procedure procedure = requireNonNull(state.callee);
        Term[] args = state.arguments;
        if (--state.fuel < 0 || cancellation.isStopping()) {
            Supervisor.Verdict verdict = safepoint.beforeCall(procedure);
            if (verdict != Supervisor.Verdict.CALL) {
                return verdict == Supervisor.Verdict.FAIL ? MachineState.FAILED : MachineState.SUCCEEDED;
            }
        }
        state.arguments = Frame.NO_VALUES;

        if (procedure.isTabled) {
            int outcome = requireNonNull(state.tables).call(procedure, args);
            return outcome == CallTables.RUN_CLAUSES ? select(procedure, args) : outcome;
        }
        CompiledClauses compiled = procedure.use(state, args);
        if (compiled == null) {
            return select(procedure, args);
        }
        // Compiled code charges the fuel for the call itself, so this gives back what was charged above.
        state.fuel++;
        return compiled.run(state, 0, args);
    }

    private int select(Procedure procedure, Term[] args) {
        return procedure.clauses.size == 0 ? undefined(procedure, args) : Interpreter.call(state, procedure, args);
    }

    private int undefined(Procedure procedure, Term[] args) {
        Procedure substitute = machine.substituteFor(procedure, state.caller == null ? null : state.caller.site);
        return substitute == null ? MachineState.FAILED : state.requestCall(substitute, args);
    }

    private int enter(ResumePoint resumePoint, Term[] values) {
        CompiledClauses compiled = resumePoint.use(jit, state.workload);
        return compiled == null ? interpreter.resume(state, resumePoint, values) : compiled.run(state, 0, values);
    }

    private int proceed() {
        cancellation.check();
        Frame frame = state.continuation;
        if (frame.parent != null) {
            state.continuation = frame.parent;
        }
        if (frame.resumePoint.translation() == null && isChoiceLeftBy(frame)) {
            frame.resumePoint.choices++;
        }
        return enter(frame.resumePoint, frame.saved);
    }

    /** True if the call that returns to the frame has left the newest choice point. Only a profile needs it, so it looks no further than a few frames. */
    private boolean isChoiceLeftBy(Frame frame) {
        ChoicePoint choice = backtracking.top();
        Frame inner = choice == null ? null : choice.continuation;
        for (int i = 0; i < PROFILED_FRAMES && inner != null && inner != frame; i++) {
            inner = inner.parent;
        }
        return inner == frame;
    }

    private int backtrack() {
        if (--state.fuel < 0 || cancellation.isStopping()) {
            safepoint.beforeRetry();
        }
        ChoicePoint choice = backtracking.top();
        if (choice == null) {
            return EXHAUSTED;
        }
        backtracking.undoTo(choice.trailSize);
        state.continuation = choice.continuation;
        if (choice instanceof ChoicePoint.Clauses clauses) {
            return retry(clauses);
        }
        backtracking.pop();
        if (choice instanceof ChoicePoint.Branch branch) {
            return enter(branch.resumePoint, branch.saved);
        } else if (choice instanceof ChoicePoint.Action action) {
            return action.action.getAsBoolean() ? MachineState.SUCCEEDED : MachineState.FAILED;
        }
        return safepoint.preemption().replaceFailedBranch() ? MachineState.FAILED : EXHAUSTED;
    }

    private int retry(ChoicePoint.Clauses choice) {
        Clause clause = state.takeClause(choice);
        if (clause.isErased) {
            return MachineState.FAILED;
        } else if (clause.row != null) {
            return state.match(clause.row, choice.saved) ? proceed() : MachineState.FAILED;
        }
        CompiledClauses compiled = clause.resumePoint().use(jit, state.workload);
        return compiled == null ? Interpreter.retry(state, clause, choice.saved) : compiled.run(state, 0, choice.saved);
    }
}
