package tlm.vm.jit;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ASTORE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tlm.term.Var;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.bytecode.Operand;
import tlm.vm.jit.emit.Emitter;
import tlm.vm.program.Clause;
import tlm.vm.program.Procedure;

/**
 * Removes the indirections that tail recursion modulo cons leaves in a term.
 *
 * <p>A loop such as {@code append([H|T], L, [H|R]) :- append(T, L, R)} builds each cell with an unbound variable, R,
 * for the next iteration to bind. The list would then be a chain of cell, variable, cell, variable. So the translated
 * loop remembers the last term that it built, and stores the next one directly in the variable's place (see
 * {@link JitHelpers#shorten}). The result is half the size, and quicker to walk.
 */
final class TailModCons {
    private final Emitter out;

    /** For each argument, the local that holds the term last built for it. The local holds null until one is built. */
    private final int[] locals;

    /** The operands of each clause's last calls to its own procedure. */
    private final Map<Code, List<int[]>> loops = new HashMap<>();

    /** Makes one that does nothing, for code that is not a whole procedure. */
    TailModCons(Emitter out) {
        this.out = out;
        locals = new int[0];
    }

    /** Emits code that clears the locals, so it must come before the loop's first instruction. */
    TailModCons(Emitter out, List<Clause> clauses, int arity) {
        this.out = out;
        for (Clause clause : clauses) {
            loops.put(clause.code(), loopsOf(clause.code()));
        }
        locals = new int[arity];
        for (int i = 0; i < locals.length; i++) {
            locals[i] = out.op(ACONST_NULL).store();
        }
    }

    private static List<int[]> loopsOf(Code code) {
        List<int[]> found = new ArrayList<>();
        for (Instruction each : Instruction.of(code)) {
            if (each.opcode() == Op.EXECUTE && each.link(0, Procedure.class) == code.owner) {
                found.add(each.counted(1));
            }
        }
        return found;
    }

    /** Emits the replacement, after a {@code get} has bound the local {@code variable} to the local {@code built}. */
    void afterBinding(Instruction get, int[] parts, int variable, int built, RegisterMap registerMap) {
        int argument = get.word(0);
        if (argument < locals.length && passesOn(get.code(), parts, argument)) {
            registerMap
                    .pushBacktracking()
                    .load(locals[argument])
                    .load(variable)
                    .cast(Var.class)
                    .load(built);
            out.call(JitHelpers.class, "shorten").load(built).local(ASTORE, locals[argument]);
        }
    }

    /** True if a last call to this procedure passes one of the new variables among the parts as that argument. */
    private boolean passesOn(Code code, int[] parts, int argument) {
        for (int[] loop : requireNonNull(loops.get(code))) {
            for (int part : parts) {
                if (Operand.mode(part) == Operand.FIRST
                        && loop[argument] == Operand.of(Operand.VALUE, Operand.index(part))) {
                    return true;
                }
            }
        }
        return false;
    }
}
