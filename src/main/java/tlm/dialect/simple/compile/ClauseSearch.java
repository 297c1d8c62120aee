package tlm.dialect.simple.compile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Builtin;
import tlm.dialect.simple.syntax.Condition;
import tlm.dialect.simple.syntax.Item;
import tlm.dialect.simple.syntax.Reader;
import tlm.dialect.simple.syntax.Sentence;
import tlm.term.Atom;
import tlm.term.Foreign;
import tlm.term.Int;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;
import tlm.vm.ir.Primitive;
import tlm.vm.program.Candidates;
import tlm.vm.program.Procedure;

/**
 * Finds the entries that match a clause, one at each backtracking, for {@code CL} and {@code DELCL}. A primitive gives only one
 * answer, so one primitive makes a cursor, and a procedure steps it. A cursor follows the VM's own index where the head has a
 * whole list of arguments, and the relation's links where it has not, or where positions are wanted.
 */
public final class ClauseSearch {
    /** An immutable position in a search. */
    private abstract static class Cursor extends Foreign {
        /** Null for a clause of the kernel. */
        abstract @Nullable Entry entry();

        /** Returns a copy of the clause; null if it has been erased. */
        @Nullable
        Term clause(Machine machine) {
            Entry entry = requireNonNull(entry());
            return entry.isErased ? null : entry.term(machine);
        }

        /** Null after the last. */
        abstract @Nullable Cursor next();

        /** The entry's position in its relation, counted from 1; 0 if the cursor does not know it. */
        long position() {
            return 0;
        }
    }

    private static final class Indexed extends Cursor {
        private final Candidates candidates;

        private Indexed(Candidates candidates) {
            this.candidates = candidates;
        }

        static @Nullable Cursor of(@Nullable Candidates candidates) {
            return candidates == null ? null : new Indexed(candidates);
        }

        @Override
        Entry entry() {
            return (Entry) candidates.site();
        }

        @Override
        @Nullable
        Cursor next() {
            return of(candidates.next());
        }
    }

    private static final class Linked extends Cursor {
        private final Entry entry;
        private final long position;
        private final long lastPosition;

        private Linked(Entry entry, long position, long lastPosition) {
            this.entry = entry;
            this.position = position;
            this.lastPosition = lastPosition;
        }

        static @Nullable Cursor of(@Nullable Entry entry, long position, long lastPosition) {
            return entry == null || position > lastPosition ? null : new Linked(entry, position, lastPosition);
        }

        @Override
        Entry entry() {
            return entry;
        }

        @Override
        @Nullable
        Cursor next() {
            return of(entry.next, position + 1, lastPosition);
        }

        @Override
        long position() {
            return position;
        }
    }

    /** A position among the clauses by which the original defined one of the kernel's relations. */
    private final class OfKernel extends Cursor {
        private final List<Item> clauses;
        private final int index;

        OfKernel(List<Item> clauses, int index) {
            this.clauses = clauses;
            this.index = index;
        }

        @Override
        @Nullable
        Entry entry() {
            return null;
        }

        @Override
        Term clause(Machine machine) {
            return new Terms(machine).term(clauses.get(index), database.modules.workspace);
        }

        @Override
        @Nullable
        Cursor next() {
            return index + 1 < clauses.size() ? new OfKernel(clauses, index + 1) : null;
        }

        @Override
        long position() {
            return index + 1L;
        }
    }

    private static final Map<Builtin, String> KERNEL_CLAUSES = Map.of(
            Builtin.EQ,
            "((EQ X X))",
            Builtin.NOT,
            "((NOT|X) X / FAIL) ((NOT|X))",
            Builtin.OR,
            "((OR X Y)|X) ((OR X Y)|Y)");

