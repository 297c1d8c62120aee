package tlm.vm;

import org.jspecify.annotations.Nullable;
import tlm.term.Functor;
import tlm.term.Term;

/** The clauses of one relation. An argument gets its index when a call first arrives with that argument bound. */
public final class Procedure {
    final Functor functor;
    final ClauseList clauses = new ClauseList();

    private final @Nullable ArgumentIndex[] indexes;
    /** Whether some clause has more than a variable at each position; an index on any other would tell nothing. */
    private final boolean[] keyed;

    Procedure(Functor functor) {
        this.functor = functor;
        indexes = new ArgumentIndex[functor.arity()];
        keyed = new boolean[functor.arity()];
    }

    public String name() {
        return functor.name();
    }

    /** Where its first clause stands. */
    public @Nullable Site site() {
        return clauses.size == 0 ? null : clauses.clauses[0].site;
    }

    void add(Clause clause) {
        clauses.add(clause);
        for (int i = 0; i < keyed.length; i++) {
            keyed[i] |= clause.keys[i] != IndexKey.ANY;
            ArgumentIndex index = indexes[i];
            if (index != null) {
                index.add(clause);
            }
        }
    }

    /** The shortest list of clauses that any one bound argument selects. */
    ClauseList candidates(Term[] args) {
        ClauseList best = clauses;
        for (int i = 0; i < keyed.length && best.size > 1; i++) {
            long key = keyed[i] ? IndexKey.of(args[i].deref()) : IndexKey.ANY;
            if (key != IndexKey.ANY) {
                ClauseList selected = index(i).lookup(key);
                best = selected.size < best.size ? selected : best;
            }
        }
        return best;
    }

    private ArgumentIndex index(int position) {
        ArgumentIndex index = indexes[position];
        if (index == null) {
            index = new ArgumentIndex(position, clauses);
            indexes[position] = index;
        }
        return index;
    }

    @Override
    public String toString() {
        return functor.toString();
    }
}
