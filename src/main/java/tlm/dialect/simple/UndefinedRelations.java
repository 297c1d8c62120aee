package tlm.dialect.simple;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.builtins.Warnings;
import tlm.dialect.simple.compile.Database;
import tlm.dialect.simple.compile.Entry;
import tlm.dialect.simple.compile.Goals;
import tlm.dialect.simple.compile.Relation;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Builtin;
import tlm.dialect.simple.syntax.Command;
import tlm.dialect.simple.syntax.Condition;
import tlm.dialect.simple.syntax.Query;
import tlm.source.DiagnosticException;
import tlm.source.Place;
import tlm.vm.Site;
import tlm.vm.engine.UndefinedListener;
import tlm.vm.program.Procedure;

/** Deals with calls of relations that have no sentences: it reports them, or finds what to call in their place.
 *
 * @param modules finds the built-in module that has a relation
 */
record UndefinedRelations(
        Database database, Warnings warnings, Command.Ask ask, Function<String, Optional<String>> modules)
        implements UndefinedListener {
    @Override
    public @Nullable Procedure onCall(Procedure procedure, @Nullable Site caller) {
        Relation relation = database.procedures.relationOf(procedure);
        if (relation == null || (relation.isEmpty() && relation.isData())) {
            return null;
        }
        String name = relation.name.name();
        Condition condition = caller instanceof Entry entry
                ? entry.sentence().condition
                : ask.query().condition();
        Place place = caller == Goals.LIBRARY ? database.metaCalls.latest() : placeOf(name, condition, caller);
        if (!relation.isEmpty()) {
            if (caller != Goals.LIBRARY) {
                warnOfArity(relation, procedure.arity(), place);
            }
            return null;
        } else if (database.library.standingFor(name) != null) {
            return fromLibrary(name, procedure.arity(), place);
        } else if (relation.builtin != null || database.handler.isDefined()) {
            return database.metaCalls.substitute(procedure, relation, place);
        }
        throw missingPattern(condition, name)
                .or(() -> negationInCapitals(condition, name))
                .orElseGet(() -> new DiagnosticException(
                        place,
                        modules.apply(name)
                                .map(module -> "No definition for relation " + name + ". It is in a module: put Load "
                                        + module + " first.")
                                .orElseGet(() -> database.noDefinition(name))));
    }

    private Procedure fromLibrary(String name, int arity, Place place) {
        Procedure procedure = requireNonNull(database.library.standingFor(name));
        if (procedure.arity() != arity) {
            throw new DiagnosticException(
                    place,
                    name + " is about " + things(procedure.arity()) + ", but here it has " + things(arity) + ".");
        }
        database.metaCalls.noteCaller(place);
        return procedure;
    }

    private Place placeOf(String relation, Condition condition, @Nullable Site caller) {
        return condition
                .findAtom(relation)
                .map(Condition.Atomic::place)
                .orElse(caller instanceof Entry entry ? entry.place() : ask.place());
    }

    /** Programs in clauses, and meta-calls, vary the number of arguments on purpose, and get no warning. */
    private void warnOfArity(Relation relation, int arity, Place place) {
        if (relation.notation() == Notation.SENTENCE) {
            int usual =
                    requireNonNull(relation.at(0)).sentence().conclusion.args().size();
            warnings.warn(
                    place,
                    "The sentences for " + relation.name.name() + " are about " + things(usual) + ", but here it has "
                            + things(arity) + ".");
        }
    }

    private static String things(int count) {
        return count + (count == 1 ? " thing" : " things");
    }

    /**
     * Detects a question such as (x keeps rabbit), which was read as the pattern x and the relation rabbit. If no such
     * relation exists, the pattern was left out.
     */
    private Optional<DiagnosticException> missingPattern(Condition condition, String relation) {
        List<Query> queries = new ArrayList<>(List.of(ask.query()));
        condition.forEach(part -> {
            if (part instanceof Condition.IsAll isAll) {
                queries.add(isAll.query());
            }
        });
        return queries.stream()
                .filter(query -> query.isDoubtfulAbout(relation))
                .findFirst()
                .map(query -> Query.noPattern("This", query.pattern().get(0).place()));
    }

    /** To the kernel, {@code NOT (Asha furry)} negates a relation called Asha. */
    private static Optional<DiagnosticException> negationInCapitals(Condition condition, String relation) {
        return condition
                .findAtom(Builtin.NOT.word)
                .filter(atom -> !atom.args().isEmpty() && atom.args().get(0).is(relation))
                .map(atom ->
                        new DiagnosticException(atom.place(), "Capitals matter, so please write this word as Not."));
    }
}
