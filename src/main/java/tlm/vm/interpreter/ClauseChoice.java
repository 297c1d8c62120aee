package tlm.vm.interpreter;

import java.util.Arrays;
import tlm.term.Term;
import tlm.vm.engine.CompiledClauses;
import tlm.vm.engine.MachineState;
import tlm.vm.interpreter.Step.Exit;
import tlm.vm.program.Clause;
import tlm.vm.program.ClauseList;
import tlm.vm.program.Procedure;
import tlm.vm.program.ResumePoint;
import tlm.vm.trail.BacktrackState;
import tlm.vm.trail.ChoicePoint;

/**
 * Picks the clause of an interpreted call. The indexes give the candidates, and any filters are tested ahead, so that no
 * choice point is left unless a second clause may match too. Each method returns the step to go on with.
 */
final class ClauseChoice {
    private ClauseChoice() {}

    static Step select(MachineState state, Procedure procedure, Term[] args, int depth) {
        ClauseList candidates = procedure.candidates(args);
        state.depthAtCall = state.backtracking.depth();
        if (candidates.only != null && !state.backtracking.isSupervised()) {
            return start(state, candidates.only, args, depth);
        }
        return candidates.size == 0 ? Exit.FAILED : choose(state, procedure, candidates, args, depth);
    }

    private static Step choose(MachineState state, Procedure procedure, ClauseList candidates, Term[] args, int depth) {
        int first = candidates.first;
        int second = candidates.end;
        if (candidates.size > 1) {
            first = candidates.firstAdmitting(args);
            second = candidates.admittingAfter(first, args);
        }
        Clause clause = candidates.clauses[first];
        boolean isAwaited = MachineState.isAwaited(depth);
        if (isAwaited && state.backtracking.isSupervised() && (second < candidates.end || clause.row == null)) {
            return Exit.of(state.callAgain(procedure, args));
        } else if (second < candidates.end) {
            ChoicePoint.Clauses choice = state.chooseAmong(candidates, second, args);
            if (isAwaited) {
                return tryEach(state, clause, choice, depth);
            }
        }
        return start(state, clause, args, depth);
    }

    /** Tries the clauses while callers wait on the Java stack. Each but the last runs in a nested loop, so that its failure comes back here. */
    private static Step tryEach(MachineState state, Clause first, ChoicePoint.Clauses choice, int depth) {
        BacktrackState backtracking = state.backtracking;
        int older = backtracking.depth() - 1;
        int deeper = depth + Interpreter.NESTING;
        Clause clause = first;
        do {
            int outcome = Interpreter.run(state, start(state, clause, choice.saved, deeper), choice.saved, deeper);
            if (outcome != MachineState.FAILED || backtracking.top() != choice) {
                return Exit.of(
                        outcome == MachineState.FAILED ? outcome : state.settleChoice(choice, older, outcome, depth));
            }
            backtracking.undoTo(choice.trailSize);
            state.chargeRetry();
            clause = state.takeClause(choice);
        } while (backtracking.top() == choice);
        return start(state, clause, choice.saved, depth);
    }

    static Step start(MachineState state, Clause clause, Term[] args, int depth) {
        if (clause.isErased) {
            return Exit.FAILED;
        } else if (clause.row != null) {
            return state.match(clause.row, args) ? Exit.SUCCEEDED : Exit.FAILED;
        }
        ResumePoint start = clause.resumePoint();
        CompiledClauses translation = clause.owner.isTranslatedByClause() ? start.use(state.jit, state.workload) : null;
        if (translation != null) {
            return Exit.of(translation.run(state, depth + Interpreter.NESTING, args));
        } else if (start.code.registers > args.length) {
            Term[] registers = Arrays.copyOf(args, start.code.registers);
            return Exit.of(Interpreter.run(state, start.step(), registers, depth + Interpreter.NESTING));
        }
        return start.step();
    }
}
