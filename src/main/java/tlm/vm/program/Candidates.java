package tlm.vm.program;

import org.jspecify.annotations.Nullable;
import tlm.term.Term;
import tlm.vm.Site;
import tlm.vm.ir.IndexKey;

/**
 * An immutable cursor over the clauses whose heads might unify with some arguments, for a language that lets programs read
 * their own clauses. Like a call, it passes over clauses that are erased meanwhile.
 */
public final class Candidates {
    private final Clause[] clauses;
    private final int position;
    private final int end;

    /** The keys of the arguments when the search began. The arguments themselves may be bound by then. */
    private final long[] keys;

    private Candidates(Clause[] clauses, int position, int end, long[] keys) {
        this.clauses = clauses;
        this.position = position;
        this.end = end;
        this.keys = keys;
    }

    /** The cursor at the first such clause; null if there is none. */
    public static @Nullable Candidates of(Procedure procedure, Term[] args) {
        long[] keys = IndexKey.ofEach(args);
        ClauseList list = procedure.byHeadKey(args);
        return new Candidates(list.clauses, list.first - 1, list.end, keys).next();
    }

    public Site site() {
        return clauses[position].site;
    }

    /** Null after the last. */
    public @Nullable Candidates next() {
        for (int i = position + 1; i < end; i++) {
            if (!clauses[i].isErased && agrees(clauses[i])) {
                return new Candidates(clauses, i, end, keys);
            }
        }
        return null;
    }

    private boolean agrees(Clause clause) {
        for (int i = 0; i < keys.length; i++) {
            if (keys[i] != IndexKey.ANY && keys[i] != clause.key(i) && clause.key(i) != IndexKey.ANY) {
                return false;
            }
        }
        return true;
    }
}
