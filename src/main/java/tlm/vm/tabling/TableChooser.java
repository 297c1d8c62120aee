package tlm.vm.tabling;

import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.ir.IndexKey;
import tlm.vm.ir.Primitive;
import tlm.vm.program.Clause;
import tlm.vm.program.Procedure;
import tlm.vm.program.Program;

/**
 * Chooses the procedures to table, afresh for each question, since the program may have changed. All are tabled except
 * the library's, those that consist of distinct ground facts, and those that print or read but are not recursive.
 */
final class TableChooser {
    private final Map<Procedure, Set<Procedure>> callers = new HashMap<>();
    private final Set<Procedure> acting = new HashSet<>();

    private TableChooser() {}

    static void choose(Program program) {
        TableChooser graph = new TableChooser();
        // A library procedure that can call anything would make every caller look as if it printed.
        program.procedures().stream().filter(each -> !each.isLibrary).forEach(graph::read);
        Set<Procedure> mayAct = graph.callersOf(graph.acting);
        mayAct.addAll(graph.acting);
        for (Procedure each : program.procedures()) {
            each.setTabled(!each.isLibrary
                    && !isDifferentRows(each)
                    && (!mayAct.contains(each) || graph.callersOf(Set.of(each)).contains(each)));
            each.recursionArgument = each.isTabled ? StructuralRecursion.find(each) : Procedure.NO_ARGUMENT;
        }
    }

    private void read(Procedure procedure) {
        for (Clause clause : procedure.clauses()) {
            for (Instruction each : clause.row == null ? Instruction.of(clause.code()) : List.<Instruction>of()) {
                if (each.opcode() == Op.CALL || each.opcode() == Op.EXECUTE) {
                    callers.computeIfAbsent(each.link(0, Procedure.class), unused -> new HashSet<>())
                            .add(procedure);
                } else if (each.opcode() == Op.INVOKE
                        && each.link(0, Primitive.class).hasEffects()) {
                    acting.add(procedure);
                }
            }
        }
    }

    /** Returns the procedures that call any of these, directly or through others. */
    private Set<Procedure> callersOf(Set<Procedure> callees) {
        Set<Procedure> found = new HashSet<>();
        Deque<Procedure> pending = new ArrayDeque<>(callees);
        while (!pending.isEmpty()) {
            callers.getOrDefault(pending.pop(), Set.of()).stream()
                    .filter(found::add)
                    .forEach(pending::push);
        }
        return found;
    }

    /**
     * True if all clauses are ground facts with distinct keys. Facts with equal keys may be duplicates, which a table
     * removes.
     */
    private static boolean isDifferentRows(Procedure procedure) {
        Set<LongBuffer> seen = new HashSet<>();
        return procedure.clauses().stream()
                .allMatch(clause -> clause.row != null && seen.add(LongBuffer.wrap(IndexKey.ofEach(clause.row))));
    }
}
