package tlm.session.inspect;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tlm.session.Explanation;
import tlm.source.Place;
import tlm.source.Speller;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Quote;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.debug.Probes;
import tlm.vm.program.Clause;
import tlm.vm.program.Procedure;
import tlm.vm.program.Program;

/**
 * Points out the names in failed goals that were probably meant to be others. A name is suspect if the failed relation
 * has it only in another letter case. A name that no head in the program has is also suspect if the failed relation has
 * a similar name, or any head has it in another letter case.
 */
final class NearMisses {
    private static final int MAX_REMARKS = 3;
    private static final int MAX_GOALS = 50;

    /** A name, and the first rule whose head has it; null for a name that was only seen in a goal. */
    private record Known(Term name, Probes.@Nullable Rule rule) {}

    private final Map<String, Known> all = new LinkedHashMap<>();
    private final Map<Procedure, Map<String, Known>> byProcedure = new HashMap<>();
    private final Speller speller = new Speller();

    private NearMisses(Program program) {
        program.procedures().forEach(procedure -> namesOf(procedure).forEach(all::putIfAbsent));
    }

    static List<Explanation> in(List<Attempt.Failed> goals, Program program) {
        NearMisses misses = new NearMisses(program);
        Map<String, Explanation> remarks = new LinkedHashMap<>();
        for (Attempt.Failed goal : goals.subList(Math.max(0, goals.size() - MAX_GOALS), goals.size())) {
            Map<String, Known> asked = new LinkedHashMap<>();
            goal.terms().forEach(term -> collect(term, null, asked));
            asked.forEach((text, name) -> misses.meant(text, goal, asked)
                    .ifPresent(meant -> remarks.putIfAbsent(text, remark(name.name, meant, goal.snapshots()))));
        }
        return remarks.values().stream().limit(MAX_REMARKS).toList();
    }

    private Optional<Known> meant(String text, Attempt.Failed goal, Map<String, Known> asked) {
        Optional<Map<String, Known>> own = goal.template().callee().map(this::namesOf);
        if (own.isEmpty()) {
            // A test compares its own terms, so each of them may be the name that was meant.
            return inOtherCase(text, asked).filter(other -> !all.containsKey(text));
        } else if (own.get().containsKey(text)) {
            return Optional.empty();
        }
        return inOtherCase(text, own.get())
                .or(() -> all.containsKey(text)
                        ? Optional.empty()
                        : nearest(text, own.get()).or(() -> inOtherCase(text, all)));
    }

    private Optional<Known> nearest(String text, Map<String, Known> names) {
        return speller.nearest(text, names::keySet).map(names::get);
    }

    private static Optional<Known> inOtherCase(String text, Map<String, Known> names) {
        return names.entrySet().stream()
                .filter(other ->
                        other.getKey().equalsIgnoreCase(text) && !other.getKey().equals(text))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static Explanation remark(Term asked, Known meant, TermSnapshots snapshots) {
        String wrong = snapshots.word(asked);
        String right = snapshots.word(meant.name);
        String how = wrong.equalsIgnoreCase(right) ? "capital letters count" : "is one of them misspelt?";
        Probes.Rule rule = meant.rule;
        String where = rule == null ? "" : " (" + Verdicts.line(rule.site) + ")";
        return Explanation.remark(
                wrong + " is not the same name as " + right + where + ": " + how,
                rule == null ? null : (Place) rule.site,
                List.of());
    }

    private Map<String, Known> namesOf(Procedure procedure) {
        return byProcedure.computeIfAbsent(procedure, unused -> {
            Map<String, Known> names = new LinkedHashMap<>();
            for (Clause clause : procedure.clauses()) {
                Probes.ruleOf(clause)
                        .ifPresent(rule -> rule.head.forEach(arg -> collect(arg.instance(Var::new), rule, names)));
            }
            return names;
        });
    }

    private static void collect(Term whole, Probes.@Nullable Rule rule, Map<String, Known> names) {
        for (Deque<Term> pending = new ArrayDeque<>(List.of(whole)); !pending.isEmpty(); ) {
            Term term = pending.remove();
            if (term instanceof Cons cell) {
                pending.addAll(List.of(cell.head, cell.tail));
            } else if (term instanceof Struct struct) {
                pending.addAll(List.of(struct.args()));
            } else if (term instanceof Atom atom && atom != Atom.NIL) {
                names.putIfAbsent(atom.name(), new Known(atom, rule));
            } else if (term instanceof Quote quote) {
                names.putIfAbsent(quote.text(), new Known(quote, rule));
            }
        }
    }
}
