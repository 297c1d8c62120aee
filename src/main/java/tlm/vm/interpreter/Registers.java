package tlm.vm.interpreter;

import tlm.term.Term;
import tlm.vm.program.Procedure;
import tlm.vm.program.ResumePoint;
import tlm.vm.trail.Frame;

/**
 * The registers of an interpreted clause are one array. Its caller makes it, with the arguments at the start, so a call
 * copies nothing. No instruction changes an argument, so all the clauses of a call can use the same array in turn.
 */
final class Registers {

    private static final int FEW = 4;
    private static final int SOME = 8;
    private static final int MANY = 16;

    private Registers() {}

    /** Makes at least so many registers. The JVM makes an array much faster if its length is a constant. */
    static Term[] make(int count) {
        if (count <= SOME) {
            return count <= FEW ? new Term[FEW] : new Term[SOME];
        }
        return count <= MANY ? new Term[MANY] : new Term[count];
    }

    /** Returns the arguments in an array that can serve as the procedure's registers. */
    static Term[] widen(Procedure procedure, Term[] args) {
        int count = procedure.registers;
        if (args.length >= count) {
            return args;
        }
        Term[] registers = make(count);
        for (int i = 0; i < args.length; i++) {
            registers[i] = args[i];
        }
        return registers;
    }

    /** Returns the values of the registers that are live at the resume point. */
    static Term[] save(ResumePoint resumePoint, Term[] registers) {
        int[] homes = resumePoint.registers;
        Term[] saved = homes.length == 0 ? Frame.NO_VALUES : new Term[homes.length];
        for (int i = 0; i < homes.length; i++) {
            saved[i] = registers[homes[i]];
        }
        return saved;
    }

    static Term[] restore(ResumePoint resumePoint, Term[] saved, Term[] registers) {
        int[] homes = resumePoint.registers;
        for (int i = 0; i < homes.length; i++) {
            registers[homes[i]] = saved[i];
        }
        return registers;
    }
}
