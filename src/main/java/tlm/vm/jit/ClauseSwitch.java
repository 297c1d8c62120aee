package tlm.vm.jit;

import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IRETURN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Label;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.engine.MachineState;
import tlm.vm.ir.IndexKey;
import tlm.vm.ir.Precondition;
import tlm.vm.jit.emit.Emitter;
import tlm.vm.program.Clause;
import tlm.vm.program.Filter;
import tlm.vm.program.Procedure;

/**
 * Emits the decision tree that picks a procedure's clause. It tests the index key of each bound argument in turn, and
 * then the {@link Filter}s of the clauses that remain. Branches with the same candidates share a subtree.
 *
 * <p>If several clauses remain, it starts the first, and {@link Choices} keeps the others.
 */
final class ClauseSwitch {
    private final Emitter out;
    private final Procedure procedure;
    private final int[] arguments;
    private final Map<Clause, Label> starts;
    private final Label failed;
    private final Choices choices;

    /** The label of each subtree by its candidate clauses: one map for each argument, then one for the filters. */
    private final List<Map<List<Clause>, Label>> nodes = new ArrayList<>();

    ClauseSwitch(Emitter out, Procedure procedure, int[] arguments, Map<Clause, Label> starts, Choices choices) {
        this.out = out;
        this.procedure = procedure;
        this.arguments = arguments;
        this.starts = starts;
        failed = out.defer(() -> out.number(MachineState.FAILED).op(IRETURN));
        this.choices = choices;
        for (int i = 0; i <= arguments.length; i++) {
            nodes.add(new HashMap<>());
        }
    }

    void emit(List<Clause> clauses) {
        out.jump(GOTO, node(clauses, 0));
    }

    /**
     * Returns the label of the subtree that chooses among the candidates, which the arguments before the position
     * admit.
     */
    private Label node(List<Clause> candidates, int position) {
        if (candidates.size() <= 1) {
            return candidates.isEmpty() ? failed : start(candidates.get(0));
        } else if (position < arguments.length && keys(candidates, position).isEmpty()) {
            return node(candidates, position + 1);
        }
        return nodes.get(position)
                .computeIfAbsent(
                        candidates,
                        unused -> out.defer(() -> {
                            if (position < arguments.length) {
                                byKey(candidates, position);
                            } else {
                                byFilter(candidates);
                            }
                        }));
    }

    private Label start(Clause clause) {
        return starts.computeIfAbsent(clause, unused -> new Label());
    }

    private static Set<Long> keys(List<Clause> clauses, int position) {
        Set<Long> keys = new LinkedHashSet<>();
        for (Clause clause : clauses) {
            keys.add(clause.key(position));
        }
        keys.remove(IndexKey.ANY);
        return keys;
    }

    private static List<Clause> admitting(List<Clause> clauses, int position, long key) {
        List<Clause> admitting = new ArrayList<>();
        for (Clause clause : clauses) {
            if (clause.key(position) == key || clause.key(position) == IndexKey.ANY) {
                admitting.add(clause);
            }
        }
        return admitting;
    }

    private void byKey(List<Clause> candidates, int position) {
        int argument = arguments[position];
        Label bound = new Label();
        if (position == procedure.resultPosition()) {
            out.load(argument).jump(IFNULL, node(candidates, position + 1));
        }
        out.expect(argument, Var.class, bound)
                .load(argument)
                .call(Term.class, "deref")
                .local(ASTORE, argument);
        out.expect(argument, Var.class, bound)
                .jump(GOTO, node(candidates, position + 1))
                .place(bound);
        for (long key : keys(candidates, position)) {
            out.load(argument).wide(key).call(IndexKey.class, "matches");
            out.jump(IFNE, node(admitting(candidates, position, key), position + 1));
        }
        out.jump(GOTO, node(admitting(candidates, position, IndexKey.ANY), position + 1));
    }

    private void byFilter(List<Clause> candidates) {
        Clause first = candidates.get(0);
        if (first.filters().length > 0) {
            jumpIfRejected(first, node(candidates.subList(1, candidates.size()), arguments.length));
        }
        for (int i = 1; i < candidates.size(); i++) {
            Label rejected = new Label();
            jumpIfRejected(candidates.get(i), rejected);
            List<Clause> others = candidates.subList(i, candidates.size());
            choices.keep(first, others, () -> node(others, arguments.length));
            if (candidates.get(i).filters().length == 0) {
                break;
            }
            out.jump(GOTO, start(first)).place(rejected);
        }
        out.jump(GOTO, start(first));
    }

    /** Tests the filters in order, but none after one whose test in the body could raise an error. */
    private void jumpIfRejected(Clause clause, Label rejected) {
        Label admitted = new Label();
        for (int i = 0; i < clause.filters().length; i++) {
            Filter filter = clause.filters()[i];
            callComparison(filter, "isFalseOf").jump(IFNE, rejected);
            if (filter.comparison().isOrder() && i + 1 < clause.filters().length) {
                callComparison(filter, "mayRaiseError").jump(IFNE, admitted);
            }
        }
        out.place(admitted);
    }

    private Emitter callComparison(Filter filter, String method) {
        out.constant(filter.comparison(), Precondition.Comparison.class);
        push(filter.left());
        push(filter.right());
        return out.call(Precondition.Comparison.class, method);
    }

    private void push(Filter.Place place) {
        if (place.path.length == 0) {
            out.constant(place.fixed, Term.class);
            return;
        }
        out.load(arguments[place.path[0]]);
        if (place.path[0] == procedure.resultPosition()) {
            out.call(Filter.class, "orUnknown");
        }
        for (int i = 1; i < place.path.length; i++) {
            out.number(place.path[i]).call(Filter.class, "part");
        }
    }
}