    /** Its arguments are a cursor, a clause, a position and an entry. */
    private static final Primitive MATCH = new Primitive("match", (machine, args) -> {
        Cursor cursor = (Cursor) args[0].deref();
        Term clause = cursor.clause(machine);
        return clause != null
                && machine.unify(args[1], clause)
                && machine.unify(args[2], Int.of(cursor.position()))
                && machine.unify(args[3], requireNonNullElse(cursor.entry(), Atom.NIL));
    });

    private static final Primitive NEXT = new Primitive("next", (machine, args) -> {
        Cursor next = ((Cursor) args[0].deref()).next();
        return machine.unify(args[1], next == null ? Atom.NIL : next);
    });

    private final Database database;
    private @Nullable Procedure walk;

    ClauseSearch(Database database) {
        this.database = database;
    }

    /** The goal that unifies a clause with each entry from a cursor on, and gives that entry and its position. */
    public Goal each(Pattern cursor, Pattern clause, Pattern position, Pattern entry) {
        if (walk == null) {
            walk = defineWalk();
        }
        return Goals.call(walk, cursor, clause, position, entry);
    }

    /** It looks one entry ahead, so that the last leaves no choice point. */
    private Procedure defineWalk() {
        Procedure procedure = database.program.helper("CL", 4);
        List<Pattern> args = Goals.variables(4);
        Pattern next = new Pattern.Variable(4);
        Goal match = new Goal.Invoke(MATCH, args);
        Goal matchOrGoOn =
                new Goal.Any(List.of(match, Goals.call(procedure, next, args.get(1), args.get(2), args.get(3))));
        Goal body = Goals.all(
                Goals.invoke(NEXT, args.get(0), next),
                new Goal.IfElse(new Goal.Same(next, Goals.NIL), match, matchOrGoOn));
        database.program.add(procedure, args, body, Goals.LIBRARY);
        return procedure;
    }

    /** A cursor at the first entry whose head might have this list of arguments; null if there is none. */
    public @Nullable Term start(Relation relation, Term arguments) {
        return cursor(relation, arguments);
    }

    private @Nullable Cursor cursor(Relation relation, Term arguments) {
        Lists.Parts parts = Lists.parts(arguments);
        if (!parts.isProper()) {
            return Linked.of(relation.first, 1, Long.MAX_VALUE);
        }
        Term[] args = parts.items().toArray(Term[]::new);
        return relation.takes(args.length)
                ? Indexed.of(Candidates.of(database.procedures.of(relation, args.length), args))
                : null;
    }

    /** A cursor at a position, counted from 1, among the clauses of a kernel relation; null if it has none from there on. */
    public @Nullable Term ofKernel(Builtin relation, long first) {
        List<Item> clauses = Reader.items(KERNEL_CLAUSES.getOrDefault(relation, ""), Notation.CLAUSE);
        return first <= clauses.size() ? new OfKernel(clauses, (int) first - 1) : null;
    }

    /** A cursor over the entries between two positions, counted from 1; null if there are none. */
    public static @Nullable Term between(Relation relation, long first, long last) {
        return Linked.of(relation.at(first - 1), first, last);
    }

    /** The first entry that differs from a sentence only in spelling, or in the names of its variables; null if there is none. */
    public @Nullable Entry find(Sentence sentence) {
        Condition.Atomic head = sentence.conclusion;
        String meaning = database.meaning(sentence);
        Term arguments = head.tail() == null
                ? Lists.of(head.args().stream().map(this::outline).toList(), Atom.NIL)
                : new Var(0);
        Cursor cursor = cursor(database.relation(head.relation()), arguments);
        while (cursor != null && !requireNonNull(cursor.entry()).meaning().equals(meaning)) {
            cursor = cursor.next();
        }
        return cursor == null ? null : cursor.entry();
    }

    /** Returns the outermost level of an argument, which is all that the index looks at. */
    private Term outline(Item item) {
        if (item instanceof Item.Word word) {
            return database.modules.current().atom(word);
        }
        return item instanceof Item.Numeral numeral ? numeral.value() : new Var(0);
    }
}
