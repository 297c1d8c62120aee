package tlm.vm.interpreter;

import tlm.term.Atom;
import tlm.term.Term;
import tlm.vm.engine.CompiledClauses;
import tlm.vm.engine.MachineState;
import tlm.vm.program.Procedure;

/** The target of a call from translated code to a procedure that is not translated as a whole. It runs the interpreter. */
public final class CallStub extends CompiledClauses {
    private final Procedure procedure;

    public CallStub(Procedure procedure) {
        this.procedure = procedure;
    }

    @Override
    public int run(MachineState state, int depth, Term[] args) {
        return call(state, depth, Registers.widen(procedure, args));
    }

    @Override
    public int call4(MachineState state, int depth, Term a, Term b, Term c, Term d) {
        Term[] registers = Registers.make(procedure.registers);
        registers[0] = a;
        registers[1] = b;
        registers[2] = c;
        registers[3] = d;
        return call(state, depth, registers);
    }

    private int call(MachineState state, int depth, Term[] registers) {
        // The caller may have left out the variable for the result.
        int position = procedure.resultPosition();
        if (position != Procedure.NO_ARGUMENT) {
            registers[position] = state.orVariable(Atom.NIL, MachineState.RESULT, registers[position]);
        }
        int deeper = depth + Interpreter.NESTING;
        return Interpreter.run(
                state, Interpreter.enter(state, procedure, registers, deeper, state.caller), registers, deeper);
    }
}
