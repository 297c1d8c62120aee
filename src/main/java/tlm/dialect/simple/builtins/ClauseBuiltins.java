package tlm.dialect.simple.builtins;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.compile.Builtins;
import tlm.dialect.simple.compile.ClauseSearch;
import tlm.dialect.simple.compile.Database;
import tlm.dialect.simple.compile.Entry;
import tlm.dialect.simple.compile.Goals;
import tlm.dialect.simple.compile.Relation;
import tlm.dialect.simple.compile.Terms;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Builtin;
import tlm.dialect.simple.syntax.Item;
import tlm.dialect.simple.syntax.Sentence;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;
import tlm.vm.ir.Primitive;

/** The relations that read and change the clauses: {@code CL}, {@code ADDCL}, {@code DELCL} and {@code KILL}. */
record ClauseBuiltins(Builtins.Use use, Database database) {
    /** A primitive that changes the program, and so ends the life of any table of answers. */
    static Primitive changing(String name, Primitive.Body body) {
        return Primitive.withEffects(name, (machine, args) -> {
            machine.noteChangeOfProgram();
            return body.run(machine, args);
        });
    }

    Goal goal(List<Pattern> args, Supplier<Pattern.Variable> fresh) {
        return switch (use.builtin()) {
            case CL -> read(args, fresh);
            case ADDCL -> change(this::add, args);
            case KILL -> change(this::kill, args);
            default -> args.size() == 1 ? deleteMatch(args.get(0), fresh) : change(this::deleteAt, args);
        };
    }

    private Goal change(Primitive.Body body, List<Pattern> args) {
        return new Goal.Invoke(changing(use.builtin().word, body), args);
    }

    private Goal read(List<Pattern> args, Supplier<Pattern.Variable> fresh) {
        Pattern cursor = fresh.get();
        List<Pattern> operands = new ArrayList<>(args);
        operands.add(cursor);
        return Goals.all(
                new Goal.Invoke(new Primitive(use.builtin().word, this::start), operands),
                database.clauses.each(cursor, args.get(0), args.size() == 3 ? args.get(2) : fresh.get(), fresh.get()));
    }

    /** Its arguments are those of {@code CL}, and then the cursor that it finds. */
    private boolean start(Machine machine, Term[] args) {
        Cons head = head(args[0]);
        Relation relation = database.relation(use.constant(head.head));
        Builtin builtin = use.builtin() == Builtin.CL ? relation.activeBuiltin() : null;
        if (builtin != null && args.length != 3) {
            Term first = database.clauses.ofKernel(builtin, args.length == 2 ? 1 : Math.max(1, use.count(args[1])));
            return first != null && machine.unify(args[args.length - 1], first);
        }
        Term cursor =
                switch (args.length - 1) {
                    case 1 -> database.clauses.start(relation, head.tail);
                    case 3 -> from(relation, Math.max(1, use.count(args[1])), args[2].deref());
                    default -> throw use.misuse();
                };
        return cursor != null && machine.unify(args[args.length - 1], cursor);
    }

    private static @Nullable Term from(Relation relation, long first, Term position) {
        return position instanceof Int wanted
                ? ClauseSearch.between(relation, Math.max(first, wanted.value), wanted.value)
                : ClauseSearch.between(relation, first, Long.MAX_VALUE);
    }

    private Cons head(Term clause) {
        Term head = clause.deref() instanceof Cons cell ? cell.head.deref() : null;
        if (!(head instanceof Cons atom)) {
            throw use.refusal(head == null ? clause : head);
        }
        return atom;
    }

    private boolean add(Machine machine, Term[] args) {
        if (args[0].deref() instanceof Var) {
            throw use.tooManyVariables();
        }
        Item clause = new Terms(machine).item(args[0], Notation.CLAUSE, database.metaCalls.realPlace(use.place()));
        database.add(Sentence.ofClause(clause), args.length == 1 ? Database.LAST : use.count(args[1]))
                .keepOnlyRow();
        return true;
    }

    /** Deletes the first match, and tries no other. */
    Goal deleteMatch(Pattern clause, Supplier<Pattern.Variable> fresh) {
        Pattern cursor = fresh.get();
        Pattern entry = fresh.get();
        Primitive start = new Primitive(use.builtin().word, (machine, args) -> {
            changeable(head(args[0]).head);
            return start(machine, args);
        });
        Primitive erase = changing("erase", (machine, args) -> erase((Entry) args[0].deref()));
        return Goals.all(
                Goals.invoke(start, clause, cursor),
                new Goal.IfElse(
                        database.clauses.each(cursor, clause, fresh.get(), entry),
                        Goals.invoke(erase, entry),
                        Goal.FAIL));
    }

    private boolean deleteAt(Machine machine, Term[] args) {
        return erase(changeable(args[0]).at(use.count(args[1]) - 1L));
    }

    private Relation changeable(Term name) {
        Relation relation = database.relation(use.constant(name));
        database.requireChangeable(relation, use.place());
        return relation;
    }

    private boolean erase(@Nullable Entry entry) {
        if (entry != null) {
            database.remove(entry);
        }
        return entry != null;
    }

    private boolean kill(Machine machine, Term[] args) {
        new Selection(database, use).kill(args[0]);
        return true;
    }
}
