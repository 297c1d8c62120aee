package tlm.vm.interpreter;

import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Operand;
import tlm.vm.engine.MachineState;

/** A step that goes on to the next one, or else fails. It gives {@link Operand}s their meaning over the registers. */
abstract class InlineStep extends Step {
    /** An instruction, with the steps that follow its success and its failure. */
    record Decoded(Instruction instruction, Step next, Step failure) {}

    final Step next;
    final Step failure;
    private final Term[] constants;

    InlineStep(Decoded from) {
        next = from.next();
        failure = from.failure();
        constants = from.instruction().code().constants;
    }

    /** Returns the operand's term. A first or void use makes a new variable. */
    final Term get(MachineState state, Term[] registers, int operand) {
        int mode = Operand.mode(operand);
        if (mode == Operand.VALUE) {
            return registers[Operand.index(operand)];
        } else if (mode == Operand.CONSTANT) {
            return constants[Operand.index(operand)];
        }
        Var variable = state.backtracking.newVar();
        if (mode == Operand.FIRST) {
            registers[Operand.index(operand)] = variable;
        }
        return variable;
    }

    /** Puts the operands' terms at the start of an array, and returns that. */
    final Term[] getAll(MachineState state, Term[] registers, int[] operands, Term[] terms) {
        for (int i = 0; i < operands.length; i++) {
            terms[i] = get(state, registers, operands[i]);
        }
        return terms;
    }

    /** Unifies the operand with a term. A first or void use makes no variable. */
    final boolean match(MachineState state, Term[] registers, int operand, Term term) {
        if (Operand.mode(operand) == Operand.FIRST) {
            registers[Operand.index(operand)] = term;
            return true;
        }
        return Operand.mode(operand) == Operand.VOID || unify(state, registers, operand, term);
    }

    private boolean unify(MachineState state, Term[] registers, int operand, Term term) {
        return state.unify(
                (Operand.mode(operand) == Operand.VALUE ? registers : constants)[Operand.index(operand)], term);
    }
}
