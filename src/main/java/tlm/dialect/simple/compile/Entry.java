package tlm.dialect.simple.compile;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.syntax.Condition;
import tlm.dialect.simple.syntax.Item;
import tlm.dialect.simple.syntax.Sentence;
import tlm.source.Place;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Foreign;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.vm.Site;
import tlm.vm.engine.Machine;
import tlm.vm.program.Clause;

/** One sentence or clause in the database: a link of its {@link Relation}, and the site of its compiled code. */
public final class Entry extends Foreign implements Site {
    /** Null once it is kept only as a row. */
    private @Nullable Sentence sentence;

    /** The compiled form of a fact that is kept only as a row; otherwise null. */
    private @Nullable Clause fact;

    private final Place place;
    public final Relation relation;

    /** The module that its words were read in. */
    public final ClauseModule module;

    /** The functions of its expressions, which are settled when it is read. */
    final Expansion expansion;

    /** Entries are numbered in the order in which they were added. */
    final long serial;

    /** The VM's clauses for any other entry: one, unless its head fits several numbers of arguments. */
    private List<Clause> compiled = List.of();

    /** True for a {@code dict} fact that nobody wrote, and that only records a sentence's relation. */
    boolean isImplicit;

    boolean isErased;

    @Nullable
    Entry previous;

    /** An erased entry keeps this link, so that a search that stands on it can go on. */
    @Nullable
    Entry next;

    private Item.@Nullable Group clause;

    Entry(Sentence sentence, Relation relation, ClauseModule module, Expansion expansion, long serial) {
        this.sentence = sentence;
        place = sentence.place();
        this.relation = relation;
        this.module = module;
        this.expansion = expansion;
        this.serial = serial;
    }

    public Sentence sentence() {
        return sentence == null ? Sentence.ofClause(clause()) : sentence;
    }

    /**
     * Drops the written form of a fact without variables, which takes twice the memory of its compiled row, and is made again
     * from that when it is needed. This is only for a clause that a program has made, whose parts all have one place.
     */
    public void keepOnlyRow() {
        Sentence written = sentence();
        if (compiled.size() == 1 && compiled.get(0).row != null && written.conclusion.tail() == null) {
            fact = compiled.get(0);
            compiled = List.of();
            sentence = null;
            clause = null;
        }
    }

    public Place place() {
        return place;
    }

    public boolean isImplicit() {
        return isImplicit;
    }

    /** The clause that the original would have stored. */
    public Item.Group clause() {
        if (fact != null) {
            return new Item.Group(place, List.of(Terms.groundItem(head(fact), place)));
        } else if (clause == null) {
            clause = sentence().clause(expansion.expander());
        }
        return clause;
    }

    /** Returns the clause as a term, with new variables. */
    Term term(Machine machine) {
        return fact == null ? new Terms(machine).term(clause(), module) : new Cons(head(fact), Atom.NIL);
    }

    private Term head(Clause row) {
        return new Cons(relation.name, Lists.of(Arrays.asList(requireNonNull(row.row)), Atom.NIL));
    }

    List<Clause> compiled() {
        return fact == null ? compiled : List.of(fact);
    }

    void addCompiled(Clause added) {
        compiled = compiled.isEmpty()
                ? List.of(added)
                : Stream.concat(compiled.stream(), Stream.of(added)).toList();
    }

    /** Forgets its compiled clauses. A fact that was kept only as a row gets its written form back. */
    void dropCompiled() {
        sentence = sentence();
        fact = null;
        compiled = List.of();
    }

    /**
     * Returns it in the notation of clauses. An entry that redefines a kernel relation stays a sentence, since no
     * clause may do that.
     */
    public Sentence asClause() {
        return relation.builtin != null && relation.builtin.isInKernel() ? sentence() : Sentence.ofClause(clause());
    }

    /** See {@link Sentence#meaning}. */
    public String meaning() {
        return sentence().meaning(expansion.expander());
    }

    /** The number of arguments in its head, or {@link Relation#OPEN} if that ends in a bar. */
    int arity() {
        if (fact != null) {
            return fact.owner.arity();
        }
        Condition.Atomic head = sentence().conclusion;
        return head.tail() == null ? head.args().size() : Relation.OPEN;
    }

    /** True if its head could match a call with so many arguments. */
    boolean fits(int arity) {
        int own = arity();
        if (own != Relation.OPEN) {
            return own == arity;
        }
        Condition.Atomic head = sentence().conclusion;
        return head.tail() instanceof Item.Variable && head.args().size() <= arity;
    }

    @Override
    public String label() {
        return place.label();
    }
}
