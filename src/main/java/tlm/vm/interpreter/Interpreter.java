package tlm.vm.interpreter;

import org.jspecify.annotations.Nullable;
import tlm.term.Term;
import tlm.vm.bytecode.Code;
import tlm.vm.engine.CompiledClauses;
import tlm.vm.engine.MachineState;
import tlm.vm.interpreter.Step.Exit;
import tlm.vm.program.Clause;
import tlm.vm.program.Procedure;
import tlm.vm.program.ResumePoint;
import tlm.vm.trail.Frame;

/**
 * Runs {@link Step}s, and the calls between them, as far as an outcome.
 *
 * <p>It calls as translated code does: on the Java stack, with frames made only if that unwinds (see {@link MachineState}).
 * So either tier calls the other cheaply, and a procedure gains from translation even if its callers and callees stay here.
 * A last call stays in the loop. In a supervised search the interpreter makes every frame, and never runs while callers wait.
 */
public final class Interpreter {
    /** What a nested loop adds to the depth. It takes about as much of the Java stack as this many translated calls. */
    static final int NESTING = 8 * MachineState.ONE_CALL;

    /** The registers of a very long clause that resumes. Making them anew each time would take quadratic time. */
    private Term[] spare = Frame.NO_VALUES;

    /** Runs code from a frame or a choice point. No caller may be waiting. */
    public int resume(MachineState state, ResumePoint resumePoint, Term[] saved) {
        int count = resumePoint.code.registers;
        if (count > Procedure.MAX_REGISTERS && count > spare.length) {
            spare = new Term[count];
        }
        Term[] registers = count > Procedure.MAX_REGISTERS ? spare : Registers.make(count);
        return run(state, resumePoint.step(), Registers.restore(resumePoint, saved, registers), 0);
    }

    /** Runs the clauses of a call that the trampoline has charged for. */
    public static int call(MachineState state, Procedure procedure, Term[] args) {
        Term[] registers = Registers.widen(procedure, args);
        return run(state, ClauseChoice.select(state, procedure, registers, 0), registers, 0);
    }

    /** Runs a clause that a choice point has kept, on that choice point's arguments. */
    public static int retry(MachineState state, Clause clause, Term[] args) {
        Term[] registers = Registers.widen(clause.owner, args);
        return run(state, ClauseChoice.start(state, clause, registers, 0), registers, 0);
    }

    static int run(MachineState state, Step first, Term[] arguments, int depth) {
        Step step = first;
        Term[] registers = arguments;
        while (true) {
            if (step instanceof Exit exit) {
                return exit.outcome;
            } else if (step instanceof CallStep call && !call.waits(state, depth)) {
                registers = call.leave(state, registers);
                step = enter(state, call.procedure, registers, depth, call.code);
            } else {
                step = step.run(state, registers, depth);
            }
        }
    }

    /** Begins a call, and returns the first step of its clause. If the call has already had its outcome, that is an exit. */
    static Step enter(MachineState state, Procedure procedure, Term[] args, int depth, @Nullable Code caller) {
        CompiledClauses translation = procedure.use(state, args);
        if (translation != null) {
            return Exit.of(translation.run(state, depth + NESTING, args));
        } else if (procedure.isTabled || procedure.clauses.size == 0 || !state.mayCall(procedure, depth)) {
            state.caller = caller;
            return Exit.of(state.requestCall(procedure, args));
        }
        return ClauseChoice.select(state, procedure, args, depth);
    }
}
