package tlm.vm.tabling;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.bytecode.Operand;
import tlm.vm.debug.Probes;
import tlm.vm.ir.IndexKey;
import tlm.vm.program.Clause;
import tlm.vm.program.Procedure;

/**
 * Finds the procedures that recurse only on a part of one argument, such as the length of a list. If that argument is
 * bound, a call ends by itself with at most one answer. Tables would add nothing, and take space quadratic in the
 * length.
 */
final class StructuralRecursion {

    private StructuralRecursion() {}

    /** Returns the position of the argument that the procedure recurses on, or {@link Procedure#NO_ARGUMENT}. */
    static int find(Procedure procedure) {
        return IntStream.range(0, procedure.arity())
                .filter(position -> walks(procedure, position))
                .findFirst()
                .orElse(Procedure.NO_ARGUMENT);
    }

    /** True if each clause has a key of its own at the position, and descends there. */
    private static boolean walks(Procedure procedure, int position) {
        Set<Long> keys = new HashSet<>(Set.of(IndexKey.ANY));
        return procedure.clauses().stream()
                .allMatch(
                        clause -> keys.add(clause.key(position)) && (clause.row != null || descends(clause, position)));
    }

    /**
     * True if the clause leaves no choice point and calls only its own procedure, with a part of that argument in its
     * place.
     */
    private static boolean descends(Clause clause, int position) {
        Set<Integer> parts = new HashSet<>();
        boolean isInHead = true;
        for (Instruction each : Instruction.of(Probes.without(clause.code()))) {
            Op opcode = each.opcode();
            if (isInHead && (opcode == Op.GET_LIST || opcode == Op.GET_STRUCT) && each.word(0) == position) {
                IntStream.of(opcode == Op.GET_LIST ? each.words(1, 2) : each.counted(2))
                        .filter(operand -> Operand.mode(operand) == Operand.FIRST)
                        .forEach(operand -> parts.add(Operand.of(Operand.VALUE, Operand.index(operand))));
                isInHead = false;
            } else if (opcode == Op.TRY
                    || ((opcode == Op.CALL || opcode == Op.EXECUTE)
                            && !(each.link(0, Procedure.class) == clause.owner
                                    && parts.contains(each.counted(1)[position])))) {
                return false;
            }
        }
        return true;
    }
}
