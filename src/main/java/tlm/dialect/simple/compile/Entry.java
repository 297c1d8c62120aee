package tlm.dialect.simple.compile;

import java.util.Arrays;
import java.util.List;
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
import tlm.vm.program.Clause;

/** One sentence or clause in the database: a link of its {@link Relation}, and the site of its compiled code. */
public final class Entry extends Foreign implements Site {
    /** Null once it is kept only as a row. */
    private @Nullable Sentence sentence;

    /** The arguments of a fact that is kept only as a row; otherwise null. */
    private Term @Nullable [] row;

    private final Place place;
    public final Relation relation;

    /** The module that its words were read in. */
    public final ClauseModule module;

    /** The functions of its expressions, which are settled when it is read. */
    final Expansion expansion;

    /** Entries are numbered in the order in which they were added. */
    final long serial;

    /** The VM's clauses for it: one, unless its head fits several numbers of arguments. */
    List<Clause> compiled = List.of();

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
            row = compiled.get(0).row;
            sentence = null;
            clause = null;
        }
    }

    public boolean isImplicit() {
        return isImplicit;
    }

    /** The clause that the original would have stored. */
    public Item.Group clause() {
        if (row != null) {
            return new Item.Group(
                    place,
                    List.of(Terms.groundItem(new Cons(relation.name, Lists.of(Arrays.asList(row), Atom.NIL)), place)));
        } else if (clause == null) {
            clause = sentence().clause(expansion.expander());
        }
        return clause;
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

    /** True if its head could match a call with so many arguments. */
    boolean fits(int arity) {
        if (row != null) {
            return row.length == arity;
        }
        Condition.Atomic head = sentence().conclusion;
        return head.tail() == null
                ? head.args().size() == arity
                : head.tail() instanceof Item.Variable && head.args().size() <= arity;
    }

    @Override
    public String label() {
        return place.label();
    }
}
